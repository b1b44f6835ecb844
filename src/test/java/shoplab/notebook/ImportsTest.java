package shoplab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shoplab.notebook.internal.Prelude;

/** A name that two default imports bring cannot be used by its simple name at all. */
class ImportsTest {
  private static final List<String> KERNEL_PACKAGES =
      List.of(
          "java.lang",
          "java.io",
          "java.math",
          "java.net",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.prefs",
          "java.util.regex");

  private static final List<JavaClass> PUBLIC_TYPES =
      new ClassFileImporter()
              .withImportOption(location -> !location.contains("Test"))
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .importPackages("shoplab")
              .stream()
              .filter(
                  type ->
                      type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
              .filter(
                  type ->
                      !type.getPackageName().matches("shoplab|.*\\.(internal|cli|notebook)\\b.*"))
              .toList();

  private static Stream<String> imported(String prefix) {
    return Prelude.imports().stream()
        .filter(line -> line.matches(prefix + "\\S+\\.\\*;"))
        .map(line -> line.substring(prefix.length(), line.length() - ".*;".length()));
  }

  private static boolean isPublic(String name) {
    try {
      return Modifier.isPublic(
          Class.forName(name, false, ImportsTest.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  @Test
  void everyPublicTypeIsImportedUnderANameOfItsOwn() {
    List<String> packages = Stream.concat(KERNEL_PACKAGES.stream(), imported("import ")).toList();
    assertThat(PUBLIC_TYPES)
        .hasSizeGreaterThan(30)
        .allSatisfy(
            type ->
                assertThat(
                        packages.stream()
                            .filter(name -> isPublic(name + "." + type.getSimpleName())))
                    .as(type.getSimpleName())
                    .containsExactly(type.getPackageName()));
  }

  @Test
  void everyConstantHasANameOfItsOwn() throws ClassNotFoundException {
    List<String> constants = new ArrayList<>();
    for (String type : imported("import static ").toList()) {
      Arrays.stream(Class.forName(type).getFields()).map(Field::getName).forEach(constants::add);
    }
    assertThat(constants).contains("SPT", "ACTIVE", "MAKESPAN", "mean").doesNotHaveDuplicates();
  }
}
