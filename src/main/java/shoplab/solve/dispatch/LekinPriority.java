package shoplab.solve.dispatch;

import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The priorities by which LEKIN reads seven of the rules. It looks at the job, not the operation.
 */
final class LekinPriority {
  private static final Map<Rule, ToDoubleFunction<Candidate>> READINGS =
      Map.of(
          Rule.SPT, c -> size(c),
          Rule.LPT, c -> -c.remainingWork(),
          Rule.MS, c -> Rule.exact(c.due() - c.remainingWork()),
          Rule.WSPT, c -> Rule.ratio(size(c), c.weight()),
          Rule.CR, c -> Rule.ratio(c.due() - c.machineFree(), size(c)));

  private LekinPriority() {}

  /** FIFO, EDD and the rules that LEKIN lacks keep their usual priority. */
  static ToDoubleFunction<Candidate> of(Rule rule) {
    return READINGS.getOrDefault(rule, rule::priority);
  }

  /** The time that the machine would wait for the job, plus 0.99 of the job's remaining work. */
  private static double size(Candidate c) {
    return Rule.exact(Math.max(0, c.ready() - c.machineFree()) + 0.99 * c.remainingWork());
  }
}
