package shoplab.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shoplab.model.Criterion;
import shoplab.model.InputException;
import shoplab.model.Objective;
import shoplab.model.internal.Words;

/** The immutable settings of a solver: which ones it has, and the values that are set. */
public final class Settings {
  /** A solver's own word for its iterations, and how many it does when given no limit. */
  private record Counting(String word, long byDefault) {}

  private final Map<Setting<?>, Optional<Object>> values;
  private final Optional<Counting> counting;

  private Settings(Map<Setting<?>, Optional<Object>> values, Optional<Counting> counting) {
    this.values = values;
    this.counting = counting;
  }

  /** Returns no settings at all. */
  public static Settings none() {
    return new Settings(Map.of(), Optional.empty());
  }

  /** Returns the settings that every {@link Search} has, at their defaults. */
  public static Settings common() {
    return none()
        .with(Search.OBJECTIVE, Criterion.MAKESPAN)
        .with(Search.SEED, Search.DEFAULT_SEED)
        .without(Search.TIME_LIMIT)
        .without(Search.ITERATIONS)
        .without(Search.TARGET)
        .without(Search.THREADS)
        .without(Search.START)
        .without(Search.QUIET);
  }

  /** Returns a copy in which a setting has a value, given typed or as text. */
  public Settings with(Setting<?> setting, Object value) {
    return put(setting, Optional.of(setting.read(value)));
  }

  /** Returns a copy in which the setting of this name has a value, given typed or as text. */
  public Settings with(String name, Object value) {
    if (counting.filter(own -> Words.key(own.word()).equals(Words.key(name))).isPresent()) {
      return with(Search.ITERATIONS, value);
    }
    if (Words.key(name).equals(Search.OBJECTIVE.name()) && !values.containsKey(Search.OBJECTIVE)) {
      Objective objective = Search.OBJECTIVE.read(value);
      if (objective == Criterion.MAKESPAN) {
        return this;
      }
      throw new InputException(
          "This method follows its own steps, and cannot aim at "
              + objective
              + ". Use auto, or just measure its schedule with value(...).");
    }
    return with(
        values.keySet().stream()
            .filter(setting -> Words.key(setting.name()).equals(Words.key(name)))
            .findFirst()
            .orElseThrow(() -> new InputException(Words.unknown("setting", name, names()))),
        value);
  }

  /** Returns a copy that has a setting, but no value for it. */
  public Settings without(Setting<?> setting) {
    return put(setting, Optional.empty());
  }

  /**
   * Returns a copy in which iterations have a second name, such as "generations", and number so
   * many unless a time or an iteration limit is set.
   */
  public Settings countedIn(String word, long byDefault) {
    return new Settings(values, Optional.of(new Counting(word, byDefault)));
  }

  /** Returns the value of a setting, if it has one. */
  public <T> Optional<T> find(Setting<T> setting) {
    return values.getOrDefault(setting, Optional.empty()).map(setting::cast);
  }

  /** Returns the value of a setting that always has one. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new IllegalStateException(setting.name() + " has no value"));
  }

  /** Returns the names of the settings. */
  public List<String> names() {
    return Stream.concat(
            values.keySet().stream().map(Setting::name), counting.map(Counting::word).stream())
        .toList();
  }

  /**
   * Returns the values as text, but for whether progress is shown, which has no bearing on a
   * result.
   */
  public Map<String, String> printed() {
    Map<String, String> text = new LinkedHashMap<>();
    values.forEach(
        (setting, value) -> value.ifPresent(set -> text.put(setting.name(), setting.print(set))));
    text.remove(Search.QUIET.name());
    return Collections.unmodifiableMap(text);
  }

  Optional<Long> iterationLimit() {
    return find(Search.ITERATIONS)
        .or(
            () ->
                counting.filter(own -> find(Search.TIME_LIMIT).isEmpty()).map(Counting::byDefault));
  }

  private Settings put(Setting<?> setting, Optional<Object> value) {
    Map<Setting<?>, Optional<Object>> copy = new LinkedHashMap<>(values);
    copy.put(setting, value);
    return new Settings(copy, counting);
  }
}
