package shoplab.solve.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import shoplab.model.InputException;
import shoplab.model.Schedule;
import shoplab.model.internal.Seeded;
import shoplab.model.internal.Words;
import shoplab.solve.Run;

/** The steps that the GA and NSGA-II share: a first population, and children from parents. */
final class Breeder {
  static final Comparator<Individual> BEST_FIRST = Comparator.comparingDouble(Individual::value);

  private final Parts parts;
  private final Run run;
  private final Random random;

  Breeder(Parts parts, Run run) {
    this.parts = parts;
    this.run = run;
    random = Seeded.random(run.seed());
  }

  Random random() {
    return random;
  }

  /** The best seeds, filled up at random, best first. It is short only if the run was stopped. */
  List<Individual> firstPopulation() {
    List<Individual> population = new ArrayList<>();
    run.start()
        .ifPresent(
            start ->
                parts
                    .encoding()
                    .encode(start)
                    .ifPresent(genes -> population.add(grow(genes, "start"))));
    Iterator<int[]> seeds = parts.seeding().seeds(run.shop(), parts.encoding()).iterator();
    while (mayGoOn(population) && seeds.hasNext()) {
      population.add(grow(seeds.next().clone(), "seeding"));
      if (population.size() > parts.size()) {
        population.remove(Collections.max(population, BEST_FIRST));
      }
    }
    while (mayGoOn(population) && population.size() < parts.size()) {
      population.add(grow(parts.encoding().random(run.shop(), random), "encoding"));
    }
    population.sort(BEST_FIRST);
    return population;
  }

  /**
   * Pairs the parents off at random, crosses and mutates. Nothing is born if the run is stopped
   * meanwhile.
   */
  List<Birth> breed(List<Individual> population, int[] picks) {
    int[] parents = Genes.shuffled(checked(picks, population.size()), random);
    List<Embryo> embryos = new ArrayList<>();
    for (int k = 0; k < parents.length; k += 2) {
      Individual a = population.get(parents[k]);
      Individual b = population.get(parents[(k + 1) % parents.length]);
      boolean crossed = random.nextDouble() < parts.crossoverRate();
      long luck = random.nextLong();
      embryos.add(conceive(a, b, crossed, luck));
      if (k + 1 < parents.length) {
        embryos.add(conceive(b, a, crossed, luck));
      }
    }
    double expected = parts.mutationRate() * embryos.size() * population.get(0).genes.length;
    for (long left = (long) (expected + random.nextDouble());
        left > 0 && !run.isCutShort();
        left--) {
      parts.mutation().mutate(embryos.get(random.nextInt(embryos.size())).genes, random);
    }
    List<Birth> births = new ArrayList<>();
    for (Embryo embryo : embryos) {
      if (run.isCutShort()) {
        return List.of();
      }
      Individual child =
          Arrays.equals(embryo.genes, embryo.mother.genes)
              ? embryo.mother
              : grow(embryo.genes, "crossover or mutation");
      births.add(
          new Birth(
              embryo.mother,
              embryo.father,
              embryo.crossed,
              embryo.afterCrossover,
              embryo.genes,
              child));
    }
    return births;
  }

  private boolean mayGoOn(List<Individual> population) {
    return population.isEmpty() || !run.isCutShort();
  }

  private int[] checked(int[] picks, int size) {
    if (picks.length != size) {
      throw new InputException(
          "The selection gave "
              + Words.count(picks.length, "parent")
              + " instead of "
              + size
              + ".");
    }
    for (int pick : picks) {
      if (pick < 0 || pick >= size) {
        throw new InputException(
            "The selection picked " + pick + ", but the population is 0 to " + (size - 1) + ".");
      }
    }
    return picks.clone();
  }

  private Embryo conceive(Individual mother, Individual father, boolean crossed, long luck) {
    int[] genes =
        crossed
            ? parts.crossover().cross(mother.genes(), father.genes(), new Random(luck)).clone()
            : mother.genes();
    if (genes.length != mother.genes.length) {
      throw new InputException(
          "The crossover gave "
              + Words.count(genes.length, "gene")
              + " from parents with "
              + mother.genes.length
              + ".");
    }
    return new Embryo(mother, father, crossed, genes);
  }

  private Individual grow(int[] genes, String source) {
    Individual decoded =
        new Individual(genes, parts.encoding(), decode(genes, source), run.objective());
    if (parts.localSearch().equals(LocalSearch.NONE)) {
      return decoded;
    }
    Schedule improved =
        parts
            .localSearch()
            .improve(decoded.schedule(), new Random(random.nextLong()), run::isCutShort);
    if (!improved.shop().equals(run.shop()) || !improved.isFeasible()) {
      throw new InputException(
          "The local search must give a feasible schedule of "
              + run.shop().name()
              + ", but gave:\n"
              + improved);
    }
    Individual taught =
        new Individual(
            parts.encoding().encode(improved).orElse(genes),
            parts.encoding(),
            improved,
            run.objective());
    return taught.value() < decoded.value() ? taught : decoded;
  }

  private Schedule decode(int[] genes, String source) {
    try {
      return parts.encoding().decode(run.shop(), genes.clone());
    } catch (InputException e) {
      throw e.at("The " + source + " gave the genes " + Words.quote(Arrays.toString(genes)));
    }
  }

  /** A child between crossover and decoding, whose genes mutation may still change. */
  private static final class Embryo {
    final Individual mother;
    final Individual father;
    final boolean crossed;
    final int[] afterCrossover;
    final int[] genes;

    Embryo(Individual mother, Individual father, boolean crossed, int[] afterCrossover) {
      this.mother = mother;
      this.father = father;
      this.crossed = crossed;
      this.afterCrossover = afterCrossover;
      this.genes = afterCrossover.clone();
    }
  }
}
