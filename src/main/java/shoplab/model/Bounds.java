package shoplab.model;

import shoplab.model.internal.Words;

/**
 * Makespans that no schedule of a shop can beat.
 *
 * @param longestJob the latest that a job ends when it never waits
 * @param busiestMachine the most work that one machine must do, or a group must share evenly
 * @param oneMachine the best that the tightest machine could do if it could interrupt operations,
 *     given the work that has to come before and after each
 */
public record Bounds(double longestJob, double busiestMachine, double oneMachine) {
  /** Returns the strongest of the three. */
  public double best() {
    return Math.max(longestJob, Math.max(busiestMachine, oneMachine));
  }

  @Override
  public String toString() {
    return "Lower bound "
        + Words.number(best())
        + ": longest job "
        + Words.number(longestJob)
        + ", busiest machine "
        + Words.number(busiestMachine)
        + ", preemptive one-machine "
        + Words.number(oneMachine);
  }
}
