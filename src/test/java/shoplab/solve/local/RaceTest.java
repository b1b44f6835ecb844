package shoplab.solve.local;

import static org.assertj.core.api.Assertions.assertThat;
import static shoplab.ShopLab.instance;
import static shoplab.ShopLab.memetic;

import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RaceTest {
  private final Problem problem = new Problem(instance("ft10"));
  private final Race race = new Race(-1, () -> false);

  /** Always the same walk, so that the worst member alone decides its lag. */
  private LongFunction<Race.Child> child(boolean shifted, int worstMember) {
    return race.child(
        () -> {
          SplittableRandom random = new SplittableRandom(1);
          return new TabuWalk(problem, Offspring.randomPlan(problem, random), random);
        },
        shifted,
        worstMember);
  }

  private void noteSixChildren() {
    IntStream.range(0, 6).forEach(k -> child(false, 1000).apply(200).noteLags());
  }

  @Test
  void aHurdleFollowsTheLatestTwentyValues() {
    Hurdle hurdle = new Hurdle(0.4);
    IntStream.of(50, 10, 40, 20, 30).forEach(hurdle::note);
    assertThat(hurdle.limit()).isEqualTo(Integer.MAX_VALUE);
    hurdle.note(60);
    assertThat(hurdle.limit()).isEqualTo(30);
    IntStream.range(100, 120).forEach(hurdle::note);
    assertThat(hurdle.limit()).isEqualTo(108);
  }

  @Test
  void aChildThatKeepsUpGetsAllItsMovesAndOneThatLagsIsGivenUp() {
    noteSixChildren();
    assertThat(child(false, 1000).apply(200).iterations()).isEqualTo(200);
    Race.Child laggard = child(false, 999).apply(200);
    assertThat(laggard.iterations()).isEqualTo(30);
    assertThat(laggard.schedule().makespan()).isEqualTo(laggard.value());
  }

  @Test
  void theTwoKindsShareOnlyTheSecondHurdle() {
    noteSixChildren();
    assertThat(child(true, 999).apply(200).iterations()).isEqualTo(80);
  }

  @Test
  void lagsNotedAfterItsBirthDoNotTouchAChild() {
    LongFunction<Race.Child> born = child(false, 0);
    noteSixChildren();
    assertThat(born.apply(200).iterations()).isEqualTo(200);
  }

  @Test
  void theMovesSavedAreSpentAndTheThreadsChangeNothing() {
    var search = memetic().iterations(300_001).seed(3);
    var alone = search.threads(1).solve(instance("la21"));
    assertThat(alone.iterations()).isEqualTo(300_001);
    assertThat(search.threads(4).solve(instance("la21")).schedule()).isEqualTo(alone.schedule());
  }
}
