package shoplab.cli.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import shoplab.io.ShopFiles;
import shoplab.model.Shop;
import shoplab.solve.auto.Auto;
import shoplab.solve.exact.CpSat;
import shoplab.solve.local.Memetic;

/** The benchmarks of the searches on instances that are not bundled. */
final class OutsideSuites {
  private static final String LIBRARY = "jobshop1.txt";
  private static final String PLANT = "bel01.txt";
  private static final List<String> FLEXIBLE =
      IntStream.rangeClosed(1, 10)
          .mapToObj(number -> String.format(Locale.ROOT, "flexible/mk%02d.txt", number))
          .toList();
  private static final List<String> OPEN =
      List.of("open/ta4x4_1os.txt", "open/ta7x7_1os.txt", "open/ta10x10_1os.txt");

  private OutsideSuites() {}

  static List<Suite> all() {
    return List.of(
        Suite.of(
            "swv",
            "memetic on swv01-15 of OR-Library's jobshop1.txt, 10 s each",
            List.of(LIBRARY),
            bench -> fromLibrary(bench, "swv(0.|1[0-5])")),
        Suite.of(
            "unseen",
            "memetic on orb06-10 and yn1-4, on which nothing was tuned, 10 s each",
            List.of(LIBRARY),
            bench -> fromLibrary(bench, "orb(0[6-9]|10)|yn.")),
        Suite.of(
            "plant",
            "memetic on bel01, with 627 uneven jobs and revisits, 10 s",
            List.of(PLANT),
            bench -> Gaps.measure(bench, Memetic.create(), read(bench, List.of(PLANT)))),
        Suite.of(
            "flexible",
            "solve and plain CP-SAT on the flexible job shops mk01-10, 10 s each",
            FLEXIBLE,
            bench -> besideCpSat(bench, FLEXIBLE)),
        Suite.of(
            "open",
            "solve and plain CP-SAT on three of Taillard's open shops, 10 s each",
            OPEN,
            bench -> besideCpSat(bench, OPEN)));
  }

  private static void fromLibrary(Bench bench, String names) {
    Gaps.measure(
        bench,
        Memetic.create(),
        ShopFiles.readAll(bench.outside().resolve(LIBRARY)).stream()
            .filter(shop -> shop.name().matches(names))
            .toList());
  }

  private static void besideCpSat(Bench bench, List<String> files) {
    List<Shop> shops = read(bench, files);
    Gaps.measure(bench, Auto.create(), shops);
    Gaps.measure(bench, CpSat.create().plain(), shops);
  }

  private static List<Shop> read(Bench bench, List<String> files) {
    return files.stream().map(file -> ShopFiles.read(bench.outside().resolve(file))).toList();
  }
}
