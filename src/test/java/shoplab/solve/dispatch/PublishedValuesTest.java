package shoplab.solve.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static shoplab.TestShops.EXAMPLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shoplab.Expected;
import shoplab.io.Catalogue;
import shoplab.model.Criterion;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.auto.Solvers;

class PublishedValuesTest {
  @Test
  void everyCellOfTheHeuristicsTable() {
    List<Map<String, String>> rows = Expected.rows("heuristics.csv");
    assertThat(rows).hasSize(19);
    for (Map<String, String> row : rows) {
      Shop shop = Catalogue.instance(row.remove("instance"));
      assertThat(row).hasSize(26);
      row.forEach(
          (solver, makespan) ->
              assertThat(Solvers.named(solver).solve(shop).makespan())
                  .as(solver + " on " + shop.name())
                  .isEqualTo(Double.parseDouble(makespan)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sasm-jssp1, J1 J5 J6 J8 J2 J4 J3 J7",
    "sasm-jssp2, J6 J2 J4 J3 J5 J1",
    "sasm-jssp3, J6 J2 J4 J3 J5 J1"
  })
  void machineLogs(String name, String order) {
    List<String> log =
        Decoding.FJB.decode(Catalogue.instance(name), order.split(" ")).machineLog().stream()
            .map(
                e ->
                    Stream.of(
                            e.machine().index() + 1,
                            e.job().index() + 1,
                            e.operation(),
                            e.arrival(),
                            e.waiting(),
                            e.start(),
                            e.time(),
                            e.machineIdle(),
                            e.finish(),
                            e.nextMachine().map(m -> m.index() + 1).orElse(0))
                        .map(n -> Words.number(n.doubleValue()))
                        .collect(Collectors.joining(",")))
            .toList();
    assertThat(log)
        .isEqualTo(
            Expected.rows("machine-log-" + name + ".csv").stream()
                .map(row -> String.join(",", row.values()))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "example,63",
    "sasm-jssp1,505",
    "sasm-jssp2,514",
    "sasm-jssp3,425",
    "sasm-fssp1,497",
    "sasm-fssp2,465",
    "mfpp,300.2"
  })
  void hybhOnTheCases(String name, double makespan) {
    assertThat(Hybh.create().solve(Catalogue.instance(name)).makespan()).isEqualTo(makespan);
  }

  @ParameterizedTest
  @CsvSource({
    "honda-crv,346 581 1286 2461 3636 4811",
    "rover-400,364 579 1224 2299 3374 4449",
    "l319-heated,408 748 1768 3468 5168 6868",
    "l319-plain,324 594 1404 2754 4104 5454",
    "cb40,321 556 1261 2436 3611 4786"
  })
  void hybhOnThePilkingtonLines(String line, String makespans) {
    assertThat(
            Stream.of(5, 10, 25, 50, 75, 100)
                .map(
                    parts ->
                        Words.number(
                            Hybh.create()
                                .solve(Catalogue.instance(line + "-" + parts))
                                .makespan())))
        .containsExactly(makespans.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"J2 J3 J1,97", "J3 J1 J2,92", "J2 J1 J3,77"})
  void jobByJob(String order, double makespan) {
    assertThat(Decoding.JOB_BY_JOB.decode(EXAMPLE, order.split(" ")).makespan())
        .isEqualTo(makespan);
    assertThat(
            Dispatcher.of(Rule.manual(order.split(" ")))
                .scheme(Scheme.INSERTION)
                .solve(EXAMPLE)
                .makespan())
        .isEqualTo(makespan);
  }

  @Test
  void rounds() {
    Rounds spt = Rounds.of(Rule.SPT);
    assertThat(spt.solve(Catalogue.instance("ft06")).makespan()).isEqualTo(62);
    assertThat(spt.solve(Catalogue.instance("la02")).makespan()).isEqualTo(904);
    assertThat(
            Stream.of(spt.rotate(1), spt.rotateFirst(2))
                .map(solver -> solver.solve(EXAMPLE).schedule()))
        .extracting(Schedule::makespan, s -> s.value(Criterion.TOTAL_COMPLETION))
        .containsExactly(tuple(92.0, 235.0), tuple(63.0, 176.0));
  }

  @Test
  void ibhTraceIsTable49() {
    Trace trace = Dispatcher.ibh().trace(EXAMPLE);
    assertThat(trace.decisions())
        .extracting(d -> d.choice().name())
        .containsExactly("J3.1", "J1.1", "J2.1", "J3.2", "J1.2", "J2.2", "J1.3", "J2.3", "J3.3");
    assertThat(trace.decisions().get(0).candidates())
        .hasToString("[J3.1 (0.167), J1.1 (0.327), J2.1 (0.341)]");
    assertThat(trace.indexValues().get(1).indexValue()).isEqualTo(21.0 / 33);
    assertThat(trace.passes())
        .hasSize(3)
        .allSatisfy(
            pass ->
                assertThat(trace.pass(pass.pass()).schedule().makespan())
                    .isEqualTo(pass.makespan()));
  }

  @Test
  void lekinGivesThePublishedRulesButForNineEntries() {
    List<String> differing = new ArrayList<>();
    for (Map<String, String> row : Expected.rows("published-rules.csv").subList(0, 7)) {
      String rule = row.remove("rule");
      row.forEach(
          (name, published) -> {
            if (Solvers.named(rule + "/lekin").solve(Catalogue.instance(name)).makespan()
                != Double.parseDouble(published)) {
              differing.add(rule + " " + name);
            }
          });
    }
    assertThat(differing)
        .hasSize(9)
        .filteredOn(entry -> !entry.endsWith("la26"))
        .containsExactly("CR ft10", "CR la06");
  }
}
