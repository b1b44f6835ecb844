package shoplab.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shoplab.TestShops;
import shoplab.io.ResultFiles;
import shoplab.io.ScheduleFiles;
import shoplab.io.ShopFiles;
import shoplab.model.InputException;
import shoplab.solve.Result;
import shoplab.solve.dispatch.Hybh;

class ExportTest {
  private static final Result RESULT = Hybh.create().solve(TestShops.EXAMPLE);

  @TempDir Path folder;

  @Test
  void aPngHasTheJobsColoursAtTwiceTheSize() throws IOException {
    BufferedImage image = ImageIO.read(Export.write(RESULT, folder.resolve("plan.PNG")).toFile());
    assertThat(image.getWidth()).isEqualTo(1800);
    Set<Integer> colours =
        Arrays.stream(image.getRGB(0, 0, 1800, image.getHeight(), null, 0, 1800))
            .distinct()
            .mapToObj(rgb -> rgb & 0xffffff)
            .collect(Collectors.toSet());
    assertThat(colours).contains(0x56b4e9, 0xe69f00, 0x009e73, 0x1f2630);
  }

  @Test
  void aReportHoldsItsOwnScriptChartsAndTables() throws IOException {
    String page = Files.readString(Export.write(RESULT, folder.resolve("report.html")));
    String body = page.substring(0, page.indexOf("<script>"));
    assertThat(body)
        .contains("<svg", "Machine log", "Criteria")
        .doesNotContain("src=", "href='http");
    assertThat(page.length() - body.length()).isGreaterThan(1_000_000);
  }

  @Test
  void otherExtensionsGoToTheFileFormats() throws IOException {
    assertThat(ShopFiles.read(Export.write(TestShops.EXAMPLE, folder.resolve("shop.csv"))))
        .isEqualTo(TestShops.EXAMPLE);
    assertThat(ResultFiles.read(Export.write(RESULT, folder.resolve("result.json"))).schedule())
        .isEqualTo(RESULT.schedule());
    assertThat(
            ScheduleFiles.read(
                TestShops.EXAMPLE, Export.write(RESULT, folder.resolve("plan.xlsx"))))
        .isEqualTo(RESULT.schedule());
    assertThat(Files.readString(Export.write(RESULT, folder.resolve("plan.tex"))))
        .contains("tabular", "J3");
    assertThat(Files.readString(Export.write(List.of(RESULT), folder.resolve("runs.md"))))
        .contains("hybh");
  }

  @Test
  void aFormatThatCannotHoldTheValueIsRefusedAndTheOldFileStays() throws IOException {
    Path file = Files.writeString(folder.resolve("chart.csv"), "old");
    assertThatThrownBy(() -> Export.write(Gantt.of(RESULT), file))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("one of .svg, .png, .html.");
    assertThatThrownBy(() -> Export.write(RESULT.history(), folder.resolve("x.png")))
        .hasMessageContaining(".csv");
    assertThatThrownBy(() -> Export.write(42, file)).hasMessageContaining("Integer");
    assertThat(file).hasContent("old");
  }
}
