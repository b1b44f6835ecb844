package shoplab.study;

import java.util.Comparator;
import java.util.function.Function;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.solve.Result;
import shoplab.solve.Solver;

/** A user's own solver, with a name. */
record Own(String name, Function<Shop, Result> method) implements Solver {
  /** Runs whole jobs one after another, first to last. */
  static final Own FORWARDS = new Own("forwards", shop -> Result.of("forwards", jobByJob(shop, 1)));

  /** Runs whole jobs one after another, last to first. */
  static final Own BACKWARDS =
      new Own("backwards", shop -> Result.of("backwards", jobByJob(shop, -1)));

  private static Schedule jobByJob(Shop shop, int direction) {
    return Schedule.inSequence(
        shop,
        shop.operations().stream()
            .sorted(Comparator.comparingInt(operation -> direction * operation.job().index()))
            .mapToInt(Operation::index)
            .toArray(),
        shop.operations().stream()
            .mapToInt(operation -> operation.alternatives().get(0).machine().index())
            .toArray());
  }

  @Override
  public Result solve(Shop shop) {
    return method.apply(shop);
  }
}
