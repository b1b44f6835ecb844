package shoplab.attempt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Slot;
import shoplab.model.internal.Words;

/**
 * What an operation is waiting for, back along the chain to where the waiting began.
 *
 * @param schedule the schedule that it is about
 * @param chain the operation, then the one that it waits for, and so on
 * @param sentences a sentence for each of them
 */
public record Explanation(Schedule schedule, List<Operation> chain, List<String> sentences) {
  /** Makes an explanation with its own copies of the lists. */
  public Explanation {
    chain = List.copyOf(chain);
    sentences = List.copyOf(sentences);
  }

  static Explanation of(Draft draft, Operation asked) {
    Schedule schedule = draft.schedule();
    List<Operation> chain = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    Optional<Operation> step = Optional.of(asked);
    while (step.isPresent()) {
      Operation operation = step.get();
      Slot slot = schedule.slot(operation);
      Optional<Slot> inJob =
          before(operation, draft.orders().in(operation.job())).map(schedule::slot);
      Optional<Slot> onMachine =
          before(operation, draft.orders().on(slot.machine())).map(schedule::slot);
      double ready = inJob.map(Slot::end).orElse(operation.job().release());
      double free = onMachine.map(Slot::end).orElse(0.0);
      String opening = operation + " starts at " + Words.number(slot.start());
      step = Optional.empty();
      if (slot.start() > Math.max(ready, free)) {
        sentences.add(
            opening
                + ", but waits for nothing: it could start at "
                + Words.number(Math.max(ready, free))
                + ".");
      } else if (free > ready) {
        step = onMachine.map(Slot::operation);
        sentences.add(
            opening
                + ", when "
                + step.orElseThrow()
                + " frees "
                + slot.machine()
                + ". Its job has been ready since "
                + Words.number(ready)
                + ".");
      } else if (inJob.isPresent()) {
        step = inJob.map(Slot::operation);
        sentences.add(
            opening
                + ", when its job's "
                + inJob.get().operation()
                + " ends on "
                + inJob.get().machine()
                + ".");
      } else {
        sentences.add(
            opening
                + (ready > 0
                    ? ", when " + operation.job() + " is released."
                    : ", as early as anything can."));
      }
      chain.add(operation);
    }
    return new Explanation(schedule, chain, sentences);
  }

  List<Operation> forwards() {
    List<Operation> path = new ArrayList<>(chain);
    Collections.reverse(path);
    return path;
  }

  private static Optional<Operation> before(Operation operation, List<Operation> chain) {
    int place = chain.indexOf(operation);
    return place == 0 ? Optional.empty() : Optional.of(chain.get(place - 1));
  }

  @Override
  public String toString() {
    return sentences.stream().map(Words::oneLine).collect(Collectors.joining("\n"));
  }
}
