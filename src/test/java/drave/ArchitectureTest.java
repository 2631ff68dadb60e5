package drave;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which package may use which, as docs/development.md draws it. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("drave");

  @ParameterizedTest
  @CsvSource({
    "season, ''",
    "event, season",
    "plan, season",
    "ledger, season event plan",
    "planner, season plan",
  })
  void theCoreUsesOnlyWhatLiesBelowIt(String name, String below) {
    Set<String> used = new TreeSet<>();
    CLASSES.stream()
        .filter(type -> topPackage(type).equals(name))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
        .filter(type -> type.getPackageName().startsWith("drave."))
        .forEach(type -> used.add(topPackage(type)));
    assertThat(used).contains(name).isSubsetOf((name + " " + below).split(" ", -1));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("drave.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheSolverPackageUsesOrTools() {
    confine("com.google.ortools..", "drave.planner.solver..");
  }

  @Test
  void onlyTheEdgesUseKafka() {
    confine("org.apache.kafka..", "drave.kafka..", "drave.cli..");
  }

  @Test
  void onlyTheEdgesUseQuarkus() {
    confine("io.quarkus..", "drave.web..", "drave.cli..");
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                .map(each -> each.getName()))
        .isEmpty();
  }

  private static void confine(String library, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  private static String topPackage(JavaClass type) {
    return (type.getPackageName() + ".").split("\\.", -1)[1];
  }
}
