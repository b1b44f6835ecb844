package shoplab.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static shoplab.TestShops.EXAMPLE;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shoplab.TestShops;
import shoplab.model.Criterion;
import shoplab.model.Machine;
import shoplab.model.Operation;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.Violation;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Rule;

class AttemptTest {
  private static final Attempt START = Attempt.from(EXAMPLE).jobOrder("J2 J3 J1");

  @Test
  void theFirstAttempt() {
    assertThat(START.makespan()).isEqualTo(97);
    assertThat(START.schedule().value(Criterion.TOTAL_COMPLETION)).isEqualTo(189);
    Attempt clash = START.moveTo("J1.1", 15);
    assertThat(clash.violations())
        .extracting(Violation::message)
        .containsExactly("J1.1 and J3.3 overlap on M1 from 26 to 31");
    assertThat(clash.moved()).hasToString("[J1.1]");
    Attempt done = clash.delay("J3.3", 5).moveTo("J1.2", 44).moveTo("J1.3", 65);
    assertThat(done.history().steps())
        .extracting(History.Step::makespan, History.Step::feasible)
        .containsExactly(
            tuple(97.0, true),
            tuple(97.0, false),
            tuple(97.0, true),
            tuple(97.0, true),
            tuple(77.0, true));
    assertThat(clash.repair().schedule()).isEqualTo(clash.delay("J3.3", 5).schedule());
    assertThat(clash.compact().schedule()).isEqualTo(done.schedule());
    assertThat(clash.undo()).isSameAs(START);
  }

  @Test
  void theSecondAttempt() {
    Attempt clash = START.moveTo("J1.1", 15).delay("J3.3", 5).moveTo("J1.2", 31);
    assertThat(clash.violations())
        .extracting(Violation::message)
        .containsExactly("J1.2 and J2.3 overlap on M3 from 35 to 44");
    assertThat(clash.delay("J2.3", 17).moveTo("J1.3", 52).summary())
        .isEqualTo("move J1.3 to 52: makespan 64 (was 97)");
  }

  @Test
  void theThirdAttempt() {
    Attempt swapped = START.swap("J1.1", "J2.1").swap("J1.2", "J2.3").swap("J2.2", "J1.3");
    assertThat(swapped.violations())
        .extracting(Violation::message)
        .containsExactly(
            "J1.3 starts at 15, before J1.2 ends at 56",
            "J2.3 starts at 64, before J2.2 ends at 105");
    assertThat(swapped.repair().summary()).isEqualTo("repair: makespan 92");
  }

  @Test
  void theFourthAndFifthAttempts() {
    Attempt fourth = Attempt.from(EXAMPLE).jobOrder("J3, J1, J2");
    assertThat(fourth.makespan()).isEqualTo(92);
    Attempt fifth =
        fourth
            .moveTo("J2.1", 16)
            .delay("J3.3", 5)
            .moveTo("J2.2", 31)
            .delay("J1.3", 4)
            .moveTo("J2.3", 51);
    assertThat(fifth.isFeasible()).isTrue();
    assertThat(fifth.makespan()).isEqualTo(63);
    assertThat(fifth.hint().moves()).isEmpty();
    assertThat(fifth.hint().verdict())
        .startsWith("No single move shortens 63. The lower bound is 60");
  }

  @Test
  void typedOrders() {
    Schedule ibh = Dispatcher.ibh().solve(EXAMPLE).schedule();
    assertThat(Attempt.from(EXAMPLE).sequence("J3.1 J1.1 J2.1 J3 J1 J2 J1.3 J2.3 j3.3").schedule())
        .isEqualTo(ibh);
    assertThat(
            Attempt.from(EXAMPLE)
                .machineOrders("M1: J1 J2 J3; M2: J3 J2 J1\nM3: J3.2, J1.2, J2.3")
                .schedule())
        .isEqualTo(ibh);
    assertThatThrownBy(() -> Attempt.from(EXAMPLE).sequence("J1.2"))
        .hasMessageContaining("J1.2 before J1.1");
    assertThatThrownBy(
            () -> Attempt.from(EXAMPLE).machineOrders("M1: J1 J2 J3; M2: J3 J2 J1; M3: J3"))
        .hasMessage("The machine orders leave out J1.2, J2.3.");
    assertThatThrownBy(() -> Attempt.from(EXAMPLE).machineOrders("M1: J1.2"))
        .hasMessageContaining("J1.2 cannot run on M1");
  }

  @Test
  void aDeadlockIsItsCycle() {
    Attempt stuck =
        Attempt.from(Shop.parse("A: X 2, Y 3; B: Y 4, X 1"))
            .machineOrders("X: B A; Y: A B")
            .repair();
    assertThat(stuck.isFeasible()).isFalse();
    assertThat(stuck.deadlock().orElseThrow().message())
        .startsWith(
            "Deadlock: A.1 comes before A.2 in its job, A.2 before B.1 on Y, B.1 before B.2 in its job, B.2 before A.1 on X.");
    assertThat(stuck.graph().arcs()).hasSize(4).allMatch(Graph.Arc::marked);
    assertThat(stuck.insertBefore("A.1", "B.2").summary()).endsWith("makespan 10");
  }

  @Test
  void movesToAnotherMachineAndToFinerTimes() {
    Attempt start = Attempt.from(Shop.parse("A: X 2 | Y 5; B: X 4")).machineOrders("X: A B");
    assertThat(start.moveTo("A.1", "Y").compact().makespan()).isEqualTo(5);
    assertThat(start.hint().moves().get(0).move()).isEqualTo("moveTo(\"A.1\", \"Y\").compact()");
    assertThat(start.delay("A.1", 0.1).delay("A.1", 0.2).repair().makespan()).isEqualTo(6.3);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> START.moveTo("J1.4", 3))
        .hasMessage("There is no operation \"J1.4\": J1 has 3 operations, numbered from 1.");
    assertThatThrownBy(() -> START.moveTo("J7.1", 3))
        .hasMessage("There is no job \"J7\". Choose from: J1, J2, J3.");
    assertThatThrownBy(() -> START.delay("J2.2", -20))
        .hasMessage("J2.2 cannot start at -5: time begins at 0.");
    assertThatThrownBy(() -> START.moveTo("J2.2", Double.NaN))
        .hasMessageStartingWith("J2.2: NaN is not a time");
    assertThatThrownBy(() -> START.insertBefore("J1.1", "J2.2"))
        .hasMessage("J1.1 cannot run on M2. It can run on: M1.");
    assertThatThrownBy(START::undo).hasMessageContaining("no move to undo");
    assertThat(START.makespan()).isEqualTo(97);
  }

  @Property(seed = "31", tries = 400)
  void repairGivesAFeasibleScheduleInTheSameOrdersOrARealCycle(
      @ForAll TestShops.Kind kind, @ForAll long seed) {
    Attempt draft = scrambled(kind, seed);
    Attempt repaired = draft.repair();
    Shop shop = draft.shop();
    if (repaired.deadlock().isEmpty()) {
      assertThat(repaired.violations()).isEmpty();
      for (Machine machine :
          kind == TestShops.Kind.PERMUTATION ? shop.machines().subList(0, 1) : shop.machines()) {
        List<Operation> order = draft.order(machine.name());
        assertThat(order).containsExactlyInAnyOrderElementsOf(repaired.schedule().order(machine));
        for (int k = 1; k < order.size(); k++) {
          assertThat(repaired.schedule().slot(order.get(k)).start())
              .isGreaterThanOrEqualTo(repaired.schedule().slot(order.get(k - 1)).end());
        }
      }
      assertThat(draft.compact().makespan()).isLessThanOrEqualTo(repaired.makespan());
      assertThat(draft.compact().analysis().isSemiActive()).isTrue();
      return;
    }
    List<Operation> cycle = repaired.deadlock().get().cycle();
    for (int k = 0; k < cycle.size(); k++) {
      Operation a = cycle.get(k);
      Operation b = cycle.get((k + 1) % cycle.size());
      List<Operation> order = draft.order(draft.schedule().machine(a).name());
      boolean inJob =
          a.job().equals(b.job())
              && (shop.routing() == Routing.OPEN || b.number() == a.number() + 1);
      assertThat(inJob || order.indexOf(b) == order.indexOf(a) + 1).as(a + " before " + b).isTrue();
    }
  }

  @Property(seed = "32", tries = 200)
  void hintsAreTrueAndMissNoInsertion(@ForAll TestShops.Kind kind, @ForAll long seed) {
    Attempt draft = scrambled(kind, seed).repair();
    Hints hints = draft.hint();
    for (Hints.Hint hint : hints.moves()) {
      Attempt typed = type(draft, hint.move());
      assertThat(typed.isFeasible()).isTrue();
      assertThat(typed.schedule()).isEqualTo(hints.apply(hint.hint()).schedule());
      assertThat(typed.makespan()).isEqualTo(hint.makespan()).isLessThan(draft.makespan());
    }
    double promised = hints.moves().isEmpty() ? draft.makespan() : hints.moves().get(0).makespan();
    for (Operation a : draft.isFeasible() ? draft.shop().operations() : List.<Operation>of()) {
      for (Operation b : draft.order(draft.schedule().machine(a).name())) {
        Attempt moved = a.equals(b) ? draft : draft.insertBefore(a.name(), b.name());
        assertThat(!moved.isFeasible() || moved.makespan() >= promised)
            .as("%s before %s in %s", a, b, draft)
            .isTrue();
      }
    }
  }

  /** Carries out a hint's code, as a student who types it would. */
  private static Attempt type(Attempt draft, String code) {
    List<String> names =
        Pattern.compile("\"(.*?)\"").matcher(code).results().map(match -> match.group(1)).toList();
    return switch (code.substring(0, code.indexOf('('))) {
      case "insertBefore" -> draft.insertBefore(names.get(0), names.get(1));
      case "insertAfter" -> draft.insertAfter(names.get(0), names.get(1));
      case "putFirst" -> draft.putFirst(names.get(0));
      case "moveTo" -> draft.moveTo(names.get(0), names.get(1)).compact();
      default -> draft.compact();
    };
  }

  private static Attempt scrambled(TestShops.Kind kind, long seed) {
    Shop shop = TestShops.awkward(kind, seed, 5, 4);
    Random random = new Random(seed);
    Attempt draft = Attempt.of(Dispatcher.of(Rule.SPT).solve(shop).schedule());
    for (int moves = random.nextInt(6); moves > 0; moves--) {
      Operation a = shop.operations().get(random.nextInt(shop.operations().size()));
      Machine machine = a.alternatives().get(random.nextInt(a.alternatives().size())).machine();
      List<Operation> there =
          draft.order(machine.name()).stream().filter(other -> !other.equals(a)).toList();
      String b = there.isEmpty() ? null : there.get(random.nextInt(there.size())).name();
      draft =
          switch (random.nextInt(b == null ? 3 : 6)) {
            case 0 -> draft.moveTo(a.name(), machine.name(), random.nextInt(80) / 2.0);
            case 1 -> draft.delay(a.name(), random.nextInt(20));
            case 2 -> draft.putFirst(a.job().name());
            case 3 -> draft.swap(a.name(), b);
            case 4 -> draft.insertBefore(a.name(), b);
            default -> draft.insertAfter(a.name(), b);
          };
    }
    return draft;
  }
}
