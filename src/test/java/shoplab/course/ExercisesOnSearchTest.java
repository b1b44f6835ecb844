package shoplab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shoplab.TestShops;
import shoplab.io.Catalogue;
import shoplab.model.Shop;
import shoplab.solve.Result;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Rule;
import shoplab.solve.local.Memetic;
import shoplab.solve.local.Tabu;

class ExercisesOnSearchTest {
  private static Verdict check(String number, Object answer) {
    return Exercise.numbered(number).check(answer);
  }

  @ParameterizedTest
  @CsvSource({"6.2, 192, 0", "6.3, 2350, 4811"})
  void aNumberIsRightOrWrong(String number, double right, double wrong) {
    assertThat(check(number, right).isRight()).isTrue();
    assertThat(check(number, wrong).isRight()).isFalse();
  }

  @Test
  void theRulesOwnMakespanIsNotTheImprovedOne() {
    Result spt = Dispatcher.of(Rule.SPT).solve(Catalogue.instance("ft10"));
    assertThat(check("5.1", spt.makespan()).isRight()).isFalse();
    assertThat(
            check(
                    "5.1",
                    Tabu.create()
                        .startFrom(spt.schedule())
                        .iterations(1000)
                        .solve(spt.shop())
                        .makespan())
                .isRight())
        .isTrue();
  }

  @Test
  void aSearchMustBeOnTheShopAndGoodEnough() {
    Shop shop = Catalogue.instance("la21");
    assertThat(check("5.2", Tabu.create().iterations(10).solve(shop)).toString())
        .contains("can be beaten");
    assertThat(check("5.2", Tabu.create().iterations(10).solve(TestShops.EXAMPLE)).toString())
        .contains("not for la21");
    assertThat(check("5.2", Dispatcher.ibh().solve(shop)).toString()).contains("Use tabu()");
    Memetic search = Memetic.create().iterations(300_000).target(1050).quiet();
    assertThat(
            IntStream.rangeClosed(1, 5)
                .anyMatch(seed -> check("5.2", search.seed(seed).solve(shop)).isRight()))
        .isTrue();
  }

  @Test
  void anyOptimalOrderOfAllFiveJobsIsRight() {
    assertThat(check("6.1", "B D C E A").isRight()).isTrue();
    assertThat(check("6.1", "d,b,c,e,a").isRight()).isTrue();
    assertThat(check("6.1", "A B C D E").toString()).contains("can be beaten");
    assertThat(check("6.1", "B D C E E").toString()).contains("once");
  }
}
