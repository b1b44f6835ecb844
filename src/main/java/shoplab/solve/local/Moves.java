package shoplab.solve.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import shoplab.model.Objective;
import shoplab.model.Routing;
import shoplab.model.Shop;
import shoplab.solve.internal.FlatShop;

/** The random changes that annealing tries. Each leaves a sequence that keeps the shop's rules. */
final class Moves {
  /** The kinds of change. */
  enum Kind {
    /** On a critical path, an operation overtakes the one that it waited for. */
    SWAP,
    /** On a critical path, an operation passes others, and so does what its job needs for that. */
    JUMP,
    /** Any operation moves any distance, with what its job needs for that. */
    SHIFT,
    /** Two jobs take each other's places. */
    EXCHANGE,
    /** A job goes elsewhere in a permutation; otherwise part of it goes to the front or the end. */
    INSERT,
    /** An operation goes to another machine. */
    REASSIGN,
    /** A job changes what it does about being early. */
    PACE
  }

  private static final Timetable.Pace[] PACES = Timetable.Pace.values();

  final Delays delays;
  private final FlatShop flat;
  private final boolean open;
  private final boolean permutation;
  private final SplittableRandom random;
  private final int[] carried;

  /** A job or machine is marked if its entry equals {@code mark}. */
  private final long[] jobMark;

  private final long[] machineMark;
  private long mark;

  Moves(FlatShop flat, Objective objective, SplittableRandom random) {
    this.flat = flat;
    this.random = random;
    open = flat.shop.routing() == Routing.OPEN;
    permutation = flat.shop.routing() == Routing.PERMUTATION;
    delays = new Delays(flat, objective, random);
    carried = new int[flat.operations];
    jobMark = new long[flat.jobs];
    machineMark = new long[flat.machines];
  }

  static List<Kind> kinds(Shop shop, Objective objective) {
    return Arrays.stream(Kind.values())
        .filter(
            kind ->
                switch (kind) {
                  case SWAP, JUMP, SHIFT -> shop.routing() != Routing.PERMUTATION;
                  case EXCHANGE, INSERT -> true;
                  case REASSIGN -> shop.isFlexible();
                  case PACE -> !objective.isRegular();
                })
        .toList();
  }

  /** Changes {@code next}, a copy of {@code now}. Returns false if it finds nothing to change. */
  boolean make(Kind kind, Timetable now, Timetable next) {
    return switch (kind) {
      case SWAP -> overtake(now, next, false);
      case JUMP -> overtake(now, next, true);
      case SHIFT -> shift(next);
      case EXCHANGE -> exchange(next);
      case INSERT -> insert(next);
      case REASSIGN -> reassign(now, next);
      case PACE -> changePace(next);
    };
  }

  private boolean overtake(Timetable now, Timetable next, boolean far) {
    int late =
        delays.pick(
            now,
            k ->
                delays.cause(k) != Delays.NONE
                    && (open || jobAt(now, k) != jobAt(now, delays.cause(k))));
    if (late == Delays.NONE) {
      return false;
    }
    int early = delays.cause(late);
    boolean inJob = open && jobAt(now, early) == jobAt(now, late);
    int machine = now.machine(now.sequence[late]);
    for (int more = far ? distance(flat.jobs) - 1 : 0; more > 0; more--) {
      int further = delays.cause(early);
      if (further == Delays.NONE
          || (inJob
              ? jobAt(now, further) != jobAt(now, late)
              : now.machine(now.sequence[further]) != machine)) {
        break;
      }
      early = further;
    }
    return random.nextBoolean()
        ? carry(next, late, early, inJob, !far)
        : carry(next, early, late, inJob, !far);
  }

  private boolean shift(Timetable next) {
    int from = random.nextInt(flat.operations);
    return carry(next, from, near(from, flat.operations), open && random.nextBoolean(), false);
  }

  /**
   * Moves the operation at one place just past another. It takes along those of its job that it
   * would pass, or of its machine if it moves within its job. With {@code strict}, these in turn
   * take along all that they would pass, so that no other order changes.
   */
  private boolean carry(Timetable table, int from, int to, boolean inJob, boolean strict) {
    int[] sequence = table.sequence;
    int step = from < to ? 1 : -1;
    mark++;
    if (inJob) {
      machineMark[table.machine(sequence[from])] = mark;
    } else {
      jobMark[flat.job[sequence[from]]] = mark;
    }
    carried[0] = sequence[from];
    int count = 1;
    int free = from;
    for (int k = from + step; k != to + step; k += step) {
      int x = sequence[k];
      if (jobMark[flat.job[x]] == mark || machineMark[table.machine(x)] == mark) {
        carried[count++] = x;
        if (strict) {
          jobMark[flat.job[x]] = mark;
          machineMark[table.machine(x)] = mark;
        }
      } else {
        sequence[free] = x;
        free += step;
      }
    }
    for (int k = 0; k < count; k++) {
      sequence[free + k * step] = carried[k];
    }
    return free != from;
  }

  /** The k-th operations of two jobs change places, and machines where they can. */
  private boolean exchange(Timetable table) {
    int place = random.nextInt(flat.operations);
    int one = jobAt(table, place);
    int other = jobAt(table, near(place, flat.operations));
    int length = flat.first[one + 1] - flat.first[one];
    if (one == other || length != flat.first[other + 1] - flat.first[other]) {
      return false;
    }
    int offset = flat.first[other] - flat.first[one];
    for (int k = 0; k < flat.operations; k++) {
      int job = jobAt(table, k);
      table.sequence[k] += job == one ? offset : job == other ? -offset : 0;
    }
    for (int x = flat.first[one]; x < flat.first[one + 1]; x++) {
      int machine = table.machine(x);
      prefer(table, x, table.machine(x + offset));
      prefer(table, x + offset, machine);
    }
    return true;
  }

  private void prefer(Timetable table, int x, int machine) {
    for (int a = flat.firstAlternative[x]; a < flat.firstAlternative[x + 1]; a++) {
      if (flat.alternativeMachine[a] == machine) {
        table.choice[x] = a;
      }
    }
  }

  /** The sequence of a permutation shop lists job after job, and this keeps it so. */
  private boolean insert(Timetable table) {
    int unit = permutation ? flat.operations / flat.jobs : 1;
    int from = random.nextInt(flat.operations / unit);
    int to = near(from, flat.operations / unit);
    return from < to
        ? carry(
            table,
            from * unit,
            permutation ? to * unit + unit - 1 : flat.operations - 1,
            false,
            false)
        : carry(table, from * unit + unit - 1, permutation ? to * unit : 0, false, false);
  }

  private boolean reassign(Timetable now, Timetable next) {
    int place =
        random.nextBoolean()
            ? random.nextInt(flat.operations)
            : delays.pick(now, k -> ways(now.sequence[k]) > 1);
    if (place == Delays.NONE || ways(now.sequence[place]) == 1) {
      return false;
    }
    int x = now.sequence[place];
    int other = flat.firstAlternative[x] + random.nextInt(ways(x) - 1);
    next.choice[x] = other < now.choice[x] ? other : other + 1;
    if (random.nextBoolean()) {
      carry(next, place, near(place, flat.operations), false, false);
    }
    return true;
  }

  private boolean changePace(Timetable table) {
    int job = random.nextInt(flat.jobs);
    Timetable.Pace was = table.pace[job];
    table.pace[job] = PACES[random.nextInt(PACES.length)];
    return table.pace[job] != was;
  }

  private int ways(int x) {
    return flat.firstAlternative[x + 1] - flat.firstAlternative[x];
  }

  private int jobAt(Timetable table, int place) {
    return flat.job[table.sequence[place]];
  }

  /** Returns a number below {@code size}, more often near {@code from} than far from it. */
  private int near(int from, int size) {
    int to = random.nextBoolean() ? from + distance(size) : from - distance(size);
    return Math.max(0, Math.min(size - 1, to));
  }

  /** Returns a distance from 1 to about {@code most}, in which each power of two is as likely. */
  private int distance(int most) {
    return 1 + random.nextInt(1 << random.nextInt(1, 33 - Integer.numberOfLeadingZeros(most)));
  }
}
