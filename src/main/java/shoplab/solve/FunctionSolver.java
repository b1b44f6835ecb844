package shoplab.solve;

import java.util.function.Function;
import shoplab.model.InputException;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.internal.Words;

/** A user's function from a shop to a schedule, as a solver. */
record FunctionSolver(String name, Function<Shop, Schedule> method) implements Solver {
  @Override
  public Result solve(Shop shop) {
    long began = System.nanoTime();
    Schedule schedule = method.apply(shop);
    if (!schedule.shop().equals(shop)) {
      throw new InputException(
          name
              + " was given "
              + Words.quote(shop.name())
              + ", but scheduled another shop, "
              + Words.quote(schedule.shop().name())
              + ".");
    }
    return Result.builder(name, schedule).seconds((System.nanoTime() - began) / 1e9).build();
  }

  @Override
  public String toString() {
    return name;
  }
}
