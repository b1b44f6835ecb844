package shoplab.model;

import shoplab.model.internal.Words;

/**
 * One way to do an operation.
 *
 * @param machine a machine that can do it
 * @param time how long that machine takes
 * @param ticks the same time in the shop's whole ticks
 */
public record Alternative(Machine machine, double time, long ticks) {
  @Override
  public String toString() {
    return machine + " " + Words.number(time);
  }
}
