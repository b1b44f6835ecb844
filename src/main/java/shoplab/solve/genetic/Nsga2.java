package shoplab.solve.genetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shoplab.model.Objective;
import shoplab.model.Schedule;
import shoplab.solve.Run;

/**
 * NSGA-II (Deb and others, 2002). Parents and children compete together: first by which front they
 * are on, then by how far they stand from their neighbours on it.
 */
final class Nsga2 {
  private record Scored(Individual individual, double first, double second) {}

  private static final Comparator<Scored> ALONG_THE_FRONT =
      Comparator.comparingDouble(Scored::first).thenComparingDouble(Scored::second);

  private final Parts parts;
  private final Objective first;
  private final Objective second;

  /** Everything found so far that nothing beats on both; it may outgrow the population. */
  private List<Scored> archive = List.of();

  Nsga2(Parts parts, Objective first, Objective second) {
    this.parts = parts;
    this.first = first;
    this.second = second;
  }

  void evolve(Run run) {
    Breeder breeder = new Breeder(parts, run);
    List<Scored> population = fittest(admit(breeder.firstPopulation(), run));
    while (!run.shouldStop()) {
      // The population is in order of merit, which is all that a tournament looks at.
      int[] picks =
          Selection.TOURNAMENT.select(
              new double[population.size()], population.size(), breeder.random());
      List<Birth> births =
          breeder.breed(population.stream().map(Scored::individual).toList(), picks);
      List<Scored> children = admit(births.stream().map(Birth::child).toList(), run);
      population = fittest(Stream.concat(children.stream(), population.stream()).toList());
      run.count(births.isEmpty() ? 0 : 1);
    }
  }

  List<Schedule> front() {
    return archive.stream().map(scored -> scored.individual().schedule()).toList();
  }

  private List<Scored> admit(List<Individual> newcomers, Run run) {
    List<Scored> scored =
        newcomers.stream()
            .map(
                each ->
                    new Scored(each, first.value(each.schedule()), second.value(each.schedule())))
            .toList();
    archive =
        peelFront(
            new ArrayList<>(
                Stream.concat(archive.stream(), scored.stream()).sorted(ALONG_THE_FRONT).toList()));
    newcomers.forEach(each -> run.offer(each.schedule()));
    return scored;
  }

  private List<Scored> fittest(List<Scored> all) {
    List<Scored> left = new ArrayList<>(all);
    left.sort(ALONG_THE_FRONT);
    List<Scored> ranked = new ArrayList<>();
    while (ranked.size() < parts.size() && !left.isEmpty()) {
      ranked.addAll(loneliestFirst(peelFront(left)));
    }
    return ranked.subList(0, Math.min(parts.size(), ranked.size()));
  }

  /**
   * Takes the undominated out of a sorted list. A twin stays for a later front, which keeps
   * variety.
   */
  private static List<Scored> peelFront(List<Scored> sorted) {
    List<Scored> front = new ArrayList<>();
    List<Scored> rest = new ArrayList<>();
    for (Scored each : sorted) {
      boolean undominated = front.isEmpty() || each.second() < front.get(front.size() - 1).second();
      (undominated ? front : rest).add(each);
    }
    sorted.clear();
    sorted.addAll(rest);
    return front;
  }

  /** Sorts a front by crowding distance. Its two ends come first. */
  private static List<Scored> loneliestFirst(List<Scored> front) {
    int last = front.size() - 1;
    double width = front.get(last).first() - front.get(0).first();
    double height = front.get(0).second() - front.get(last).second();
    IntToDoubleFunction room =
        k ->
            k == 0 || k == last
                ? Double.POSITIVE_INFINITY
                : (front.get(k + 1).first() - front.get(k - 1).first()) / width
                    + (front.get(k - 1).second() - front.get(k + 1).second()) / height;
    return IntStream.rangeClosed(0, last)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -room.applyAsDouble(k)))
        .map(front::get)
        .toList();
  }
}
