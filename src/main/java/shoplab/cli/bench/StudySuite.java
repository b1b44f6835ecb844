package shoplab.cli.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shoplab.solve.genetic.Genetic;
import shoplab.study.Study;
import shoplab.study.StudyResults;

/** The two figures of studies: the thesis's sensitivity grid, and the reading of a large folder. */
final class StudySuite implements Suite {
  @Override
  public String name() {
    return "study";
  }

  @Override
  public String description() {
    return "the thesis's grid of 800 GA runs, and the reading of a folder of 10,000 runs";
  }

  @Override
  public void run(Bench bench) {
    try {
      Path scratch = Files.createTempDirectory("shoplab-bench");
      try {
        measure(bench, scratch);
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void measure(Bench bench, Path scratch) {
    Study tests = Study.create().instances("thesis-tests").cores(bench.threads());
    Study grid =
        tests
            .solvers(Genetic.hga().population(50).generations(100).seed(bench.seed()))
            .varyInSteps("crossoverRate", 0.1, 1, 0.1)
            .varyInSteps("mutationRate", 0.01, 0.1, 0.01);
    bench.row("step", "finished", "seconds");
    time(bench, "run and save the grid", () -> grid.run(scratch.resolve("grid")));
    Study many =
        tests
            .solvers(Genetic.create().population(10).generations(10))
            .varyInSteps("crossoverRate", 0.1, 1, 0.1)
            .seeds(125);
    time(bench, "run and save 10,000", () -> many.run(scratch.resolve("many")));
    time(bench, "read and check them", () -> StudyResults.read(scratch.resolve("many")));
  }

  /** Times a step together with the tidy table that is made from it. */
  private static void time(Bench bench, String step, Supplier<StudyResults> work) {
    long began = System.nanoTime();
    int finished = work.get().table().stringColumn("error").countMissing();
    bench.row(step, finished, (System.nanoTime() - began) / 1e9);
  }
}
