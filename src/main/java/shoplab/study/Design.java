package shoplab.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import shoplab.model.InputException;
import shoplab.model.Objective;
import shoplab.model.Shop;
import shoplab.model.internal.Words;

/** Every run of a study, as data. Folders depend on the order in which it numbers them. */
final class Design {
  static final int MOST_RUNS = 1_000_000;

  private final String name;
  private final Objective objective;
  private final List<Shop> shops;
  private final List<String> instances;
  private final List<Variant> variants;
  private final List<String> labels;
  private final boolean stopAtBestKnown;
  private final List<Trial> trials = new ArrayList<>();

  Design(
      String name,
      Objective objective,
      List<Shop> shops,
      List<Variant> variants,
      boolean stopAtBestKnown) {
    this.name = name;
    this.objective = objective;
    this.shops = List.copyOf(shops);
    this.instances = Labels.ofShops(shops);
    this.variants = List.copyOf(variants);
    this.labels = Labels.distinct(variants.stream().map(Variant::label).toList(), List.of());
    this.stopAtBestKnown = stopAtBestKnown;
    for (int i = 0; i < shops.size(); i++) {
      for (int v = 0; v < variants.size(); v++) {
        List<Long> seeds = variants.get(v).seeds();
        for (int s = 0; s < Math.max(1, seeds.size()); s++) {
          trials.add(
              new Trial(
                  trials.size() + 1,
                  i,
                  v,
                  s,
                  seeds.isEmpty() ? OptionalLong.empty() : OptionalLong.of(seeds.get(s))));
        }
      }
    }
  }

  String name() {
    return name;
  }

  Objective objective() {
    return objective;
  }

  List<Shop> shops() {
    return shops;
  }

  List<Variant> variants() {
    return variants;
  }

  boolean stopsAtBestKnown() {
    return stopAtBestKnown;
  }

  List<Trial> trials() {
    return Collections.unmodifiableList(trials);
  }

  Shop shop(Trial trial) {
    return shops.get(trial.instance());
  }

  String instance(Trial trial) {
    return instances.get(trial.instance());
  }

  Variant variant(Trial trial) {
    return variants.get(trial.variant());
  }

  String label(Trial trial) {
    return labels.get(trial.variant());
  }

  /** Returns the names of the settings that the grid varies. */
  List<String> varied() {
    return variants.stream()
        .flatMap(variant -> variant.varied().keySet().stream())
        .distinct()
        .toList();
  }

  int mostThreads() {
    return variants.stream().mapToInt(Variant::threads).max().orElse(1);
  }

  void requireBuiltIn() {
    for (Variant variant : variants) {
      if (!variant.builtIn()) {
        throw new InputException(
            Words.quote(variant.label())
                + " is or holds your own code, which cannot go in a plan or to a cluster. Run the study here with run(folder), or take that solver out.");
      }
    }
  }

  @Override
  public String toString() {
    List<String> solvers = variants.stream().map(Variant::solver).distinct().toList();
    int seeds = variants.stream().mapToInt(variant -> variant.seeds().size()).max().orElse(0);
    return Words.oneLine(
        name
            + ": "
            + Words.count(trials.size(), "run")
            + " of "
            + String.join(", ", solvers)
            + (varied().isEmpty()
                ? ""
                : " in "
                    + Words.count(variants.size(), "variant")
                    + " by "
                    + String.join(" and ", varied()))
            + " on "
            + Words.count(shops.size(), "instance")
            + (seeds > 1 ? " with " + seeds + " seeds" : "")
            + ", judged by "
            + objective);
  }
}
