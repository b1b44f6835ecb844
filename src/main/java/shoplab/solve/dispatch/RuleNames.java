package shoplab.solve.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shoplab.model.InputException;
import shoplab.model.internal.Words;

/** Reads the name of a built-in rule. */
final class RuleNames {
  private static final Pattern WITH_ARGUMENTS = Pattern.compile("(?i)(mp|atc)\\((.+)\\)");

  private RuleNames() {}

  private static List<String> all() {
    return Stream.concat(Rule.all().stream().map(Rule::name), Stream.of("mp(J2,J1)")).toList();
  }

  private static Optional<Rule> find(String name) {
    Matcher call = WITH_ARGUMENTS.matcher(name.strip());
    if (!call.matches()) {
      return Rule.all().stream().filter(rule -> rule.name().equals(Words.key(name))).findFirst();
    }
    if (Words.key(call.group(1)).equals("mp")) {
      return Optional.of(Rule.manual(call.group(2).strip().split("\\s*,\\s*", -1)));
    }
    return call.group(2).matches("[0-9]*\\.?[0-9]+")
        ? Optional.of(Rule.atc(Double.parseDouble(call.group(2))))
        : Optional.empty();
  }

  static Rule parse(String name) {
    return find(name).orElseThrow(() -> new InputException(Words.unknown("rule", name, all())));
  }
}
