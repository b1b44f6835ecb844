package shoplab.view.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shoplab.model.internal.Words;

/**
 * The chart model: marks on two axes, and perhaps frames under a slider.
 *
 * @param title its heading
 * @param subtitle a sentence under the heading
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param marks what is always drawn
 * @param slider its frames, if any
 * @param size how large it is
 * @param text what stands for it in a terminal; empty for its headings
 */
public record Plot(
    String title,
    String subtitle,
    Axis x,
    Axis y,
    List<Mark> marks,
    Slider slider,
    Size size,
    String text) {
  private static final int MOST_FRAMES = 120;

  /** Frames, and the one that is shown at first and in a still picture. */
  public record Slider(List<Frame> frames, int shown) {}

  /** A width in pixels, or 0 for that of the page; and the height between the margins. */
  public record Size(int width, int height) {}

  public Plot {
    marks = List.copyOf(marks);
  }

  /** Starts an empty plot. */
  public static Plot of(String title, Axis x, Axis y) {
    return new Plot(title, "", x, y, List.of(), new Slider(List.of(), 0), new Size(0, 300), "");
  }

  public Plot title(String heading) {
    return new Plot(heading, subtitle, x, y, marks, slider, size, text);
  }

  public Plot subtitle(String sentence) {
    return new Plot(title, sentence, x, y, marks, slider, size, text);
  }

  public Plot axes(Axis across, Axis up) {
    return new Plot(title, subtitle, across, up, marks, slider, size, text);
  }

  /** Sets the height between the margins, in pixels. */
  public Plot height(int pixels) {
    return new Plot(title, subtitle, x, y, marks, slider, new Size(size.width(), pixels), text);
  }

  public Plot width(int pixels) {
    return new Plot(title, subtitle, x, y, marks, slider, new Size(pixels, size.height()), text);
  }

  public Plot text(String plain) {
    return new Plot(title, subtitle, x, y, marks, slider, size, plain);
  }

  public Plot plus(Mark... more) {
    return plus(List.of(more));
  }

  public Plot plus(Collection<? extends Mark> more) {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(more);
    return new Plot(title, subtitle, x, y, all, slider, size, text);
  }

  /** Puts frames under a slider that starts at the last. Of over 120, an even sample is kept. */
  public Plot frames(List<Frame> frames) {
    return frames(frames, frames.size() - 1);
  }

  /** Puts frames under a slider that starts at one of them, counted from 0. */
  public Plot frames(List<Frame> frames, int shown) {
    List<Integer> kept = new ArrayList<>(new TreeSet<>(sample(frames.size(), shown)));
    Slider all = new Slider(kept.stream().map(frames::get).toList(), kept.indexOf(shown));
    return new Plot(title, subtitle, x, y, marks, all, size, text);
  }

  private static List<Integer> sample(int count, int shown) {
    int wanted = Math.min(count, MOST_FRAMES);
    return IntStream.concat(
            IntStream.range(0, wanted)
                .map(i -> (int) ((long) i * (count - 1) / Math.max(1, wanted - 1))),
            IntStream.of(shown).filter(i -> count > 0))
        .boxed()
        .toList();
  }

  /** The frames with the plot's own marks in each; a plot without a slider is one frame. */
  List<Frame> scenes() {
    if (slider.frames().isEmpty()) {
      return List.of(new Frame(subtitle, marks));
    }
    return slider.frames().stream()
        .map(
            frame ->
                new Frame(
                    frame.caption(),
                    Stream.<Mark>concat(marks.stream(), frame.marks().stream()).toList()))
        .toList();
  }

  @Override
  public String toString() {
    if (!text.isEmpty()) {
      return text;
    }
    return Stream.concat(Stream.of(title, subtitle), slider.frames().stream().map(Frame::caption))
        .filter(line -> !line.isEmpty())
        .map(Words::oneLine)
        .collect(Collectors.joining("\n"));
  }
}
