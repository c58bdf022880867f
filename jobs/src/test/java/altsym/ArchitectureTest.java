package altsym;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only core, and those on the floors before its own. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("altsym.runner.."),
          List.of("altsym.sweep..", "altsym.table..", "altsym.batch..", "altsym.bench.."),
          List.of("altsym.report..", "altsym.peers.."),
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
  void onlyTheRunnerKnowsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("altsym.runner..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }
}
