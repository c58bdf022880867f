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
  /**
   * An area is a package of the API together with its namesake under {@code altsym.internal}. It
   * may use only the areas on the floors before its own.
   */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("task"),
          List.of("number", "explain"),
          List.of("group"),
          List.of("perm", "matrix", "count"),
          List.of("chain"),
          List.of("recognition"),
          List.of("structure"),
          List.of("family"),
          List.of("format"),
          List.of(""),
          List.of("experiment"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("altsym");

  @Test
  void packagesKeepToTheirFloors() {
    List<String> all = FLOORS.stream().flatMap(List::stream).toList();
    noClasses().should().resideOutsideOfPackages(packages(all.stream())).check(CLASSES);
    for (List<String> floor : FLOORS) {
      for (String area : floor) {
        String[] forbidden =
            packages(
                all.stream().skip(all.indexOf(floor.get(0))).filter(other -> !other.equals(area)));
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(area)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(CLASSES);
      }
    }
  }

  private static String[] packages(Stream<String> areas) {
    return areas
        .flatMap(
            area ->
                area.isEmpty()
                    ? Stream.of("altsym")
                    : Stream.of("altsym." + area + "..", "altsym.internal." + area + ".."))
        .toArray(String[]::new);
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
            // Only later releases of Java print "sealed".
            .map(
                line ->
                    line.replaceAll("java\\.(lang|util|math)\\.|public |synchronized |sealed ", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), actual);
    List<String> promised = Files.readAllLines(Path.of("src/test/resources/public-api.txt"));
    assertEquals(List.of(), without(promised, actual), "promised, but gone");
    assertEquals(List.of(), without(actual, promised), "not listed; see target/public-api.txt");
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  private static boolean isPromised(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && !type.getPackageName().startsWith("altsym.internal.")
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
