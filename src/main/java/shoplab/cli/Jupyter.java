package shoplab.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import shoplab.io.internal.Utf8;
import shoplab.model.InputException;

/** The {@code jupyter} program on the PATH. */
final class Jupyter {
  /** What a finished program left. */
  record Outcome(int status, String out, String err) {
    /** The last line of a Python traceback is its message. */
    String complaint() {
      return err.strip().lines().reduce("it printed nothing", (earlier, later) -> later);
    }
  }

  private Jupyter() {}

  static ProcessBuilder command(String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of("jupyter"), Arrays.stream(arguments)).toList());
    command.environment().put("PYTHONUTF8", "1");
    return command;
  }

  static Outcome run(ProcessBuilder command) {
    Process process;
    try {
      process = command.start();
    } catch (IOException e) {
      throw new InputException(
          "Jupyter is not on the PATH. Activate its environment, or install it: pip install jupyterlab jjava==1.0a8 plotly",
          e);
    }
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(
            () -> Utf8.of(process.getErrorStream()), task -> new Thread(task).start());
    String out = Utf8.of(process.getInputStream());
    return new Outcome(process.onExit().join().exitValue(), out, err.join());
  }

  /** What a command prints, if it succeeds. */
  static String ask(String... arguments) {
    Outcome outcome = run(command(arguments));
    if (outcome.status() != 0) {
      throw new InputException(
          "jupyter " + String.join(" ", arguments) + " failed: " + outcome.complaint());
    }
    return outcome.out().strip();
  }

  /** The installed kernels by name, each with its {@code spec} and {@code resource_dir}. */
  static JsonNode kernels() throws IOException {
    return new ObjectMapper().readTree(ask("kernelspec", "list", "--json")).path("kernelspecs");
  }
}
