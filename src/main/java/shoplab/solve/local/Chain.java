package shoplab.solve.local;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import shoplab.model.Objective;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.solve.internal.FlatShop;
import shoplab.solve.local.internal.Crew;

/**
 * One chain of simulated annealing, which can be paused and taken up again.
 *
 * <p>Objectives come in all scales, so it is not told a temperature but the share of the moves for
 * the worse that it should accept, and steers its temperature to that. It tries most often the
 * kinds of move that have lately changed the value and been accepted.
 */
final class Chain {
  /** By what share one accepted move for the worse cools the chain. */
  private static final double STEERING = 0.01;

  /** The share of the tries that is split evenly between the kinds of move. */
  private static final double EVEN_SHARE = 0.2;

  private static final int MOVES_BETWEEN_REVIEWS = 256;
  private static final double MEMORY = 0.98;

  /** A chain's best timetable, which is good until the chain goes on. */
  record Found(Timetable best, double value, long iterations) implements Crew.Finding {
    @Override
    public Schedule schedule() {
      return best.schedule();
    }
  }

  private final SplittableRandom random;
  private final Moves moves;
  private final List<Moves.Kind> kinds;
  private final double[] tried;
  private final double[] useful;
  private final double[] shares;
  private final Timetable best;
  private Timetable now;
  private Timetable next;
  private double bestValue;
  private double temperature;
  private long made;
  private long moltenUntil;

  Chain(FlatShop flat, Objective objective, Plan start, SplittableRandom random) {
    this.random = random;
    moves = new Moves(flat, objective, random);
    kinds = Moves.kinds(flat.shop, objective);
    tried = new double[kinds.size()];
    useful = new double[kinds.size()];
    shares = new double[kinds.size()];
    now = new Timetable(flat, objective, start);
    next = new Timetable(flat, objective, start);
    best = new Timetable(flat, objective, start);
    bestValue = now.value();
  }

  /**
   * Makes it accept its next moves whatever they cost. Where small losses are plentiful, they alone
   * meet the wanted share, and the chain never gets hot enough for a large one.
   */
  void melt() {
    moltenUntil = made + now.sequence.length;
  }

  /** Tries so many moves, or fewer if its best is good enough or it is told to stop. */
  Found advance(long count, double acceptance, DoublePredicate goodEnough, BooleanSupplier stop) {
    long before = made;
    while (made - before < count && !stop.getAsBoolean()) {
      if (made++ % MOVES_BETWEEN_REVIEWS == 0) {
        review();
      }
      tryMove(acceptance);
      if (now.value() < bestValue) {
        best.copy(now);
        bestValue = now.value();
        if (goodEnough.test(bestValue)) {
          break;
        }
      }
    }
    return new Found(best, bestValue, made - before);
  }

  private void tryMove(double acceptance) {
    int kind = 0;
    for (double draw = random.nextDouble();
        kind < shares.length - 1 && draw > shares[kind];
        kind++) {
      draw -= shares[kind];
    }
    tried[kind]++;
    next.copy(now);
    if (!moves.make(kinds.get(kind), now, next)) {
      return;
    }
    next.evaluate();
    double loss = next.value() - now.value();
    if (loss <= 0 || made <= moltenUntil || acceptsLoss(loss, acceptance)) {
      useful[kind] += loss == 0 ? 0 : 1;
      Timetable old = now;
      now = next;
      next = old;
      moves.delays.forget();
    }
  }

  private boolean acceptsLoss(double loss, double acceptance) {
    if (temperature == 0) {
      temperature = loss * acceptance;
    }
    boolean accepted = random.nextDouble() < StrictMath.exp(-loss / temperature);
    temperature *= 1 + STEERING * (accepted ? acceptance - 1 : acceptance);
    return accepted;
  }

  /** Shares out the tries anew, and sorts the sequence so that near places are near in time. */
  private void review() {
    double sum = 0;
    for (int kind = 0; kind < shares.length; kind++) {
      tried[kind] *= MEMORY;
      useful[kind] *= MEMORY;
      shares[kind] = (useful[kind] + 0.1) / (tried[kind] + 1);
      sum += shares[kind];
    }
    for (int kind = 0; kind < shares.length; kind++) {
      shares[kind] = EVEN_SHARE / shares.length + (1 - EVEN_SHARE) * shares[kind] / sum;
    }
    if (now.flat.shop.routing() != Routing.PERMUTATION) {
      now.sortByStart();
      moves.delays.forget();
    }
  }
}
