package shoplab;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import shoplab.model.Alternative;
import shoplab.model.Objective;
import shoplab.model.Operation;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.ShopBuilder;

/** Shops that tests share, and a search for their optimum that shares no code with the solvers. */
public final class TestShops {
  /** The worked example: optimum 63, busiest machine 53. */
  public static final Shop EXAMPLE =
      Shop.parse(
              """
      J1: M1 16, M3 21, M2 12
      J2: M1 15, M2 20, M3 9
      J3: M2 8, M3 18, M1 22""")
          .named("example");

  public enum Kind {
    JOB,
    FLEXIBLE,
    FLOW,
    PERMUTATION,
    OPEN,
    FLEXIBLE_OPEN,
    SINGLE,
    PARALLEL
  }

  private TestShops() {}

  /**
   * A seeded shop with due dates and weights, and by chance uneven jobs, revisits, zero and decimal
   * times and release dates.
   */
  public static Shop awkward(Kind kind, long seed, int mostJobs, int mostOperations) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean flow = kind == Kind.FLOW || kind == Kind.PERMUTATION;
    boolean flexible = kind == Kind.FLEXIBLE || kind == Kind.FLEXIBLE_OPEN || kind == Kind.PARALLEL;
    int machines = kind == Kind.SINGLE ? 1 : random.nextInt(2, Math.max(2, mostOperations) + 1);
    double unit = random.nextInt(3) == 0 ? 10 : 1;
    boolean zeros = random.nextBoolean();
    boolean releases = random.nextBoolean();
    DoubleSupplier time = () -> zeros && random.nextInt(4) == 0 ? 0 : random.nextInt(1, 20) / unit;
    ShopBuilder builder = Shop.builder().name(kind + "-" + seed);
    int jobs = random.nextInt(Math.max(1, mostJobs / 2), mostJobs + 1);
    for (int j = 1; j <= jobs; j++) {
      builder
          .job("J" + j)
          .release(releases ? random.nextInt(15) / unit : 0)
          .due(random.nextInt(5, 60) / unit)
          .weight(random.nextInt(1, 5));
      int length =
          kind == Kind.SINGLE || kind == Kind.PARALLEL
              ? 1
              : flow ? machines : random.nextInt(1, mostOperations + 1);
      for (int k = 0; k < length; k++) {
        int machine = flow ? k : random.nextInt(machines);
        builder.operation("M" + (machine + 1), time.getAsDouble());
        if (flexible && random.nextInt(3) > 0) {
          builder.or(
              "M" + ((machine + random.nextInt(1, machines)) % machines + 1), time.getAsDouble());
        }
      }
    }
    return switch (kind) {
      case PERMUTATION -> builder.build().asPermutation();
      case OPEN, FLEXIBLE_OPEN -> builder.build().asOpen();
      default -> builder.build();
    };
  }

  /**
   * The least value of a regular objective over all semi-active schedules. For a dozen operations
   * at most.
   */
  public static double optimum(Shop shop, Objective objective) {
    int size = shop.operations().size();
    long[] jobFree = shop.jobs().stream().mapToLong(job -> shop.ticks(job.release())).toArray();
    return new Enumeration(
            shop,
            objective,
            new boolean[size],
            new long[size],
            new int[size],
            jobFree,
            new long[shop.machines().size()])
        .best(0, 0);
  }

  private record Enumeration(
      Shop shop,
      Objective objective,
      boolean[] done,
      long[] starts,
      int[] machines,
      long[] jobFree,
      long[] machineFree) {
    /**
     * Places operations in the order of their starts, which meets each schedule only a few times.
     */
    double best(int placed, long lastStart) {
      double best = Double.POSITIVE_INFINITY;
      if (placed == done.length) {
        Schedule schedule = Schedule.of(shop, starts, machines);
        return shop.routing() != Routing.PERMUTATION || schedule.isFeasible()
            ? objective.value(schedule)
            : best;
      }
      for (Operation operation : shop.operations()) {
        int i = operation.index();
        if (done[i] || (shop.routing() != Routing.OPEN && operation.number() > 1 && !done[i - 1])) {
          continue;
        }
        for (Alternative way : operation.alternatives()) {
          int job = operation.job().index();
          int machine = way.machine().index();
          long jobWas = jobFree[job];
          long machineWas = machineFree[machine];
          starts[i] = Math.max(jobWas, machineWas);
          if (starts[i] >= lastStart) {
            done[i] = true;
            machines[i] = machine;
            jobFree[job] = starts[i] + way.ticks();
            machineFree[machine] = jobFree[job];
            best = Math.min(best, best(placed + 1, starts[i]));
            done[i] = false;
            jobFree[job] = jobWas;
            machineFree[machine] = machineWas;
          }
        }
      }
      return best;
    }
  }
}
