package shoplab.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One step of a job: a time on a machine, or a choice of such. {@code J1.2} is the second of J1.
 */
public final class Operation {
  private final Job job;
  private final int index;
  private final int number;
  private final List<Alternative> alternatives;
  private final Alternative quickest;

  Operation(Job job, int index, int number, List<Alternative> alternatives) {
    this.job = job;
    this.index = index;
    this.number = number;
    this.alternatives = List.copyOf(alternatives);
    this.quickest = Collections.min(alternatives, Comparator.comparingLong(Alternative::ticks));
  }

  /** Returns the job that this is a step of. */
  public Job job() {
    return job;
  }

  /** Returns its place in {@link Shop#operations()}, from 0. A job's operations stand together. */
  public int index() {
    return index;
  }

  /** Returns its place in the job, from 1. */
  public int number() {
    return number;
  }

  /** Returns its name, such as {@code J1.2}. */
  public String name() {
    return job.name() + "." + number;
  }

  /** Returns the machines that can do it, in the shop's order, each with its time. */
  public List<Alternative> alternatives() {
    return alternatives;
  }

  /** Returns its machine; where there is a choice, the quickest. */
  public Machine machine() {
    return quickest.machine();
  }

  /** Returns its time; where there is a choice, the shortest. */
  public double time() {
    return quickest.time();
  }

  /** Returns {@link #time()} in the shop's ticks. */
  public long ticks() {
    return quickest.ticks();
  }

  /** Returns how a machine does this operation, or says which machines can. */
  public Alternative on(Machine machine) {
    for (Alternative alternative : alternatives) {
      if (alternative.machine().index() == machine.index()) {
        return alternative;
      }
    }
    throw new InputException(
        name()
            + " cannot run on "
            + machine
            + ". It can run on: "
            + alternatives.stream().map(a -> a.machine().name()).collect(Collectors.joining(", "))
            + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && index == that.index
        && number == that.number
        && job.name().equals(that.job.name());
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name();
  }
}
