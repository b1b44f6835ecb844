package shoplab.model.internal;

/** Compares values of an objective, in which weighted sums and means leave rounding errors. */
public final class Tolerance {
  private Tolerance() {}

  /** Returns whether a value is at or under a bound, but for rounding. */
  public static boolean meets(double value, double bound) {
    return value <= bound + 32 * Math.ulp(bound) + 1e-9;
  }
}
