package shoplab.cli;

import java.io.File;
import java.util.List;
import shoplab.io.Catalogue;
import shoplab.io.ShopFiles;
import shoplab.model.InputException;
import shoplab.model.Shop;
import shoplab.model.internal.Words;

/** The NAME|FILE of a command: a file, or else a bundled instance. */
final class ShopArgument {
  private static final List<String> ROUTINGS = List.of("flow", "general", "permutation", "open");

  private ShopArgument() {}

  /** Loads it. As a file's name may, an instance's name may end in a choice such as #open. */
  static Shop load(String given) {
    String[] parts = given.split("#", 2);
    if (!parts[0].matches("[\\w -]*") || new File(parts[0]).isFile() || new File(given).isFile()) {
      return ShopFiles.read(given);
    }
    Shop shop = Catalogue.instance(parts[0]);
    return parts.length == 1
        ? shop
        : switch (Words.key(parts[1])) {
          case "flow", "general" -> shop.asGeneral();
          case "permutation" -> shop.asPermutation();
          case "open" -> shop.asOpen();
          default ->
              throw new InputException(Words.unknown("choice", parts[1], ROUTINGS)).at(shop.name());
        };
  }
}
