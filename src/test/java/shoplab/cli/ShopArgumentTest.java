package shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shoplab.io.Catalogue;
import shoplab.model.Routing;
import shoplab.model.Shop;

class ShopArgumentTest {
  @Test
  void itTakesAFileOrABundledName(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("ft06"), "A: Saw 3");
    assertThat(ShopArgument.load(file.toString())).isEqualTo(Shop.parse("A: Saw 3"));
    assertThat(Catalogue.bestKnown(ShopArgument.load("CAR5#permutation"))).hasValue(7720);
    assertThat(ShopArgument.load("ft06#open").routing()).isEqualTo(Routing.OPEN);
    assertThat(ShopArgument.load("ta001#flow").routing()).isEqualTo(Routing.GENERAL);
    assertThatThrownBy(() -> ShopArgument.load("ft6")).hasMessageContaining("nearest are: ft06");
    assertThatThrownBy(() -> ShopArgument.load(file + ".txt"))
        .hasMessageContaining("There is no file \"ft06.txt\". Choose from: ft06.");
    assertThatThrownBy(() -> ShopArgument.load("ft06#open,flow"))
        .hasMessageContaining("no choice \"open,flow\"");
  }
}
