package shoplab.model;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shoplab.model.internal.Words;

/** A shop as people type it: {@code J1 (due 50): M1 16, M3 21 | M2 25}. */
final class ShopText {
  private static final int PRINTED_JOBS = 50;
  private static final int PRINTED_OPERATIONS = 30;
  private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)");
  private static final Pattern DETAILS = Pattern.compile("([^(]*+)\\(([^)]*+)\\)");

  private ShopText() {}

  static Shop parse(String text) {
    ShopBuilder builder = Shop.builder();
    List<String> lines = text.replaceAll("[\\h\\uFEFF]", " ").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).strip().startsWith("#")) {
        continue;
      }
      try {
        split(lines.get(i), ";").forEach(job -> parseJob(job, builder));
      } catch (InputException e) {
        throw e.at("Line " + (i + 1));
      }
    }
    return builder.build();
  }

  private static void parseJob(String line, ShopBuilder builder) {
    int colon = line.indexOf(':');
    if (colon < 0) {
      throw new InputException(
          Words.quote(line) + " has no colon. Write a job as \"J1: M1 16, M2 12\".");
    }
    String head = line.substring(0, colon).strip();
    Matcher details = DETAILS.matcher(head);
    if (details.matches()) {
      builder.job(details.group(1).strip());
      split(details.group(2), ",")
          .forEach(detail -> parseDetail(Pair.of(detail, "due 40"), builder));
    } else {
      builder.job(head);
    }
    List<String> operations = split(line.substring(colon + 1), ",");
    if (operations.isEmpty()) {
      throw new InputException("Job " + Words.quote(head) + " has no operations.");
    }
    for (String operation : operations) {
      List<Pair> pairs =
          Arrays.stream(operation.split("\\|", -1))
              .map(part -> Pair.of(part.strip(), "M1 16"))
              .toList();
      builder.operation(pairs.get(0).name(), pairs.get(0).number());
      pairs.stream().skip(1).forEach(pair -> builder.or(pair.name(), pair.number()));
    }
  }

  private static void parseDetail(Pair detail, ShopBuilder builder) {
    switch (Words.key(detail.name())) {
      case "release" -> builder.release(detail.number());
      case "due" -> builder.due(detail.number());
      case "weight" -> builder.weight(detail.number());
      default ->
          throw new InputException(
              Words.unknown("job detail", detail.name(), List.of("release", "due", "weight")));
    }
  }

  private static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private record Pair(String name, double number) {
    /** A name that holds a number and another word is two pairs with the comma forgotten. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\d +[0-9.]+ +\\S");

    static Pair of(String text, String example) {
      int space = text.lastIndexOf(' ');
      if (space < 0 || !NUMBER.matcher(text.substring(space + 1)).matches()) {
        throw new InputException(
            Words.quote(text) + " should be a name and a number, as in \"" + example + "\".");
      }
      String name = text.substring(0, space).strip();
      if (RUN_TOGETHER.matcher(name).find()) {
        throw new InputException(
            Words.quote(text) + " looks like several operations. Put commas between them.");
      }
      return new Pair(name, Double.parseDouble(text.substring(space + 1)));
    }
  }

  static String print(Shop shop) {
    StringJoiner text = new StringJoiner("\n");
    text.add(
        Words.oneLine(shop.name())
            + ": "
            + shop.kind()
            + " ("
            + shop.notation()
            + "), "
            + Words.count(shop.jobs().size(), "job")
            + ", "
            + Words.count(shop.machines().size(), "machine"));
    shop.jobs().stream().limit(PRINTED_JOBS).forEach(job -> text.add(Words.oneLine(print(job))));
    if (shop.jobs().size() > PRINTED_JOBS) {
      text.add("... and " + Words.count(shop.jobs().size() - PRINTED_JOBS, "more job"));
    }
    return text.toString();
  }

  private static String print(Job job) {
    StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (job.release() > 0) {
      details.add("release " + Words.number(job.release()));
    }
    job.due().ifPresent(due -> details.add("due " + Words.number(due)));
    if (job.weight() != 1) {
      details.add("weight " + Words.number(job.weight()));
    }
    String route =
        job.operations().stream()
            .limit(PRINTED_OPERATIONS)
            .map(
                operation ->
                    operation.alternatives().stream()
                        .map(Alternative::toString)
                        .collect(Collectors.joining(" | ")))
            .collect(Collectors.joining(", "));
    return job.name()
        + details
        + ": "
        + route
        + (job.operations().size() > PRINTED_OPERATIONS ? ", ..." : "");
  }
}
