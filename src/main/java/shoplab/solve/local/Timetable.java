package shoplab.solve.local;

import java.util.Arrays;
import shoplab.model.Objective;
import shoplab.model.Schedule;
import shoplab.solve.internal.FlatShop;

/**
 * A plan that annealing changes in place, timed in exact ticks for any objective.
 *
 * <p>Operations start as early as their sequence allows. Where earliness has a cost, each job also
 * has a {@link Pace}, which the search changes like any other choice.
 */
final class Timetable {
  /** What a job does about being early. */
  enum Pace {
    /** It ends as soon as it can. */
    PROMPT,
    /** It ends as near to its due date as it can without delaying another. */
    YIELDING,
    /** It waits for its due date, and those behind it wait too. */
    PUNCTUAL
  }

  final FlatShop flat;
  final int[] sequence;
  final int[] choice;
  final Pace[] pace;

  /** By place in the sequence. Before any yielding, so that each shows what it waited for. */
  final long[] start;

  final long[] completion;
  final long[] due;
  final boolean regular;
  private final Objective objective;
  private final long[] machineFree;
  private final long[] lateStart;
  private final long[] jobLimit;
  private final int[] left;
  private double value;

  Timetable(FlatShop flat, Objective objective, Plan plan) {
    this.flat = flat;
    this.objective = objective;
    regular = objective.isRegular();
    sequence = plan.sequence().clone();
    choice = plan.choice().clone();
    pace = new Pace[flat.jobs];
    Arrays.fill(pace, Pace.YIELDING);
    due =
        flat.shop.jobs().stream().mapToLong(job -> flat.shop.ticks(job.due().orElse(0))).toArray();
    start = new long[flat.operations];
    lateStart = regular ? start : new long[flat.operations];
    completion = new long[flat.jobs];
    jobLimit = new long[flat.jobs];
    left = new int[flat.jobs];
    machineFree = new long[flat.machines];
    evaluate();
  }

  /** Returns the objective's value at the last {@link #evaluate}. */
  double value() {
    return value;
  }

  int machine(int operation) {
    return flat.alternativeMachine[choice[operation]];
  }

  long time(int operation) {
    return flat.alternativeTime[choice[operation]];
  }

  /** Takes over another's choices, but not its times. */
  void copy(Timetable other) {
    System.arraycopy(other.sequence, 0, sequence, 0, sequence.length);
    if (flat.shop.isFlexible()) {
      System.arraycopy(other.choice, 0, choice, 0, choice.length);
    }
    if (!regular) {
      System.arraycopy(other.pace, 0, pace, 0, pace.length);
    }
  }

  void evaluate() {
    System.arraycopy(flat.release, 0, completion, 0, flat.jobs);
    Arrays.fill(machineFree, 0);
    if (regular) {
      timePromptly();
    } else {
      timeWithWaits();
      yieldToDueDates();
    }
    value = objective.value(flat.shop, completion);
  }

  private void timePromptly() {
    for (int k = 0; k < sequence.length; k++) {
      place(k, 0);
    }
  }

  private void timeWithWaits() {
    Arrays.setAll(left, job -> flat.first[job + 1] - flat.first[job]);
    for (int k = 0; k < sequence.length; k++) {
      int job = flat.job[sequence[k]];
      place(k, --left[job] == 0 && pace[job] == Pace.PUNCTUAL ? due[job] - time(sequence[k]) : 0);
    }
  }

  private void place(int k, long notBefore) {
    int x = sequence[k];
    int job = flat.job[x];
    int machine = machine(x);
    long begin = later(completion[job], machineFree[machine]);
    begin = notBefore > 0 ? later(begin, notBefore) : begin;
    long end = begin + time(x);
    start[k] = begin;
    completion[job] = end;
    machineFree[machine] = end;
  }

  /** Moves everything as late as it can go while no job ends later than it should. */
  private void yieldToDueDates() {
    Arrays.fill(machineFree, Long.MAX_VALUE / 2);
    for (int job = 0; job < flat.jobs; job++) {
      jobLimit[job] = pace[job] == Pace.PROMPT ? completion[job] : later(completion[job], due[job]);
    }
    for (int k = sequence.length - 1; k >= 0; k--) {
      int x = sequence[k];
      int job = flat.job[x];
      long end = -later(-jobLimit[job], -machineFree[machine(x)]);
      completion[job] = later(completion[job], end);
      lateStart[k] = end - time(x);
      jobLimit[job] = lateStart[k];
      machineFree[machine(x)] = lateStart[k];
    }
  }

  /** Java 17 may compile Math.max of longs to a branch, which here would be wrong half the time. */
  private static long later(long a, long b) {
    long lead = a - b;
    return a - (lead & (lead >> 63));
  }

  /** Puts the sequence in the order of the starts, which changes no time. */
  void sortByStart() {
    for (int k = 1; k < sequence.length; k++) {
      int x = sequence[k];
      long begin = start[k];
      int at = k;
      for (; at > 0 && start[at - 1] > begin; at--) {
        sequence[at] = sequence[at - 1];
        start[at] = start[at - 1];
      }
      sequence[at] = x;
      start[at] = begin;
    }
  }

  Schedule schedule() {
    evaluate();
    long[] starts = new long[sequence.length];
    for (int k = 0; k < sequence.length; k++) {
      starts[sequence[k]] = lateStart[k];
    }
    return Schedule.of(flat.shop, starts, new Plan(sequence, choice).machines(flat));
  }
}
