package shoplab.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.solve.Result;
import shoplab.solve.Solver;

/** A user's own solver that takes a seed and threads, and does what a test says with them. */
record Probe(
    String name, Map<String, String> settings, BiFunction<Shop, Map<String, String>, Result> method)
    implements Solver {
  Probe(String name, BiFunction<Shop, Map<String, String>, Result> method) {
    this(name, Map.of("seed", "1"), method);
  }

  /**
   * Returns a solver of one-operation shops that starts late by an amount that depends on the seed.
   */
  static Probe late(String name, long... delayBySeed) {
    return new Probe(
        name,
        (shop, settings) ->
            Result.of(
                name,
                Schedule.of(
                    shop,
                    new long[] {delayBySeed[Integer.parseInt(settings.get("seed")) - 1]},
                    new int[] {0})));
  }

  @Override
  public Result solve(Shop shop) {
    return method.apply(shop, settings);
  }

  @Override
  public List<String> settingNames() {
    return List.of("seed", "threads");
  }

  @Override
  public Solver with(String setting, Object value) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.put(setting, value.toString());
    return new Probe(name, changed, method);
  }
}
