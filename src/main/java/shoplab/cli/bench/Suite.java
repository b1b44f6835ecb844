package shoplab.cli.bench;

import java.util.List;
import java.util.function.Consumer;

/** A benchmark that {@code bench} can run. To add one, list it in {@link BenchCommand}. */
interface Suite {
  /** Returns its name on the command line. */
  String name();

  /** Returns what it measures, in one line. */
  String description();

  /** Runs it, and prints its rows and figures through the bench. */
  void run(Bench bench);

  /** Returns the files that it reads from the folder that {@code --outside} names. */
  default List<String> outsideFiles() {
    return List.of();
  }

  /** Makes a suite from its parts. */
  static Suite of(String name, String description, Consumer<Bench> body) {
    return of(name, description, List.of(), body);
  }

  /** Makes a suite that reads files which are not bundled. */
  static Suite of(
      String name, String description, List<String> outsideFiles, Consumer<Bench> body) {
    record Simple(String name, String description, Consumer<Bench> body, List<String> outsideFiles)
        implements Suite {
      @Override
      public void run(Bench bench) {
        body.accept(bench);
      }
    }
    return new Simple(name, description, body, outsideFiles);
  }
}
