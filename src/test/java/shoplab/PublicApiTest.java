package shoplab;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What is public keeps working in later releases. The file lists it; a line may be added, and never
 * removed or changed. The list of today's code is written to target/public-api.txt, to copy from.
 */
class PublicApiTest {
  @Test
  void theListedApiIsExactlyWhatIsPublic() throws IOException {
    Set<String> api = new TreeSet<>();
    for (JavaClass each : ArchitectureTest.MAIN) {
      Class<?> type = each.reflect();
      if (isPublished(type)) {
        Stream.of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(PublicApiTest::isPublished)
            .map(PublicApiTest::signature)
            .forEach(api::add);
      }
    }
    Files.write(Path.of("target/public-api.txt"), api);
    assertThat(api)
        .hasSameElementsAs(Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
  }

  /** The command line is published through its flags, not its classes. */
  private static boolean isPublished(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getName().matches(".*\\.(internal|cli)\\..*")
        && (type.getEnclosingClass() == null || isPublished(type.getEnclosingClass()));
  }

  private static boolean isPublished(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !Set.of("equals", "hashCode", "toString", "valueOf").contains(member.getName());
  }

  private static String signature(Member member) {
    String generic =
        member instanceof java.lang.reflect.Executable call
            ? call.toGenericString()
            : ((java.lang.reflect.Field) member).toGenericString();
    String owner = member.getDeclaringClass().getName();
    return owner
        + ": "
        + generic
            .replace(owner + ".", "")
            .replaceAll("\\b(public|final|synchronized) |([a-z]+\\.)+(?=[A-Z])", "");
  }
}
