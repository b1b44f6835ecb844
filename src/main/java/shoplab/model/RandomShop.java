package shoplab.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shoplab.model.internal.Seeded;

/** Seeded random shops, in which every job visits every machine once. */
final class RandomShop {
  private RandomShop() {}

  static Shop of(int jobs, int machines, long seed, boolean shuffleRoutes) {
    if (jobs < 1
        || machines < 1
        || machines > Shop.MAX_MACHINES
        || (long) jobs * machines > Shop.MAX_OPERATIONS) {
      throw new InputException(
          "A random shop needs at least one job, 1 to "
              + Shop.MAX_MACHINES
              + " machines and "
              + Shop.MAX_OPERATIONS
              + " operations at most, not "
              + jobs
              + " jobs on "
              + machines
              + " machines.");
    }
    Random random = Seeded.random(seed);
    String[] names =
        IntStream.rangeClosed(1, machines).mapToObj(m -> "M" + m).toArray(String[]::new);
    ShopBuilder builder =
        Shop.builder().name("random-" + jobs + "x" + machines + "-" + seed).machines(names);
    List<String> route = Arrays.asList(names);
    for (int j = 1; j <= jobs; j++) {
      builder.job("J" + j);
      if (shuffleRoutes) {
        Collections.shuffle(route, random);
      }
      for (String machine : route) {
        builder.operation(machine, 1 + random.nextInt(99));
      }
    }
    return builder.build();
  }
}
