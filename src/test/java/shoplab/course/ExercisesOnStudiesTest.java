package shoplab.course;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import shoplab.io.Catalogue;
import shoplab.model.Shop;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Hybh;
import shoplab.solve.dispatch.Rule;
import shoplab.solve.flow.IteratedGreedy;
import shoplab.solve.genetic.Genetic;
import shoplab.solve.local.Memetic;
import shoplab.study.Study;

class ExercisesOnStudiesTest {
  private static String check(String number, Object answer) {
    Verdict verdict = Exercise.numbered(number).check(answer);
    return verdict.isRight() ? "right" : verdict.toString();
  }

  @Test
  void populationsNeedEachSizeAndEnoughSeeds() {
    Study study =
        Study.create()
            .instances("la26")
            .solvers(Genetic.hga())
            .iterations(1)
            .vary("population", 10, 50, 200);
    assertThat(check("9.1", study.seeds(10).run())).isEqualTo("right");
    assertThat(check("9.1", study.seeds(2).run())).contains("10 ran with 2 seeds");
    assertThat(check("9.1", study.vary("population", 10, 50).seeds(10).run()))
        .contains("200 ran with 0 seeds");
    assertThat(check("9.1", study.instances("ft06").run())).contains("only on la26");
    assertThat(check("9.1", study)).contains("as run() returns them");
  }

  @Test
  void rulesNeedEnoughInstances() {
    Study rules = Study.create().solvers(Dispatcher.of(Rule.LRT), Dispatcher.of(Rule.LPT));
    assertThat(check("9.3", rules.instances("la01..la20").run())).isEqualTo("right");
    assertThat(check("9.3", rules.instances("la01..la05").seeds(30).run()))
        .contains("too few pairs");
    assertThat(check("9.3", rules.instances("la01..la05").solvers(Hybh.create()).run()))
        .contains("two dispatching rules");
  }

  @Test
  void numbersAreExact() {
    assertThat(check("9.2", 12)).isEqualTo("right");
    assertThat(check("9.2", 11)).contains("It is not 11").doesNotContain("12");
    assertThat(check("10.1", 18)).isEqualTo("right");
    assertThat(check("10.1", 62)).contains("It is not 62");
  }

  @Test
  void schedulesMustBeatThePublishedValues() {
    Shop orb03 = Catalogue.instance("orb03");
    Shop ta003 = Catalogue.instance("ta003").asGeneral();
    Memetic search = Memetic.create().iterations(5_000_000);
    assertThat(check("10.2", search.target(1049).solve(orb03))).isEqualTo("right");
    assertThat(check("10.2", Hybh.create().solve(orb03))).contains("can be beaten");
    assertThat(check("10.3", search.target(1080).solve(ta003))).isEqualTo("right");
    assertThat(check("10.3", IteratedGreedy.create().iterations(200).solve(ta003)))
        .contains("can be beaten");
  }
}
