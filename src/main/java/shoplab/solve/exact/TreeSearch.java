package shoplab.solve.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import shoplab.solve.Run;
import shoplab.solve.exact.PartialSchedule.Step;
import shoplab.solve.exact.SearchTree.Branch;
import shoplab.solve.exact.SearchTree.Fate;

/**
 * Depth first, lowest bound first. A branch is cut when its bound cannot beat the best schedule.
 */
final class TreeSearch {
  private record Child(Step step, double bound) {}

  private final Run run;
  private final PartialSchedule partial;
  private final List<Branch> nodes;
  private final int mostNodes;

  TreeSearch(Run run, List<Branch> nodes, int mostNodes) {
    this.run = run;
    this.partial = new PartialSchedule(run.shop(), run.objective());
    this.nodes = nodes;
    this.mostNodes = mostNodes;
  }

  void explore() {
    double bound = Math.max(run.lowerBound(), partial.bound());
    note(-1, Optional.empty(), bound, Fate.BRANCHED);
    if (branch(0, bound)) {
      run.raiseBound(run.bestValue());
    }
  }

  /** Returns whether everything under this node was searched. */
  private boolean branch(int node, double bound) {
    for (Child child : children(bound)) {
      // The first dive always reaches a schedule, whatever the limits.
      if (run.shouldStop() && run.best().isPresent()) {
        return false;
      }
      run.count(1);
      if (child.bound() >= run.bestValue()) {
        note(node, Optional.of(child.step()), child.bound(), Fate.CUT);
        continue;
      }
      partial.push(child.step());
      boolean complete = partial.isComplete();
      int id =
          note(
              node,
              Optional.of(child.step()),
              child.bound(),
              complete ? Fate.SCHEDULE : Fate.BRANCHED);
      if (complete) {
        run.offer(partial.schedule());
      }
      boolean searched = complete || branch(id, child.bound());
      partial.pop(child.step());
      if (!searched) {
        return false;
      }
    }
    return true;
  }

  private List<Child> children(double parentBound) {
    List<Child> children = new ArrayList<>();
    for (Step step : partial.conflictSet()) {
      partial.push(step);
      children.add(new Child(step, Math.max(parentBound, partial.bound())));
      partial.pop(step);
    }
    children.sort(
        Comparator.comparingDouble(Child::bound).thenComparingLong(child -> child.step().start()));
    return children;
  }

  private int note(int parent, Optional<Step> step, double bound, Fate fate) {
    if (nodes.size() < mostNodes) {
      nodes.add(new Branch(nodes.size(), parent, step.map(partial::slot), bound, fate));
    }
    return nodes.size() - 1;
  }
}
