package shoplab.solve.local;

import java.util.Arrays;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.solve.internal.FlatShop;

/**
 * A schedule without its times. Neither array is written once the plan is made.
 *
 * @param sequence all operations, each after those before it in its job and on its machine
 * @param choice each operation's alternative, as an index into those of the {@link FlatShop}
 */
@SuppressWarnings("ArrayRecordComponent")
record Plan(int[] sequence, int[] choice) {
  static Plan of(FlatShop flat, Schedule schedule) {
    int[] choice = Arrays.copyOf(flat.firstAlternative, flat.operations);
    for (Operation operation : flat.shop.operations()) {
      while (flat.alternativeMachine[choice[operation.index()]]
          != schedule.machine(operation).index()) {
        choice[operation.index()]++;
      }
    }
    return new Plan(schedule.sequence().stream().mapToInt(Operation::index).toArray(), choice);
  }

  int[] machines(FlatShop flat) {
    int[] machines = new int[choice.length];
    Arrays.setAll(machines, i -> flat.alternativeMachine[choice[i]]);
    return machines;
  }

  Schedule schedule(FlatShop flat) {
    return Schedule.inSequence(flat.shop, sequence, machines(flat));
  }
}
