package shoplab.solve.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import shoplab.solve.Run;

/** The genetic algorithm: select, cross, mutate, keep the best, and again. */
final class GeneticLoop {
  private GeneticLoop() {}

  /** Shows the watcher generation 0, the first population, and then each that is bred. */
  static void evolve(Parts parts, Run run, Consumer<Generation> watcher) {
    Breeder breeder = new Breeder(parts, run);
    List<Individual> population = breeder.firstPopulation();
    run.offer(population.get(0).schedule());
    watcher.accept(Generation.first(population));

    for (long number = 1; !run.shouldStop(); number++) {
      long luck = breeder.random().nextLong();
      double[] values = population.stream().mapToDouble(Individual::value).toArray();
      int[] picks = parts.selection().select(values, values.length, new Random(luck));
      List<Birth> births = breeder.breed(population, picks);
      if (births.isEmpty()) {
        return;
      }
      List<Individual> next = survivors(population.get(0), births);
      run.count(1);
      run.offer(next.get(0).schedule());
      OptionalLong combLuck =
          parts.selection().equals(Selection.UNIVERSAL)
              ? OptionalLong.of(luck)
              : OptionalLong.empty();
      watcher.accept(new Generation(number, population, picks, combLuck, births, next));
      population = next;
    }
  }

  /**
   * The children, best first. The best so far takes the worst child's place unless one beats it.
   */
  private static List<Individual> survivors(Individual best, List<Birth> births) {
    List<Individual> next =
        new ArrayList<>(births.stream().map(Birth::child).sorted(Breeder.BEST_FIRST).toList());
    if (best.value() < next.get(0).value()) {
      next.remove(next.size() - 1);
      next.add(0, best);
    }
    return next;
  }
}
