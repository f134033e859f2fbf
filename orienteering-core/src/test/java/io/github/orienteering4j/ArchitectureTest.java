package io.github.orienteering4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.orienteering4j.";
  private static final List<String> LAYERS =
      List.of(
          "internal.storage",
          "internal.model",
          "terrain",
          "cost",
          "internal.grid",
          "internal.pricing",
          "internal.bound",
          "internal.line",
          "internal.search",
          "internal.choice",
          "internal.jump",
          "internal.work",
          "route",
          "tour",
          "internal.exact",
          "internal.text",
          "problem",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.orienteering4j");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    String[] packages = LAYERS.stream().map(layer -> ROOT + layer).toArray(String[]::new);
    noClasses().should().resideOutsideOfPackages(packages).check(CLASSES);
    for (int i = 0; i < packages.length - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(packages[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheCommandStartsThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "cli")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ForkJoinPool.class)
        .orShould()
        .callMethod(Thread.class, "start")
        .check(CLASSES);
  }

  @Test
  void publicFieldsAreFinal() {
    fields().that().arePublic().should().beFinal().check(CLASSES);
  }
}
