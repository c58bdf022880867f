package altsym;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only core, and those on the floors before its own. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("altsym.runner.."),
          List.of("altsym.sweep..", "altsym.table..", "altsym.batch..", "altsym.bench.."),
          List.of("altsym.report..", "altsym.sql.."),
          List.of("altsym.query.."),
          List.of("altsym.cli.."));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("altsym");

  @Test
  void packagesKeepToTheirFloors() {
    List<String> all = FLOORS.stream().flatMap(List::stream).toList();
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

  @Test
  void jobsDoNotKnowSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("altsym.runner.spark", "altsym.sql", "altsym.query")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }

  /** Their types differ between Scala 2.12 and 2.13, and so between Spark 3.5 and 4. */
  @Test
  void nothingUsesScalasCollections() {
    for (JavaClass type : CLASSES) {
      for (JavaCodeUnitAccess<?> call : type.getCodeUnitAccessesFromSelf()) {
        String signature = call.getTarget().getFullName() + call.getTarget().getRawReturnType();
        assertFalse(signature.contains("scala.collection"), call::getDescription);
      }
    }
  }
}
