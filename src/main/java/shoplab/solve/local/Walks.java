package shoplab.solve.local;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import shoplab.solve.Run;
import shoplab.solve.local.internal.Crew;

/** A few tabu walks side by side, which report to the run after every leg. */
final class Walks {
  /** A leg takes about this long, which keeps the progress display fresh. */
  private static final double LEG_SECONDS = 0.1;

  private static final int LONGEST_LEG = 2_000;

  final Problem problem;
  final int goal;
  private final Crew crew;
  private final SplittableRandom random;
  private final List<TabuWalk> walks = new ArrayList<>();
  private Found best;

  /** Starts from the run's best schedule, or from a dispatching rule, which it offers at once. */
  Walks(Run run, Crew crew, SplittableRandom random) {
    this.crew = crew;
    this.random = random;
    problem = new Problem(run.shop());
    goal = problem.grain.goal(run::isGoodEnough);
    Plan start = run.best().map(given -> Plan.of(problem.flat, given)).orElseGet(this::byRule);
    walks.add(new TabuWalk(problem, start, random.split()));
    best = walks.get(0).advance(0, goal, crew::shouldStop);
    crew.report(best);
    while (walks.size() < crew.walks() && !crew.shouldStop()) {
      walks.add(new TabuWalk(problem, start, random.split()));
    }
  }

  /** Most work remaining after the operation goes first. */
  private Plan byRule() {
    long[] work = Dispatch.workLeft(problem.flat);
    return Dispatch.by(problem.flat, i -> (double) (problem.flat.time[i] - work[i]));
  }

  /** A rough rate for one thread, from the size alone. */
  double movesPerSecond() {
    return 4e8 / (problem.alternativeTime.length + 200);
  }

  Found best() {
    return best;
  }

  /** Lets every walk go one leg further. */
  void advance() {
    List<LongFunction<Found>> legs = new ArrayList<>();
    walks.forEach(walk -> legs.add(moves -> walk.advance(moves, goal, crew::shouldStop)));
    for (Found found :
        crew.round(legs, crew.leg(Math.min(LONGEST_LEG, LEG_SECONDS * movesPerSecond())))) {
      best = found.makespan() <= best.makespan() ? found : best;
    }
  }

  /** Returns whether no walk has gained for so many moves. */
  boolean haveStalled(long moves) {
    return walks.stream().allMatch(walk -> walk.sinceGain() >= moves);
  }

  /** Restarts each walk that has not gained for so many moves, a little way from the best plan. */
  void restartStalled(long moves) {
    walks.replaceAll(
        walk ->
            walk.sinceGain() < moves
                ? walk
                : new TabuWalk(
                    problem,
                    Offspring.between(
                        problem,
                        best.plan(),
                        Offspring.randomPlan(problem, random),
                        0.3 * random.nextDouble(),
                        random),
                    random.split()));
  }
}
