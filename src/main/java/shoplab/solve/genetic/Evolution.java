package shoplab.solve.genetic;

import java.util.List;
import java.util.function.IntFunction;
import shoplab.model.InputException;
import shoplab.model.Listing;
import shoplab.solve.Result;

/**
 * A GA's run, generation by generation. In a notebook it draws the best, the mean and the
 * diversity, and a slider over the best schedules.
 *
 * <pre>{@code
 * var evolution = hga().seed(7).trace(shop);
 * evolution.statistics()
 * evolution.generation(3)
 * }</pre>
 */
public final class Evolution {
  private final Result result;
  private final List<Statistics> statistics;
  private final List<Champion> champions;
  private final IntFunction<Generation> replay;

  Evolution(
      Result result,
      List<Statistics> statistics,
      List<Champion> champions,
      IntFunction<Generation> replay) {
    this.result = result;
    this.statistics = List.copyOf(statistics);
    this.champions = List.copyOf(champions);
    this.replay = replay;
  }

  /**
   * One generation in figures.
   *
   * @param generation its number
   * @param best the best value in it
   * @param mean the mean value
   * @param diversity the chance that two of its chromosomes differ at a place
   */
  public record Statistics(long generation, double best, double mean, double diversity) {
    static Statistics of(Generation generation) {
      List<Individual> all = generation.population();
      return new Statistics(
          generation.number(),
          all.get(0).value(),
          all.stream().mapToDouble(Individual::value).average().orElseThrow(),
          all.size() < 2 ? 0 : Genes.diversity(all));
    }
  }

  /**
   * An individual that was better than all before it.
   *
   * @param generation when it was born
   * @param individual the individual
   */
  public record Champion(long generation, Individual individual) {}

  /** Returns the result, as {@code solve} gives it. */
  public Result result() {
    return result;
  }

  /** Returns the figures of each generation, from 0. */
  public Listing<Statistics> statistics() {
    return Listing.of("Generations", Statistics.class, statistics);
  }

  /** Returns each new best, oldest first. */
  public List<Champion> champions() {
    return champions;
  }

  /** Opens up one generation. Nothing that large is stored: the run is repeated up to it. */
  public Generation generation(int number) {
    if (number < 0 || number >= statistics.size()) {
      throw new InputException(
          "There is no generation "
              + number
              + ": this run has 0 to "
              + (statistics.size() - 1)
              + ", and stopped: "
              + result.stopReason()
              + ".");
    }
    return replay.apply(number);
  }

  @Override
  public String toString() {
    return result.summary() + "\n" + statistics();
  }
}
