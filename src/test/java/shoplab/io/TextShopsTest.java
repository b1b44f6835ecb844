package shoplab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shoplab.TestShops.EXAMPLE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shoplab.model.InputException;
import shoplab.model.Job;
import shoplab.model.Shop;

class TextShopsTest extends FileFixture {
  private static final String JOBS = "0 16 2 21 1 12¶0 15 1 20 2 9¶1 8 2 18 0 22¶";
  private static final String TAILLARD =
      "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound¶3 3 11 12 63 53¶Times¶16 21 12¶15 20 9¶8 18 22¶Machines¶1 3 2¶1 2 3¶2 3 1¶";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 3¶" + JOBS,
        "# a comment¶Gen's 3x3 example¶ 3\t3 # sizes¶¶" + JOBS,
        "3¶3¶" + JOBS,
        "3 3¶1 16 3 21 2 12¶1 15 2 20 3 9¶2 8 3 18 1 22",
        "3 3¶0 16 2 21¶1 12 0 15¶1 20 2 9 1¶8 2 18 0 22¶",
        "3 3¶0 16 2 21 1 12 -1 -1¶0 15 1 20 2 9 -1 -1¶1 8 2 18 0 22 -1 -1¶",
        "3 3¶0 16 2 21¶1 12 -1 -1¶0 15 1 20 2 9 -1 -1¶1 8 2 18 0 22 -1 -1¶",
        "3 3 1¶3 1 1 16 1 3 21 1 2 12¶3 1 1 15 1 2 20 1 3 9¶3 1 2 8 1 3 18 1 1 22¶",
        "3 3¶3 1 0 16 1 2 21 1 1 12¶3 1 0 15 1 1 20 1 2 9¶3 1 1 8 1 2 18 1 0 22¶",
        "J1: M1 16, M3 21, M2 12¶J2: M1 15, M2 20, M3 9¶J3: M2 8, M3 18, M1 22",
        "```text¶3 3¶" + JOBS + "```¶",
        TAILLARD
      })
  void eachLayoutGivesTheExampleWithoutANote(String text) {
    assertThat(read("a.txt", text)).isEqualTo(EXAMPLE);
    assertThat(notes()).isEmpty();
  }

  @Test
  void jobsMayBeUnevenAndRevisit() {
    assertThat(read("a.txt", "2 3¶0 1.5 2 0 0 30¶1 4¶"))
        .isEqualTo(Shop.parse("J1: M1 1.5, M3 0, M1 30; J2: M2 4"));
  }

  @Test
  void aFlexibleFileGivesAlternatives() {
    assertThat(read("a.fjs", "2 2 1,5¶2 2 1 5 2 6 1 2 3¶1 1 1 4¶"))
        .isEqualTo(Shop.parse("J1: M1 5 | M2 6, M2 3; J2: M1 4"));
  }

  @Test
  void oneOfManyIsChosenByNameOrNumber() {
    String file =
        file(
            "many.txt",
            "Two shops.¶+++++¶instance one¶+++++¶A 1x2 shop¶1 2¶0 5 1 6¶+++++¶ instance Two¶+++++¶3 3¶"
                + JOBS
                + "+++ EOF +++¶");
    assertThat(ShopFiles.readAll(file)).extracting(Shop::name).containsExactly("one", "Two");
    assertThat(ShopFiles.read(file + "#two")).isEqualTo(EXAMPLE);
    assertThat(ShopFiles.read(Path.of(file + "#2,open"))).isEqualTo(EXAMPLE.asOpen());
    assertThat(notes()).isEmpty();
    assertThat(ShopFiles.read(file).name()).isEqualTo("one");
    assertThat(notes()).contains("holds 2 shops; took the first", "#Two");
    assertThatThrownBy(() -> ShopFiles.read(file + "#3"))
        .hasMessageContaining("no shop \"3\". Choose from: one, Two.");
  }

  @Test
  void taillardsFlowShopIsKnownByItsSeed() {
    Shop bundled = Catalogue.instance("ta002");
    StringBuilder text =
        new StringBuilder(
            "number of jobs, number of machines, initial seed, upper bound and lower bound :¶20 5 379008056 1359 1290¶processing times :");
    for (int m = 0; m < 5; m++) {
      text.append('¶');
      for (Job job : bundled.jobs()) {
        text.append(' ').append(job.operations().get(m).ticks());
      }
    }
    assertThat(Catalogue.bestKnown(read("flow.txt", text.toString()))).hasValue(1359);
  }

  @Test
  void taillardsOpenShopHeadingsMakeAnOpenShop() {
    assertThat(read("a.txt", TAILLARD.replace("Times¶", "processing times :¶")))
        .isEqualTo(EXAMPLE.asOpen());
    assertThat(notes()).contains("#general");
  }

  @Test
  void aMatrixSaysHowItWasReadAndHowToChoose() {
    String text = "2 2¶30 40¶50 60¶";
    Shop byJobs = Shop.parse("J1: M1 30, M2 40; J2: M1 50, M2 60");
    assertThat(read("a.txt", text)).isEqualTo(byJobs);
    assertThat(notes()).contains("flow shop", "#open", "#rows=machines");
    assertThat(read("ta2x2_1os.txt", text)).isEqualTo(byJobs.asOpen());
    assertThat(notes()).contains("open shop, going by the file's name", "#flow");
    assertThat(read("a.txt#permutation,rows=machines", text))
        .isEqualTo(Shop.parse("J1: M1 30, M2 50; J2: M1 40, M2 60").asPermutation());
    assertThat(notes()).isEmpty();
    assertThat(read("a.txt", "3 2¶10 20 30¶40 50 60¶"))
        .isEqualTo(Shop.parse("J1: M1 10, M2 40; J2: M1 20, M2 50; J3: M1 30, M2 60"));
    assertThat(read("a.txt", "2 3 4¶5 6 7¶8 9 1¶").jobs()).hasSize(3);
  }

  @Test
  void twoReadingsAreBothNamed() {
    String text = "2 4¶0 3 2 4¶3 1 1 5¶";
    assertThat(read("a.txt", text).operations()).hasSize(4);
    assertThat(notes()).contains("read it as the standard format", "#matrix");
    assertThat(read("a.txt#matrix", text).operations()).hasSize(8);
    assertThat(read("a.txt", "1 3¶1 5 2 6¶").operation("J1.1").machine().name()).isEqualTo("M2");
    assertThat(notes()).contains("#from=1");
    assertThat(read("a.txt#from=1", "1 3¶1 5 2 6¶").operation("J1.1").machine().name())
        .isEqualTo("M1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 3¶0 16 2 21 1 12¶0 15 1 20 2 9¶ | line 3: the numbers end after 2 jobs, but line 1 promises 3",
        "3 3¶0 16 2 21 1 12¶0 15 1 20 2 9¶1 8 2 | line 4: machine 2 at the end of the line has no time",
        "3 3¶0 16 2 21 1 12¶0 15 1 20 2 9¶1 8 2 18 | line 4: the last job has 2 operations",
        "2 2¶0 5 1 6¶0 7 9 8¶ | line 3: the machine number is 9",
        "2 2¶0 5 1 -6¶0 7 1 8¶ | line 2: -6 is negative",
        "2 2¶0 5 1 6¶0 7 1 x8¶ | line 3: the value \"x8\" is not a number",
        "1 2¶0 5 1 6¶0 7 1 8¶ | line 3: more numbers follow the 1 job",
        "3 x 4¶5 6 7¶8 9 1¶ | line 1, column 2: the time \"x\"",
        "2000000000 5¶0 1¶ | line 1: the number of jobs is 2000000000",
        "2000000 100000¶0 1 2 3¶ | the numbers end after 1 job",
        "1 2¶0 99999999999999 1 99999999999999¶ | the times add up to",
        "2 2 1¶2 1 1 5 2 1¶1 1 1 4¶ | line 2: the line ends in operation 2 of 2",
        "instance a¶1x¶instance b¶1 1¶0 5¶ | line 2: \"1x\" should be the numbers of jobs and machines",
        "6 6¶ | promises 6 jobs, but none follows",
        "¶ ¶ | the file is empty"
      })
  void aFaultNamesTheFileTheLineAndTheValue(String text, String message) {
    assertThatThrownBy(() -> read("a.txt", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.txt: ")
        .hasMessageContaining(message);
  }
}
