package shoplab.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import shoplab.model.internal.Words;

/** The textbook class of a shop, in words and as the first field of three-field notation. */
record ShopKind(String words, String symbol) {
  static ShopKind of(Shop shop) {
    int machines = shop.machines().size();
    boolean oneStage = shop.jobs().size() == shop.operations().size();
    if (machines == 1) {
      return new ShopKind("single machine", "1");
    }
    if (oneStage && shop.isFlexible()) {
      boolean identical = shop.operations().stream().allMatch(ShopKind::takesOneTime);
      return identical
          ? new ShopKind("identical parallel machines", "P" + machines)
          : new ShopKind("unrelated parallel machines", "R" + machines);
    }
    String words = "job shop";
    String symbol = "J";
    if (shop.routing() == Routing.OPEN) {
      words = "open shop";
      symbol = "O";
    } else if (shop.isFlowShop()) {
      words = shop.routing() == Routing.PERMUTATION ? "permutation flow shop" : "flow shop";
      symbol = "F";
    }
    return shop.isFlexible()
        ? new ShopKind("flexible " + words, "F" + symbol + "c")
        : new ShopKind(words, symbol + machines);
  }

  static String notation(Shop shop, Objective objective) {
    String symbol = of(shop).symbol();
    List<String> features = new ArrayList<>();
    if (shop.hasReleaseDates()) {
      features.add("rj");
    }
    if (shop.routing() == Routing.PERMUTATION) {
      features.add("prmu");
    }
    if (symbol.startsWith("P")
        && shop.operations().stream()
            .anyMatch(operation -> operation.alternatives().size() < shop.machines().size())) {
      features.add("Mj");
    }
    if (shop.jobs().stream().anyMatch(ShopKind::revisits)) {
      features.add("rcrc");
    }
    String middle = features.isEmpty() ? " " : " " + String.join(", ", features) + " ";
    return symbol + " |" + middle + "| " + objective.symbol();
  }

  static boolean isFlow(List<Job> jobs) {
    List<List<Machine>> stages = stages(jobs.get(0));
    List<Machine> all = stages.stream().flatMap(List::stream).toList();
    return new HashSet<>(all).size() == all.size()
        && jobs.stream().allMatch(job -> stages(job).equals(stages));
  }

  static void requireOneRoute(String shop, List<Job> jobs) {
    List<List<Machine>> stages = stages(jobs.get(0));
    for (Job job : jobs) {
      String problem = null;
      if (job.operations().stream().anyMatch(operation -> operation.alternatives().size() > 1)) {
        problem = job + " has a choice of machines";
      } else if (revisits(job)) {
        problem = job + " visits a machine twice";
      } else if (!stages(job).equals(stages)) {
        problem = job + " has another route than " + jobs.get(0);
      }
      if (problem != null) {
        throw new InputException(
            Words.quote(shop) + " cannot be a permutation flow shop: " + problem + ".");
      }
    }
  }

  private static List<List<Machine>> stages(Job job) {
    return job.operations().stream()
        .map(operation -> operation.alternatives().stream().map(Alternative::machine).toList())
        .toList();
  }

  private static boolean revisits(Job job) {
    return new HashSet<>(stages(job)).size() < job.operations().size();
  }

  private static boolean takesOneTime(Operation operation) {
    return operation.alternatives().stream()
        .allMatch(alternative -> alternative.ticks() == operation.ticks());
  }
}
