package shoplab.solve.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shoplab.TestShops;
import shoplab.model.Criterion;
import shoplab.model.InputException;
import shoplab.model.Shop;
import shoplab.solve.Result;
import shoplab.solve.Search;
import shoplab.solve.Solver;

/** Keeps the table in docs/methods.md true: every pairing works, or names a solver that does. */
class SolverTableTest {
  private static final String FLOW = "A: X 3, Y 4; B: X 5, Y 1; C: X 2, Y 6";
  private static final Map<String, Shop> SHOPS = new LinkedHashMap<>();

  static {
    SHOPS.put("single", Shop.parse("A: X 3; B: X 5; C: X 2"));
    SHOPS.put("parallel", Shop.parse("A: X 3 | Y 3; B: X 5 | Y 5; C: X 4 | Y 4"));
    SHOPS.put("flow", Shop.parse(FLOW));
    SHOPS.put("permutation", Shop.parse(FLOW).asPermutation());
    SHOPS.put("job", TestShops.EXAMPLE);
    SHOPS.put("flexible", Shop.parse("A: X 3 | Y 5, Z 2; B: Z 5, X 1 | Y 2"));
    SHOPS.put("open", TestShops.EXAMPLE.asOpen());
  }

  @Test
  void theTableIsTrue() throws IOException {
    List<String> rows =
        new ArrayList<>(
            List.of(
                "| Solver | " + String.join(" | ", SHOPS.keySet()) + " |",
                "|---".repeat(SHOPS.size() + 1) + "|"));
    for (String name : Stream.concat(Stream.of("spt/active"), Solvers.names().stream()).toList()) {
      rows.add(
          SHOPS.values().stream()
              .map(shop -> cell(name, shop.withDueDates(1.2)))
              .collect(Collectors.joining(" | ", "| `" + name + "` | ", " |")));
    }
    assertThat(Files.readString(Path.of("docs/methods.md")))
        .containsIgnoringNewLines(String.join("\n", rows));
  }

  private static String cell(String name, Shop shop) {
    List<Criterion> taken =
        Arrays.stream(Criterion.values())
            .filter(criterion -> works(name, shop, criterion))
            .toList();
    if (taken.equals(Arrays.stream(Criterion.values()).filter(Criterion::isRegular).toList())) {
      return "regular";
    }
    return taken.size() == Criterion.values().length
        ? "all"
        : taken.isEmpty()
            ? "-"
            : taken.stream().map(Criterion::symbol).collect(Collectors.joining(" "));
  }

  private static boolean works(String name, Shop shop, Criterion criterion) {
    try {
      assertThat(run(name, shop, criterion).objective()).isEqualTo(criterion);
      return true;
    } catch (InputException refusal) {
      List<String> named =
          Solvers.names().stream()
              .filter(
                  other ->
                      !other.equals(name)
                          && Pattern.compile("(?i)Use .*(\\b|iterated)" + other + "\\b")
                              .matcher(refusal.getMessage())
                              .find())
              .toList();
      assertThat(named)
          .as(refusal.getMessage())
          .isNotEmpty()
          .allSatisfy(
              other -> assertThat(run(other, shop, criterion).objective()).isEqualTo(criterion));
      return false;
    }
  }

  private static Result run(String name, Shop shop, Criterion criterion) {
    Solver solver = Solvers.named(name).with("objective", criterion);
    return (solver instanceof Search ? solver.with("iterations", 1).with("threads", 1) : solver)
        .solve(shop);
  }
}
