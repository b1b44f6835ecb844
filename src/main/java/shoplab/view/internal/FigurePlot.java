package shoplab.view.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import shoplab.view.internal.Mark.Join;
import shoplab.view.internal.Mark.Point;
import shoplab.view.internal.Mark.Series;

/** Reads the common Tablesaw figures as plots, so that they have a still picture too. */
final class FigurePlot {
  private FigurePlot() {}

  /** Returns the plot of a figure of lines and dots, of bars or boxes, or of one histogram. */
  static Optional<Plot> of(JsonNode figure) {
    List<JsonNode> traces = figure.path("data").valueStream().toList();
    List<String> types =
        traces.stream().map(trace -> trace.path("type").asText()).distinct().toList();
    JsonNode layout = figure.path("layout");
    if (types.size() != 1
        || layout.has("yaxis2")
        || layout.path("barmode").asText().equals("stack")) {
      return Optional.empty();
    }
    String title = plain(layout.at("/title/text").asText());
    Axis x = axis(layout.path("xaxis"));
    Axis y = axis(layout.path("yaxis"));
    JsonNode first = traces.get(0);
    return switch (types.get(0)) {
      case "scatter" -> series(Plot.of(title, x, y), traces);
      case "bar" -> Optional.of(bars(title, traces, y.title()));
      case "box" ->
          traces.size() == 1 ? Optional.of(boxes(title, first, y.title())) : Optional.empty();
      case "histogram" ->
          traces.size() == 1 && first.has("x") && !first.has("y")
              ? Optional.of(Plots.histogram(title, x.title(), numbers(first.path("x"))))
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** Undoes the escaping for HTML. */
  static String plain(String markup) {
    return markup
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&#34;", "\"")
        .replace("&#36;", "$")
        .replace("&#39;", "'")
        .replace("&amp;", "&");
  }

  private static Axis axis(JsonNode axis) {
    String title = plain(axis.at("/title/text").asText());
    return axis.path("type").asText().equals("log") ? Axis.log(title) : Axis.linear(title);
  }

  private static Optional<Plot> series(Plot empty, List<JsonNode> traces) {
    List<Mark> marks = new ArrayList<>();
    for (int t = 0; t < traces.size(); t++) {
      JsonNode trace = traces.get(t);
      double[] x = numbers(trace.path("x"));
      double[] y = numbers(trace.path("y"));
      List<Point> points =
          IntStream.range(0, Math.min(x.length, y.length))
              .mapToObj(i -> new Point(x[i], y[i]))
              .toList();
      Style style = Style.series(t, traces.size() > 1 ? name(trace, t) : "");
      String mode = trace.path("mode").asText("markers");
      Series dots = new Series(Join.DOTS, points, style);
      if (dots.points().isEmpty()) {
        return Optional.empty();
      }
      if (mode.contains("line")) {
        marks.add(new Series(Join.LINE, points, style));
      }
      if (mode.contains("markers")) {
        marks.add(dots);
      }
    }
    return Optional.of(empty.plus(marks));
  }

  private static Plot bars(String title, List<JsonNode> traces, String measure) {
    boolean lying = traces.get(0).path("orientation").asText().equals("h");
    List<String> categories =
        traces.stream()
            .flatMap(trace -> texts(trace.path(lying ? "y" : "x")).stream())
            .distinct()
            .toList();
    double[][] values = new double[traces.size()][categories.size()];
    for (int t = 0; t < traces.size(); t++) {
      List<String> names = texts(traces.get(t).path(lying ? "y" : "x"));
      double[] lengths = numbers(traces.get(t).path(lying ? "x" : "y"));
      Arrays.fill(values[t], Double.NaN);
      for (int i = 0; i < Math.min(names.size(), lengths.length); i++) {
        int c = categories.indexOf(names.get(i));
        values[t][c] = lengths[i] + (Double.isNaN(values[t][c]) ? 0 : values[t][c]);
      }
    }
    List<String> series =
        IntStream.range(0, traces.size()).mapToObj(t -> name(traces.get(t), t)).toList();
    return Plots.bars(title, categories, series, values, measure);
  }

  private static Plot boxes(String title, JsonNode trace, String measure) {
    List<String> names = texts(trace.path("x"));
    double[] values = numbers(trace.path("y"));
    List<String> groups = names.stream().distinct().toList();
    Function<String, double[]> sample =
        group ->
            IntStream.range(0, Math.min(names.size(), values.length))
                .filter(i -> names.get(i).equals(group))
                .mapToDouble(i -> values[i])
                .toArray();
    return Plots.boxes(title, groups, groups.stream().map(sample).toList(), measure);
  }

  private static String name(JsonNode trace, int index) {
    String name = plain(trace.path("name").asText());
    return name.isEmpty() ? "trace " + index : name;
  }

  private static double[] numbers(JsonNode array) {
    return array
        .valueStream()
        .mapToDouble(item -> item.isNull() ? Double.NaN : item.asDouble(Double.NaN))
        .toArray();
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(item -> plain(item.asText())).toList();
  }
}
