package shoplab.solve.auto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import shoplab.model.InputException;
import shoplab.model.internal.Words;
import shoplab.solve.Solver;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Hybh;
import shoplab.solve.dispatch.Rounds;
import shoplab.solve.dispatch.Rule;
import shoplab.solve.genetic.Genetic;

/**
 * The built-in solvers by name, as the command line and a study's plan give them.
 *
 * <pre>{@code
 * Solvers.named("spt/active").solve(shop)
 * Solvers.named("hga").with("population", 80)
 * }</pre>
 */
public final class Solvers {
  private static final Map<String, Supplier<Solver>> NAMED = new LinkedHashMap<>();

  static {
    NAMED.put("ibh", Dispatcher::ibh);
    NAMED.put("hybh", Hybh::create);
    NAMED.put("hga", Genetic::hga);
    NAMED.put("ga", Genetic::create);
    NAMED.put("rounds", () -> Rounds.of(Rule.SPT));
  }

  private Solvers() {}

  /** Returns the names of the solvers that are not a rule under a scheme. */
  public static List<String> names() {
    return List.copyOf(NAMED.keySet());
  }

  /** Returns the solver with a name from {@link #names()}, or a rule such as {@code spt/active}. */
  public static Solver named(String name) {
    Supplier<Solver> known = NAMED.get(Words.key(name));
    if (known != null) {
      return known.get();
    }
    return Dispatcher.find(name)
        .orElseThrow(
            () ->
                new InputException(
                    Words.unknown("solver", name, NAMED.keySet())
                        + " Or give a rule (spt, lpt, srt, lrt, lrm, fifo, edd, ms, cr, wspt, ival, atc) and a scheme, as in spt/active."));
  }
}
