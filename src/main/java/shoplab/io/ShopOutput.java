package shoplab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import shoplab.io.internal.Extension;
import shoplab.model.Alternative;
import shoplab.model.Job;
import shoplab.model.Machine;
import shoplab.model.Operation;
import shoplab.model.Routing;
import shoplab.model.Shop;
import shoplab.model.ShopBuilder;
import shoplab.model.internal.Words;

/** A shop as the standard text, as flexible text, or as a table with a row for each operation. */
final class ShopOutput {
  private ShopOutput() {}

  /** The standard format numbers its machines from 0, and the flexible one from 1. */
  static String text(Shop shop, Path file, boolean flexible) {
    Labels.requireTidy(shop, file);
    if (shop.hasReleaseDates() || shop.hasDueDates() || hasWeights(shop)) {
      throw Extension.cannotHold(
          file,
          shop.hasReleaseDates() ? "release dates" : shop.hasDueDates() ? "due dates" : "weights",
          ".csv, .xlsx or .json");
    }
    if (shop.isFlexible() && !flexible) {
      throw Extension.cannotHold(file, "a choice of machines", ".fjs, .csv, .xlsx or .json");
    }
    StringBuilder out = new StringBuilder(Remarks.of(shop));
    out.append(shop.jobs().size()).append(' ').append(shop.machines().size());
    if (flexible) {
      out.append(' ')
          .append(
              Words.number(
                  shop.operations().stream()
                      .mapToInt(operation -> operation.alternatives().size())
                      .average()
                      .orElse(1),
                  2));
    }
    for (Job job : shop.jobs()) {
      StringJoiner line =
          new StringJoiner(" ", flexible ? "\n" + job.operations().size() + " " : "\n", "");
      for (Operation operation : job.operations()) {
        if (flexible) {
          line.add(Integer.toString(operation.alternatives().size()));
        }
        operation
            .alternatives()
            .forEach(
                way ->
                    line.add(
                        (way.machine().index() + (flexible ? 1 : 0))
                            + " "
                            + Words.number(way.time())));
      }
      out.append(line);
    }
    return out.append('\n').toString();
  }

  /**
   * Only the columns that the shop needs. The last lists its machines, if the rows alone would lose
   * one or their order.
   */
  static Rows rows(Shop shop) {
    Map<String, BiFunction<Operation, Alternative, Object>> columns = new LinkedHashMap<>();
    columns.put("job", (operation, way) -> operation.job().name());
    columns.put("operation", (operation, way) -> operation.number());
    columns.put("machine", (operation, way) -> way.machine().name());
    columns.put("time", (operation, way) -> way.time());
    if (shop.hasReleaseDates()) {
      columns.put("release", (operation, way) -> operation.job().release());
    }
    if (shop.hasDueDates()) {
      columns.put("due", (operation, way) -> operation.job().due().orElse(Double.NaN));
    }
    if (hasWeights(shop)) {
      columns.put("weight", (operation, way) -> operation.job().weight());
    }
    if (shop.routing() != Routing.GENERAL) {
      columns.put("shop type", (operation, way) -> shop.routing().toString());
    }
    List<Operation> operations = new ArrayList<>();
    List<Alternative> ways = new ArrayList<>();
    Set<Machine> used = new LinkedHashSet<>();
    for (Operation operation : shop.operations()) {
      for (Alternative way : operation.alternatives()) {
        operations.add(operation);
        ways.add(way);
        used.add(way.machine());
      }
    }
    List<Machine> listed = readsBackPlainly(shop, used) ? List.of() : shop.machines();
    List<String> headings = new ArrayList<>(columns.keySet());
    if (!listed.isEmpty()) {
      headings.add("machine list");
    }
    return new Rows(
        "Operations",
        headings,
        Math.max(ways.size(), listed.size()),
        r -> {
          List<Object> row = new ArrayList<>();
          columns
              .values()
              .forEach(
                  cell ->
                      row.add(r < ways.size() ? cell.apply(operations.get(r), ways.get(r)) : ""));
          if (!listed.isEmpty()) {
            row.add(r < listed.size() ? listed.get(r).name() : "");
          }
          return row;
        });
  }

  /** Whether the rows alone give back the shop's names, and its machines in their order. */
  private static boolean readsBackPlainly(Shop shop, Set<Machine> byFirstUse) {
    ShopBuilder plain = Shop.builder().job("all");
    byFirstUse.forEach(machine -> plain.operation(machine.name(), 0));
    return plain.build().machines().equals(shop.machines())
        && Labels.survive(shop.machines().stream().map(Machine::name).toList())
        && Labels.survive(shop.jobs().stream().map(Job::name).toList());
  }

  private static boolean hasWeights(Shop shop) {
    return shop.jobs().stream().anyMatch(job -> job.weight() != 1);
  }
}
