package shoplab.solve.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shoplab.model.Job;
import shoplab.model.Shop;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Hybh;

/**
 * The chromosomes that the first population starts with. Random ones fill it up, and of too many
 * the best stay.
 *
 * <pre>{@code
 * hga().seeding(Seeding.RANDOM)
 * hga().seeding((shop, encoding) -> List.of(new int[] {2, 0, 1}))
 * }</pre>
 */
@FunctionalInterface
public interface Seeding {
  /** None: the whole first population is random. */
  Seeding RANDOM = (shop, encoding) -> List.of();

  /** HybH's rotations of the job order, as published. */
  Seeding HYBH =
      (shop, encoding) -> {
        List<Job> order = new ArrayList<>(Hybh.create().jobOrder(shop));
        return Seeds.of(
            shop,
            rotation -> {
              Optional<int[]> genes = encoding.encode(shop, order);
              Collections.rotate(order, -1);
              return genes;
            });
      };

  /** The schedules of IBH's swap passes. */
  Seeding IBH =
      (shop, encoding) ->
          Seeds.of(shop, pass -> encoding.encode(Dispatcher.ibh().pass(shop, pass)));

  /** Returns the chromosomes to start with. They are made only as they are needed. */
  Iterable<int[]> seeds(Shop shop, Encoding encoding);
}
