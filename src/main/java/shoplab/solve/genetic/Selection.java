package shoplab.solve.genetic;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shoplab.model.InputException;

/**
 * Who gets to breed.
 *
 * <pre>{@code
 * hga().selection(Selection.TOURNAMENT)
 * hga().selection((values, count, random) -> random.ints(count, 0, 5).toArray())   // the best five
 * }</pre>
 */
@FunctionalInterface
public interface Selection {
  /** Stochastic universal sampling on linear rank, as published: one throw of a {@link Comb}. */
  Selection UNIVERSAL =
      (values, count, random) -> Comb.onRanks(values.length, count, random).picks();

  /** Each parent is the better of two drawn at random. */
  Selection TOURNAMENT = tournament(2);

  /**
   * Each parent is one spin of a wheel, on which a share grows with the distance from the worst.
   */
  Selection ROULETTE =
      (values, count, random) -> {
        double worst = values[values.length - 1];
        double least = worst == values[0] ? 1 : (worst - values[0]) / values.length;
        List<Double> shares =
            Comb.shares(Arrays.stream(values).map(value -> worst - value + least).toArray());
        return IntStream.generate(() -> new Comb(shares, 1, random.nextDouble()).picks()[0])
            .limit(count)
            .toArray();
      };

  /** Returns a selection in which each parent is the best of so many drawn at random. */
  static Selection tournament(int size) {
    if (size < 1) {
      throw new InputException("A tournament needs at least 1 entrant, not " + size + ".");
    }
    return (values, count, random) ->
        IntStream.generate(
                () ->
                    IntStream.generate(() -> random.nextInt(values.length))
                        .limit(size)
                        .min()
                        .orElseThrow())
            .limit(count)
            .toArray();
  }

  /**
   * Returns {@code count} places in the population, with repeats. {@code values} are the
   * population's objective values, best first.
   */
  int[] select(double[] values, int count, Random random);
}
