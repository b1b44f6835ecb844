package shoplab.simulation;

import java.util.Random;

/**
 * How a real processing time varies around the planned one. The built-in ones keep the planned time
 * as their mean.
 *
 * <pre>{@code
 * simulate(schedule, Distribution.uniform(0.2), 1000)
 * simulate(schedule, (time, random) -> random.nextInt(20) == 0 ? time + 30 : time, 1000)   // breakdowns
 * }</pre>
 */
@FunctionalInterface
public interface Distribution {
  /** Returns times spread evenly within a share, from 0 to 1, above and below the plan. */
  static Distribution uniform(double spread) {
    Spread.check("spread", spread, 1);
    return (time, random) -> time * (1 + spread * (2 * random.nextDouble() - 1));
  }

  /** Returns times within a share, from 0 to 1, of the plan, and most often near it. */
  static Distribution triangular(double spread) {
    Spread.check("spread", spread, 1);
    return (time, random) -> time * (1 + spread * (random.nextDouble() + random.nextDouble() - 1));
  }

  /**
   * Returns bell-shaped times whose deviation is a share, up to 0.3, of the plan. None is under 0.
   */
  static Distribution normal(double deviation) {
    Spread.check("deviation", deviation, 0.3);
    return (time, random) -> time * Math.max(0, 1 + deviation * random.nextGaussian());
  }

  /** Returns times with a long tail of delays, whose deviation is a share of the plan. */
  static Distribution lognormal(double deviation) {
    Spread.check("deviation", deviation, 10);
    double variance = StrictMath.log1p(deviation * deviation);
    return (time, random) ->
        time * StrictMath.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
  }

  /** Returns exponential times, as queueing theory assumes. */
  static Distribution exponential() {
    return (time, random) -> -time * StrictMath.log(1 - random.nextDouble());
  }

  /** Draws a time of 0 or more. */
  double draw(double plannedTime, Random random);
}
