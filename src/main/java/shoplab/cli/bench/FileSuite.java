package shoplab.cli.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import shoplab.io.ShopFiles;
import shoplab.model.Shop;

/** How long large files take to load. */
final class FileSuite implements Suite {
  private static final int MACHINES = 100;
  private static final int WARM_UPS = 2;
  private static final int RUNS = 3;

  @Override
  public String name() {
    return "files";
  }

  @Override
  public String description() {
    return "reading a CSV of 100,000 operations and one of 1,000,000";
  }

  @Override
  public void run(Bench bench) {
    bench.row("operations", "MB", "seconds");
    try {
      Path file = Files.createTempFile("shoplab-bench", ".csv");
      try {
        double small = measure(bench, 1000, file);
        double large = measure(bench, 10_000, file);
        bench.say(
            "Ten times the operations take %.1f times as long (medians of %d warm runs).",
            large / small, RUNS);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double measure(Bench bench, int jobs, Path file) throws IOException {
    ShopFiles.write(Shop.random(jobs, MACHINES, bench.seed()), file);
    double[] seconds = new double[WARM_UPS + RUNS];
    int operations = 0;
    for (int run = 0; run < seconds.length; run++) {
      long began = System.nanoTime();
      operations = ShopFiles.read(file).operations().size();
      seconds[run] = (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds, WARM_UPS, seconds.length);
    double median = seconds[WARM_UPS + RUNS / 2];
    bench.row(operations, Files.size(file) / 1e6, median);
    return median;
  }
}
