package shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shoplab.TestShops;
import shoplab.io.ShopFiles;
import shoplab.model.Shop;

class SolveCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(String line) {
    out.getBuffer().setLength(0);
    String[] words =
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("DIR", folder.toString()))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), words);
  }

  private JsonNode json(String line) throws IOException {
    assertThat(run(line + " --json")).as(err.toString()).isZero();
    assertThat(out.toString()).hasLineCount(1);
    return new ObjectMapper().readTree(out.toString());
  }

  @Test
  void jsonIsOneObjectWithTheStatedFields() throws IOException {
    JsonNode result = json("solve FT06 --solver tabu --iterations 20000 --seed 7 --threads 1");
    assertThat(result.fieldNames())
        .toIterable()
        .containsExactly(
            "instance",
            "solver",
            "makespan",
            "lowerBound",
            "status",
            "seed",
            "iterations",
            "seconds");
    assertThat(out.toString())
        .contains("\"instance\":\"ft06\",\"solver\":\"tabu\",\"makespan\":55,", "\"seed\":7,");
  }

  @Test
  void withNoSolverItFindsTheOptimum() {
    assertThat(run("solve la01")).isZero();
    assertThat(out.toString()).contains("makespan 666 (optimal)", "\nM5 ");
  }

  @Test
  void aRuleSaysWhichFlagsChangeNothing() throws IOException {
    assertThat(
            json("solve ft06 --solver spt/active --seed 3 --objective makespan")
                .path("solver")
                .asText())
        .isEqualTo("spt/active");
    assertThat(err.toString().lines())
        .containsExactly("--seed changes nothing for spt/active, which does not search.");
  }

  @Test
  void anotherObjectiveIsReported() throws IOException {
    ShopFiles.write(Shop.parse("A (due 9): M1 8; B (due 2): M1 3"), folder.resolve("due.csv"));
    JsonNode result = json("solve DIR/due.csv --objective total-tardiness --iterations 500");
    assertThat(result.path("objective").asText()).isEqualTo("total tardiness");
    assertThat(result.path("value").asDouble()).isEqualTo(3);
  }

  @Test
  void aWrittenScheduleCanBeContinued() throws IOException {
    json("solve ft06 --solver tabu --iterations 20000 --out DIR/plan.csv --out DIR/new/plan.svg");
    assertThat(folder.resolve("new/plan.svg")).content().startsWith("<svg");
    assertThat(
            json("solve ft06 --solver tabu --iterations 0 --start DIR/plan.csv")
                .path("makespan")
                .asDouble())
        .isEqualTo(55);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solv ft06                                  | "solv"
          solve                                      | FILE
          solve ft6                                  | ft06
          solve ft06 --solver tabo                   | "tabo"
          solve ft06 --colour                        | --colour
          solve ft06 --time soon                     | --time: The setting timeLimit
          solve ft06 --solver hybh --threads 0       | --threads: The setting threads
          solve ft06 --objective speed               | "speed"
          solve ft06 --solver hybh --objective total-flow-time | cannot honour --objective
          solve ft06 --solver hga --set populaton=4  | "populaton"
          solve ft06 --out DIR/plan.pdf              | .xlsx
          solve ft06 --out DIR/shop.csv/plan.csv     | is not a folder
          solve DIR/shop.csv --out DIR/./shop.csv    | would replace the shop
          run DIR/none.ipynb                         | There is no notebook
          run DIR/shop.csv                           | not a Jupyter notebook
          shell DIR/none.jsh                         | There is no script
          """)
  void aMistakeGetsOneMessageAndTheStatusTwo(String line, String part) {
    ShopFiles.write(TestShops.EXAMPLE, folder.resolve("shop.csv"));
    assertThat(run(line)).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).hasLineCount(1).contains(part);
    assertThat(ShopFiles.read(folder.resolve("shop.csv"))).isEqualTo(TestShops.EXAMPLE);
  }
}
