package shoplab.model;

import shoplab.model.internal.Words;

/** What a shop demands of the order of operations. */
public enum Routing {
  /** Each job follows its route, and each machine takes the jobs in any order. */
  GENERAL,
  /** All jobs follow one route, and every machine takes them in the same order. */
  PERMUTATION,
  /** A job's operations may be done in any order, one at a time. */
  OPEN;

  @Override
  public String toString() {
    return Words.plain(name());
  }
}
