package shoplab.solve;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import shoplab.model.InputException;
import shoplab.model.internal.Words;

/**
 * A named, checked setting of a {@link Search}. It takes its value typed or as text, so that code,
 * the command line and a study's grid all set it in one way.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  /** How a value that is a user's own code prints. It cannot be read back. */
  public static final String CUSTOM = "custom";

  private final String name;
  private final Class<T> type;
  private final Function<Object, T> reader;
  private final Function<T, String> printer;

  private Setting(
      String name, Class<T> type, Function<Object, T> reader, Function<T, String> printer) {
    this.name = name;
    this.type = type;
    this.reader = reader;
    this.printer = printer;
  }

  /** Makes a setting that is a whole number in a range. */
  public static Setting<Long> whole(String name, long least, long most) {
    String wanted =
        "a whole number"
            + (least == Long.MIN_VALUE
                ? ""
                : " from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most));
    return new Setting<>(
        name,
        Long.class,
        given -> {
          BigDecimal number = decimal(name, given, wanted);
          if (number.compareTo(BigDecimal.valueOf(least)) < 0
              || number.compareTo(BigDecimal.valueOf(most)) > 0
              || number.stripTrailingZeros().scale() > 0) {
            throw refusal(name, given, wanted);
          }
          return number.longValue();
        },
        String::valueOf);
  }

  /** Makes a setting that is a number in a range. */
  public static Setting<Double> number(String name, double least, double most) {
    String wanted = "a number from " + Words.number(least) + " to " + Words.number(most);
    return new Setting<>(
        name,
        Double.class,
        given -> {
          double number = decimal(name, given, wanted).doubleValue();
          if (number < least || number > most) {
            throw refusal(name, given, wanted);
          }
          return number;
        },
        number -> Words.number(number, 12));
  }

  /** Makes a setting that is true or false. */
  public static Setting<Boolean> flag(String name) {
    return choice(name, Boolean.class, Map.of("true", true, "false", false));
  }

  /** Makes a setting that is one of some named choices, or a user's own object of their type. */
  public static <T> Setting<T> choice(
      String name, Class<T> type, Map<String, ? extends T> choices) {
    Map<String, T> sorted = new TreeMap<>(choices);
    return of(
        name,
        type,
        text ->
            sorted.entrySet().stream()
                .filter(choice -> Words.key(choice.getKey()).equals(Words.key(text)))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(Words.unknown(Words.plain(name), text, sorted.keySet())))
                .getValue(),
        value ->
            sorted.entrySet().stream()
                .filter(choice -> choice.getValue().equals(value))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(CUSTOM));
  }

  /** Makes a setting of any type, from how it is read from text and printed. */
  public static <T> Setting<T> of(
      String name, Class<T> type, Function<String, T> parser, Function<T, String> printer) {
    return new Setting<>(
        name,
        type,
        given -> type.isInstance(given) ? type.cast(given) : parser.apply(String.valueOf(given)),
        printer);
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  T read(Object given) {
    return reader.apply(given);
  }

  T cast(Object value) {
    return type.cast(value);
  }

  String print(Object value) {
    return printer.apply(cast(value));
  }

  private static BigDecimal decimal(String name, Object given, String wanted) {
    try {
      return new BigDecimal(String.valueOf(given).strip());
    } catch (NumberFormatException e) {
      throw refusal(name, given, wanted);
    }
  }

  private static InputException refusal(String name, Object given, String wanted) {
    String shown =
        given instanceof Double number
            ? Words.number(number, 12)
            : Words.quote(String.valueOf(given));
    return new InputException(
        "The setting "
            + name
            + " must be "
            + wanted
            + ", not "
            + (given instanceof Long || given instanceof Integer ? given : shown)
            + ".");
  }
}
