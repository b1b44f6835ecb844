package shoplab.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import shoplab.io.internal.Utf8;
import shoplab.model.InputException;
import shoplab.model.internal.Words;

/** What {@code help()} prints: everything that there is, or one topic with an example. */
public final class Help {
  private record Topic(String group, String name, String text, String example) {}

  private final String text;

  private Help(String text) {
    this.text = text;
  }

  /** Returns the list of all topics. */
  public static Help overview() {
    StringBuilder text = new StringBuilder();
    String group = "";
    for (Topic topic : topics()) {
      if (!topic.group().equals(group)) {
        group = topic.group();
        text.append(group).append('\n');
      }
      text.append(
          String.format(
              Locale.ROOT,
              "  %-23s %s\n",
              topic.name(),
              topic.text().lines().findFirst().orElse("")));
    }
    return new Help(text + "\nhelp(\"tabu\") shows one topic, with an example.");
  }

  /** Returns one topic, in any letter case. */
  public static Help on(String name) {
    List<Topic> topics = topics();
    Topic topic =
        topics.stream()
            .filter(each -> Words.key(each.name()).equals(Words.key(name.replace("()", ""))))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Words.unknown(
                            "help topic", name, topics.stream().map(Topic::name).toList())));
    return new Help(
        topic.name() + ": " + topic.text() + "\n" + topic.example().indent(4).stripTrailing());
  }

  /**
   * The file has "# group" lines, "name: text" lines that may go on, and examples indented by four.
   */
  private static List<Topic> topics() {
    List<Topic> topics = new ArrayList<>();
    String group = "";
    for (String paragraph :
        Utf8.resource("/shoplab/help.txt").replace("\r", "").split("\n\n", -1)) {
      if (paragraph.startsWith("# ")) {
        group = paragraph.substring(2);
      } else {
        Map<Boolean, String> parts =
            paragraph
                .lines()
                .collect(
                    Collectors.partitioningBy(
                        line -> line.startsWith("    "), Collectors.joining("\n")));
        String[] head = parts.getOrDefault(false, "").split(": ", 2);
        topics.add(
            new Topic(group, head[0], head[1] + "\n", parts.getOrDefault(true, "").stripIndent()));
      }
    }
    return topics;
  }

  @Override
  public String toString() {
    return text;
  }
}
