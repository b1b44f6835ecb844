package shoplab.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shoplab.model.Criterion;
import shoplab.model.InputException;
import shoplab.model.internal.Words;

/** The immutable settings of a {@link Search}: which ones it has, and the values that are set. */
public final class Settings {
  private final Map<Setting<?>, Optional<Object>> values;

  private Settings(Map<Setting<?>, Optional<Object>> values) {
    this.values = values;
  }

  /** Returns the settings that every search has, at their defaults. */
  public static Settings common() {
    return new Settings(Map.of())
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

  /** Returns a copy that has a setting, but no value for it. */
  public Settings without(Setting<?> setting) {
    return put(setting, Optional.empty());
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

  Setting<?> named(String name) {
    return values.keySet().stream()
        .filter(setting -> Words.key(setting.name()).equals(Words.key(name)))
        .findFirst()
        .orElseThrow(() -> new InputException(Words.unknown("setting", name, names())));
  }

  List<String> names() {
    return values.keySet().stream().map(Setting::name).toList();
  }

  /** The values as text. Whether progress is shown has no bearing on a result, and is left out. */
  Map<String, String> printed() {
    Map<String, String> text = new LinkedHashMap<>();
    values.forEach(
        (setting, value) -> value.ifPresent(set -> text.put(setting.name(), setting.print(set))));
    text.remove(Search.QUIET.name());
    return Collections.unmodifiableMap(text);
  }

  private Settings put(Setting<?> setting, Optional<Object> value) {
    Map<Setting<?>, Optional<Object>> copy = new LinkedHashMap<>(values);
    copy.put(setting, value);
    return new Settings(copy);
  }
}
