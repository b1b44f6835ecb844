package shoplab.solve.local;

import shoplab.TestShops;
import shoplab.TestShops.Kind;
import shoplab.model.Shop;

/** Awkward shops that are as large as enumeration takes in a few milliseconds. */
final class SmallShops {
  private SmallShops() {}

  static Shop of(Kind kind, long seed) {
    return switch (kind) {
      case JOB -> TestShops.awkward(kind, seed, 4, 3);
      case FLEXIBLE, OPEN, FLOW, PERMUTATION -> TestShops.awkward(kind, seed, 3, 3);
      case FLEXIBLE_OPEN -> TestShops.awkward(kind, seed, 3, 2);
      case SINGLE, PARALLEL -> TestShops.awkward(kind, seed, 6, 3);
    };
  }
}
