package shoplab.model.internal;

import java.util.Random;
import java.util.SplittableRandom;

/** Where a seed becomes random numbers. */
public final class Seeded {
  private Seeded() {}

  /** Random's sequence is specified, but starts alike for nearby seeds, so the seed is mixed. */
  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
