package shoplab.solve.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.Result;
import shoplab.solve.Setting;
import shoplab.solve.Settings;
import shoplab.solve.Solver;

/**
 * A rule under a scheme. It takes every kind of shop.
 *
 * <pre>{@code
 * rule(SPT).solve(shop)                              // under NON_DELAY
 * rule(LRM).scheme(ACTIVE).trace(shop)
 * rule(IVAL).scheme(INSERTION).swap().solve(shop)    // this is IBH
 * }</pre>
 */
public final class Dispatcher implements Solver {
  static final Setting<Rule> RULE =
      Setting.of(
          "rule",
          Rule.class,
          RuleNames::parse,
          rule -> rule.isBuiltIn() ? rule.name() : Setting.CUSTOM);
  private static final Setting<Scheme> SCHEME =
      Setting.choice(
          "scheme",
          Scheme.class,
          Arrays.stream(Scheme.values())
              .collect(Collectors.toMap(Scheme::toString, scheme -> scheme)));
  private static final Setting<Boolean> SWAP = Setting.flag("swap");
  private static final String SWAP_SUFFIX = "+swap";

  private final Settings settings;

  private Dispatcher(Settings settings) {
    this.settings = settings;
  }

  /** Returns a rule under the non-delay scheme. */
  public static Dispatcher of(Rule rule) {
    return new Dispatcher(
        Settings.none()
            .with(RULE, rule)
            .with(SCHEME, Scheme.NON_DELAY)
            .with(SWAP, false)
            .without(Passes.SECONDS));
  }

  /** Returns the index-based heuristic: IVAL under INSERTION, with swap. */
  public static Dispatcher ibh() {
    return of(Rule.IVAL).scheme(Scheme.INSERTION).swap();
  }

  /**
   * Reads a name such as {@code spt}, {@code lpt/active+swap} or {@code ibh/non-delay}; empty if it
   * names no rule.
   */
  public static Optional<Dispatcher> find(String name) {
    boolean swap = name.toLowerCase(Locale.ROOT).endsWith(SWAP_SUFFIX);
    String rest = swap ? name.substring(0, name.length() - SWAP_SUFFIX.length()) : name;
    int slash = rest.indexOf('/', rest.lastIndexOf(')') + 1);
    String rule = slash < 0 ? rest : rest.substring(0, slash);
    return (Words.key(rule).equals("ibh")
            ? Optional.of(ibh())
            : RuleNames.find(rule).map(Dispatcher::of))
        .map(found -> slash < 0 ? found : found.with("scheme", rest.substring(slash + 1)))
        .map(found -> swap ? found.swap() : found);
  }

  /** Returns a copy under another scheme. */
  public Dispatcher scheme(Scheme scheme) {
    return new Dispatcher(settings.with(SCHEME, scheme));
  }

  /**
   * Returns a copy that makes a pass for each job, with the priorities of the first operations
   * rotated, and keeps the best. The rule's priorities must not depend on time.
   */
  public Dispatcher swap() {
    return new Dispatcher(settings.with(SWAP, true));
  }

  /** Returns a copy that starts no further swap pass after so many seconds. The default is 10. */
  public Dispatcher timeLimit(double seconds) {
    return new Dispatcher(settings.with(Passes.SECONDS, seconds));
  }

  /** Solves a shop and returns every decision of the best pass. */
  public Trace trace(Shop shop) {
    return passes(shop).trace(shop);
  }

  /** Returns the schedule of one swap pass, counted from 0. */
  public Schedule pass(Shop shop, int pass) {
    Plan plan = plan(shop);
    return Result.of(name(), plan.build(plan.checked(pass), Journal.NONE)).schedule();
  }

  @Override
  public Result solve(Shop shop) {
    return passes(shop).best(shop);
  }

  @Override
  public String name() {
    Rule rule = settings.get(RULE);
    Scheme scheme = settings.get(SCHEME);
    if (rule.equals(Rule.IVAL) && settings.get(SWAP)) {
      return scheme == Scheme.INSERTION ? "ibh" : "ibh/" + scheme;
    }
    return rule + "/" + scheme + (settings.get(SWAP) ? SWAP_SUFFIX : "");
  }

  @Override
  public Map<String, String> settings() {
    return settings.printed();
  }

  @Override
  public List<String> settingNames() {
    return settings.names();
  }

  @Override
  public Dispatcher with(String setting, Object value) {
    return new Dispatcher(settings.with(setting, value));
  }

  @Override
  public String toString() {
    return name();
  }

  private Passes passes(Shop shop) {
    return Passes.of(this, plan(shop), settings);
  }

  private Plan plan(Shop shop) {
    return new RulePlan(shop, settings.get(RULE), settings.get(SCHEME), settings.get(SWAP));
  }
}
