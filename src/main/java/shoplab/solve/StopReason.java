package shoplab.solve;

import shoplab.model.internal.Words;

/** Why a solver stopped. */
public enum StopReason {
  /** The method ran to its end. */
  FINISHED,
  /** The value met the lower bound, so nothing better exists. */
  LOWER_BOUND,
  /** The value met the target that the user set. */
  TARGET,
  /** The time was up. */
  TIME_LIMIT,
  /** The iterations were used up. */
  ITERATION_LIMIT,
  /** The user stopped it. */
  INTERRUPTED;

  @Override
  public String toString() {
    return Words.plain(name());
  }
}
