package shoplab.solve.dispatch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import shoplab.model.InputException;
import shoplab.model.Shop;
import shoplab.model.internal.Words;

/**
 * A dispatching rule: a priority for each candidate. The lowest wins, and ties go to the job that
 * stands first in the shop.
 *
 * <pre>{@code
 * rule(SPT).solve(shop)
 * rule(mp("J2", "J3", "J1")).solve(shop)
 * rule("short step of a long job", c -> c.time() - c.remainingWork()).solve(shop)
 * }</pre>
 */
public final class Rule {
  /** Shortest processing time. */
  public static final Rule SPT = new Rule("spt", c -> c.time());

  /** Longest processing time. */
  public static final Rule LPT = new Rule("lpt", c -> -c.time());

  /** Shortest remaining time of the job. */
  public static final Rule SRT = new Rule("srt", c -> c.remainingWork());

  /** Longest remaining time of the job. */
  public static final Rule LRT = new Rule("lrt", c -> -c.remainingWork());

  /** Longest remaining time of the job after this operation. */
  public static final Rule LRM = new Rule("lrm", c -> exact(c.time() - c.remainingWork()));

  /** First in, first out: the job that has been ready longest. */
  public static final Rule FIFO = new Rule("fifo", c -> c.ready());

  /** Earliest due date. */
  public static final Rule EDD = new Rule("edd", c -> c.due());

  /** Minimum slack. */
  public static final Rule MS = new Rule("ms", c -> slack(c));

  /** Critical ratio: the time until the job is due, over the work that it has left. */
  public static final Rule CR = new Rule("cr", c -> ratio(c.due() - c.now(), c.remainingWork()));

  /** Weighted shortest processing time. */
  public static final Rule WSPT = new Rule("wspt", c -> ratio(c.time(), c.weight()));

  /** Index value: this operation's share of the work that its job has left. */
  public static final Rule IVAL = new Rule("ival", c -> indexValue(c.time(), c.remainingWork()));

  /** Apparent tardiness cost, with a look-ahead of 2. */
  public static final Rule ATC = new Rule("atc", c -> tardinessCost(c, 2));

  private final String name;
  private final ToDoubleFunction<Candidate> priority;
  private final boolean builtIn;
  private final List<String> jobs;

  private Rule(String name, ToDoubleFunction<Candidate> priority) {
    this(name, priority, true, List.of());
  }

  private Rule(
      String name, ToDoubleFunction<Candidate> priority, boolean builtIn, List<String> jobs) {
    this.name = name;
    this.priority = priority;
    this.builtIn = builtIn;
    this.jobs = jobs;
  }

  /** Returns the rules that are constants of this class. */
  public static List<Rule> all() {
    return List.of(SPT, LPT, SRT, LRT, LRM, FIFO, EDD, MS, CR, WSPT, IVAL, ATC);
  }

  /** Makes a rule of your own. The candidate with the lowest number wins. */
  public static Rule of(String name, ToDoubleFunction<Candidate> priority) {
    return new Rule(name, priority, false, List.of());
  }

  /** Makes the manual-priority rule: these jobs in this order, and then any others. */
  public static Rule manual(String... jobs) {
    Map<String, Integer> places = new HashMap<>();
    for (String job : jobs) {
      if (places.putIfAbsent(job, places.size() + 1) != null) {
        throw new InputException("The list of priorities has " + Words.quote(job) + " twice.");
      }
    }
    return new Rule(
        "mp(" + String.join(",", jobs) + ")",
        c -> places.getOrDefault(c.job().name(), places.size() + 1),
        true,
        List.of(jobs));
  }

  /** Makes the ATC rule. With a short look-ahead it acts like MS, with a long one like WSPT. */
  public static Rule atc(double lookAhead) {
    if (!(lookAhead > 0)) {
      throw new InputException(
          "ATC's look-ahead must be above 0, not " + Words.number(lookAhead) + ".");
    }
    return new Rule("atc(" + Words.number(lookAhead) + ")", c -> tardinessCost(c, lookAhead));
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns a candidate's priority. The lowest wins. */
  public double priority(Candidate candidate) {
    double value = priority.applyAsDouble(candidate);
    if (Double.isNaN(value)) {
      throw new InputException(
          "The rule "
              + Words.quote(name)
              + " gave NaN for "
              + candidate
              + ". Does it divide 0 by 0?");
    }
    return value;
  }

  boolean isBuiltIn() {
    return builtIn;
  }

  /** This rule with the shop's own spelling of any jobs that it lists. */
  Rule in(Shop shop) {
    return jobs.isEmpty()
        ? this
        : manual(jobs.stream().map(job -> shop.job(job).name()).toArray(String[]::new));
  }

  static double indexValue(double time, double remainingWork) {
    return remainingWork == 0 ? 1 : ratio(time, remainingWork);
  }

  private static double slack(Candidate c) {
    return exact(c.due() - c.now() - c.remainingWork());
  }

  /**
   * Minus the logarithm of Vepsalainen and Morton's index, which ranks alike and cannot underflow.
   */
  private static double tardinessCost(Candidate c, double lookAhead) {
    return StrictMath.log(ratio(c.time(), c.weight()))
        + ratio(Math.max(0, slack(c)), lookAhead * Math.max(c.meanTime(), 1e-6));
  }

  /** Drops the binary rounding error of decimal times, so that equal sums tie. */
  static double exact(double time) {
    return Math.rint(time * 1e6) / 1e6;
  }

  /** Divides whole millionths, so that equal ratios tie. 0 over 0 is 0. */
  static double ratio(double top, double bottom) {
    double whole = Math.rint(top * 1e6);
    return whole == 0 ? 0 : whole / Math.rint(bottom * 1e6);
  }

  @Override
  public String toString() {
    return name;
  }
}
