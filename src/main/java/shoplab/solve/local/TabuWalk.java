package shoplab.solve.local;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** One tabu search, which can be paused and taken up again. One thread uses it at a time. */
final class TabuWalk {
  private final Graph graph;
  private final SplittableRandom random;
  private final Neighbourhood neighbourhood;
  private final int[] bestOrder;
  private final int[] bestChoice;
  private int best;
  private long sinceGain;

  TabuWalk(Problem problem, Plan start, SplittableRandom random) {
    this.random = random;
    graph = new Graph(problem);
    graph.load(start);
    neighbourhood = new Neighbourhood(graph, random);
    bestOrder = start.sequence().clone();
    bestChoice = start.choice().clone();
    best = graph.makespan();
  }

  /** Returns how many moves it has made since its best plan. */
  long sinceGain() {
    return sinceGain;
  }

  /** Makes so many moves, or fewer if it meets the goal or is told to stop. */
  Found advance(long moves, int goal, BooleanSupplier stop) {
    return found(walk(moves, goal, stop));
  }

  /**
   * Does the same, but goes back to its best plan again and again. A walk drifts well above its
   * best within a few hundred moves, and seldom comes so low by itself.
   */
  Found settle(long moves, int goal, BooleanSupplier stop) {
    long made = 0;
    while (made < moves && best > goal && !stop.getAsBoolean()) {
      graph.load(bestPlan());
      neighbourhood.stayClose();
      made += walk(Math.min(graph.size, moves - made), goal, stop);
    }
    return found(made);
  }

  private long walk(long moves, int goal, BooleanSupplier stop) {
    long made = 0;
    while (made < moves && best > goal && !stop.getAsBoolean()) {
      if (!neighbourhood.step(best)) {
        shake();
      }
      made++;
      sinceGain++;
      // An equally good plan replaces the best one, so that the walk can cross a plateau.
      if (graph.makespan() <= best) {
        sinceGain = graph.makespan() < best ? 0 : sinceGain;
        best = graph.makespan();
        System.arraycopy(graph.order, 0, bestOrder, 0, graph.size);
        if (graph.problem.flexible) {
          System.arraycopy(graph.choice, 0, bestChoice, 0, graph.size);
        }
      }
    }
    return made;
  }

  private Found found(long made) {
    return new Found(graph.problem, bestPlan(), best, made);
  }

  private Plan bestPlan() {
    return new Plan(bestOrder.clone(), bestChoice.clone());
  }

  /** Swaps a random operation with the next on its machine, if that closes no cycle. */
  private void shake() {
    int x = random.nextInt(graph.size);
    int next = graph.machineNext[x];
    if (next < graph.size && !graph.mayReach(graph.jobNext[x], next)) {
      graph.move(x, next, false);
    }
  }
}
