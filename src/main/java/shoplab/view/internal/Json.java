package shoplab.view.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Builds JSON from maps and lists, which is how the kernels take it. */
public final class Json {
  private Json() {}

  /** Makes an object from keys and values in turn. */
  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put((String) pairs[i], pairs[i + 1]);
    }
    return object;
  }

  /** A number without the noise in its last digits, and without ".0". */
  static Number number(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return new BigDecimal(value, new MathContext(10)).doubleValue();
  }

  /** One value if all the items give the same, else the list of them. */
  static <T> Object each(List<T> items, Function<T, Object> value) {
    List<Object> values = items.stream().map(value).toList();
    return values.stream().distinct().limit(2).count() == 1 ? values.get(0) : values;
  }

  /** Returns JSON text that is safe inside a script element. */
  public static String text(Object value) {
    try {
      return new ObjectMapper().writeValueAsString(value).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
