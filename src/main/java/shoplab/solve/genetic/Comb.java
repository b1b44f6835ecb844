package shoplab.solve.genetic;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The comb of stochastic universal sampling: evenly spaced teeth, laid once over the shares.
 *
 * @param shares each individual's share of the line from 0 to 1
 * @param teeth how many parents to pick
 * @param first where the first tooth falls, from 0 up to the spacing of the teeth
 */
public record Comb(List<Double> shares, int teeth, double first) {
  /** Makes a comb with its own copy of the shares. */
  public Comb {
    shares = List.copyOf(shares);
  }

  /** Of n individuals the best has n parts, the next n - 1, and the worst one. */
  static Comb onRanks(int size, int teeth, Random random) {
    return new Comb(
        shares(IntStream.range(0, size).mapToDouble(rank -> size - rank).toArray()),
        teeth,
        random.nextDouble() / teeth);
  }

  static List<Double> shares(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).mapToObj(weight -> weight / total).toList();
  }

  /** Returns where a tooth, counted from 0, falls. */
  public double tooth(int tooth) {
    return first + (double) tooth / teeth;
  }

  /** Returns the individual under each tooth, counted from 0. */
  public int[] picks() {
    int[] picks = new int[teeth];
    int individual = 0;
    double end = shares.get(0);
    for (int tooth = 0; tooth < teeth; tooth++) {
      while (end <= tooth(tooth) && individual < shares.size() - 1) {
        end += shares.get(++individual);
      }
      picks[tooth] = individual;
    }
    return picks;
  }
}
