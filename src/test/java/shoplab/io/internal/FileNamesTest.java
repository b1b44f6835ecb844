package shoplab.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void aTildeIsTheHomeFolderAsItIsForReading() {
    assertThat((Object) FileNames.path("~/plan.csv"))
        .isEqualTo(Path.of(System.getProperty("user.home"), "plan.csv"));
  }

  @Test
  void aNameThatCannotBeAPathIsRefused() {
    assertThatThrownBy(() -> FileNames.path(" ")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> FileNames.path("a\0b"))
        .hasMessageContaining("\"a b\" cannot be the name");
  }
}
