package shoplab.solve.internal;

/** What holds for a search when the user says nothing. */
public final class Defaults {
  /** This limit leaves room to check the schedule and answer within 10 seconds. */
  public static final double SECONDS = 9.7;

  private Defaults() {}
}
