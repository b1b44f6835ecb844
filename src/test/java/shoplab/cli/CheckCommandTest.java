package shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "B,1,X,5,11 ! 0 ! Feasible, with makespan 11.",
        "B,1,X,4,10 ! 1 ! overlap: A.1 and B.1 overlap on X from 4 to 5",
        "'' ! 1 ! missing: B.1 is missing",
        "B,1,X,soon,11 ! 2 ! line 3, column 4: the start \"soon\" is not a number"
      })
  void theStatusTellsFeasibleFromInfeasibleFromUnreadable(String row, int status, String message)
      throws IOException {
    Path shop = Files.writeString(folder.resolve("shop.txt"), "A: X 5\nB: X 6\n");
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"), "job,operation,machine,start,end\nA,1,X,0,5\n" + row);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(
            Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                "check",
                shop.toString(),
                plan.toString()))
        .isEqualTo(status);
    assertThat((status == 2 ? err : out).toString()).contains(message);
  }
}
