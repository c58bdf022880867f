package altsym;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.group.Internal;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those on the floors before its own. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("altsym.group.."),
          List.of("altsym.perm..", "altsym.matrix..", "altsym.count.."),
          List.of("altsym.chain.."),
          List.of("altsym.recognition.."),
          List.of("altsym.structure.."),
          List.of("altsym.family.."),
          List.of("altsym.format.."),
          List.of("altsym"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("altsym");

  @Test
  void packagesKeepToTheirFloors() {
    List<String> all = FLOORS.stream().flatMap(List::stream).toList();
    noClasses().should().resideOutsideOfPackages(all.toArray(String[]::new)).check(CLASSES);
    for (List<String> floor : FLOORS) {
      for (String name : floor) {
        String[] forbidden =
            all.stream()
                .skip(all.indexOf(floor.get(0)))
                .filter(other -> !other.equals(name))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(CLASSES);
      }
    }
  }

  @Test
  void subPackagesHaveNoCycles() {
    slices().matching("altsym.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** A line may be added to the list with a new feature, but none may ever leave it or change. */
  @Test
  void thePublicInterfaceIsTheOneThatIsPromised() throws IOException {
    List<String> actual =
        CLASSES.stream()
            .map(JavaClass::reflect)
            .filter(ArchitectureTest::isPromised)
            .flatMap(ArchitectureTest::signatures)
            .map(line -> line.replaceAll("java\\.(lang|util|math)\\.|public |synchronized ", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), actual);
    assertEquals(
        Files.readAllLines(Path.of("src/test/resources/public-api.txt")),
        actual,
        "see target/public-api.txt");
  }

  private static boolean isPromised(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && !type.getPackage().isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            promised(type.getDeclaredFields()).map(Field::toGenericString),
            promised(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            promised(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(lines -> lines);
  }

  private static <M extends Member & AnnotatedElement> Stream<M> promised(M[] members) {
    return Arrays.stream(members)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !member.isAnnotationPresent(Internal.class))
        .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()));
  }
}
