package shoplab.simulation;

import shoplab.model.InputException;
import shoplab.model.internal.Words;

/** Checks the parameter of a distribution. */
final class Spread {
  private Spread() {}

  static void check(String what, double share, double most) {
    if (!(share >= 0 && share <= most)) {
      throw new InputException(
          "The "
              + what
              + " is a share of the planned time, from 0 to "
              + Words.number(most)
              + ", not "
              + Words.number(share)
              + ". For 20%, give 0.2.");
    }
  }
}
