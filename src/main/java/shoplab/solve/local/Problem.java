package shoplab.solve.local;

import java.util.Optional;
import shoplab.model.Criterion;
import shoplab.model.Objective;
import shoplab.model.Routing;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.internal.FlatShop;
import shoplab.solve.local.internal.Grain;

/** A shop in the int times of the makespan searches. Threads share it, and never write to it. */
final class Problem {
  final FlatShop flat;
  final Grain grain;
  final int size;
  final boolean open;
  final boolean flexible;
  final int[] release;
  final int[] alternativeTime;

  Problem(Shop shop) {
    flat = new FlatShop(shop);
    grain = new Grain(flat);
    size = flat.operations;
    open = shop.routing() == Routing.OPEN;
    flexible = shop.isFlexible();
    release = grain.units(flat.release);
    alternativeTime = grain.units(flat.alternativeTime);
  }

  /** Returns why a search of machine orders for the least makespan cannot take a task. */
  static Optional<String> objection(String solver, Shop shop, Objective objective) {
    if (objective != Criterion.MAKESPAN) {
      return Optional.of(
          solver + " minimises only the makespan, not " + objective + ". Use annealing().");
    }
    if (shop.routing() == Routing.PERMUTATION) {
      return Optional.of(
          solver
              + " orders each machine by itself, but "
              + Words.quote(shop.name())
              + " is a permutation flow shop. Use iteratedGreedy(), or let jobs overtake with shop.asGeneral().");
    }
    return Optional.empty();
  }
}
