package shoplab.solve.genetic;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shoplab.model.InputException;
import shoplab.model.Shop;

/** One seed for each job, made lazily so that a time limit can cut a large shop's seeding short. */
final class Seeds {
  private Seeds() {}

  static Iterable<int[]> of(Shop shop, IntFunction<Optional<int[]>> seed) {
    return () ->
        IntStream.range(0, shop.jobs().size())
            .mapToObj(
                k ->
                    seed.apply(k)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "This encoding cannot hold a heuristic's schedule. Add .seeding(Seeding.RANDOM), or start from ga().")))
            .iterator();
  }
}
