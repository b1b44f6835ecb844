package shoplab.model;

import shoplab.model.internal.Words;

/**
 * An operation's place in a schedule.
 *
 * @param operation what is done
 * @param machine where
 * @param start from when
 * @param end until when
 */
public record Slot(Operation operation, Machine machine, double start, double end) {
  @Override
  public String toString() {
    return operation
        + " on "
        + machine
        + " from "
        + Words.number(start)
        + " to "
        + Words.number(end);
  }
}
