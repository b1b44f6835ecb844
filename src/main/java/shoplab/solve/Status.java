package shoplab.solve;

import shoplab.model.internal.Words;

/** What is known of a result's quality. */
public enum Status {
  /** Proved: the value meets a lower bound. */
  OPTIMAL,
  /** It keeps all the rules. There may be a better schedule, or there may not. */
  FEASIBLE;

  @Override
  public String toString() {
    return Words.plain(name());
  }
}
