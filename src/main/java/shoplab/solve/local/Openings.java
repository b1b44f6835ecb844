package shoplab.solve.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import shoplab.model.Job;
import shoplab.model.Objective;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.solve.internal.FlatShop;

/** Chooses where annealing starts: at the best, for its objective, of a few dispatching rules. */
final class Openings {
  private Openings() {}

  static Plan best(FlatShop flat, Objective objective, BooleanSupplier stop) {
    long[] work = Dispatch.workLeft(flat);
    List<Job> jobs = flat.shop.jobs();
    IntToDoubleFunction weight = i -> jobs.get(flat.job[i]).weight();
    IntToDoubleFunction due = i -> jobs.get(flat.job[i]).due().orElse(Double.POSITIVE_INFINITY);
    IntToDoubleFunction after = i -> flat.shop.time(work[i] - flat.time[i]);
    List<IntToDoubleFunction> rules =
        List.of(
            i -> work[i] / weight.applyAsDouble(i),
            i -> -after.applyAsDouble(i),
            due,
            i -> due.applyAsDouble(i) - after.applyAsDouble(i),
            i -> (double) flat.time[i],
            i -> flat.time[i] / weight.applyAsDouble(i),
            i -> (double) work[i],
            i -> work[flat.first[flat.job[i]]] / weight.applyAsDouble(i));
    Plan best = plan(flat, rules.get(0));
    double least = new Timetable(flat, objective, best).value();
    for (int k = 1; k < rules.size() && !stop.getAsBoolean(); k++) {
      Plan plan = plan(flat, rules.get(k));
      double value = new Timetable(flat, objective, plan).value();
      if (value < least) {
        best = plan;
        least = value;
      }
    }
    return best;
  }

  /** Returns the plan of a user's schedule, in the form that {@link Moves} needs. */
  static Plan given(FlatShop flat, Schedule schedule) {
    return flat.shop.routing() == Routing.PERMUTATION
        ? jobAfterJob(flat, schedule.jobOrder().stream().mapToInt(Job::index))
        : Plan.of(flat, schedule);
  }

  private static Plan plan(FlatShop flat, IntToDoubleFunction rule) {
    Plan plan = Dispatch.by(flat, rule);
    return flat.shop.routing() == Routing.PERMUTATION
        ? jobAfterJob(flat, Arrays.stream(plan.sequence()).map(i -> flat.job[i]).distinct())
        : plan;
  }

  private static Plan jobAfterJob(FlatShop flat, IntStream jobs) {
    return new Plan(
        jobs.flatMap(job -> IntStream.range(flat.first[job], flat.first[job + 1])).toArray(),
        Arrays.copyOf(flat.firstAlternative, flat.operations));
  }
}
