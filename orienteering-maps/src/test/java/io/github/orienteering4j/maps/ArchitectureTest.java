package io.github.orienteering4j.maps;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.orienteering4j.maps");

  @Test
  void packagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("io.github.orienteering4j.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    List<String> order =
        Stream.of(
                ".internal.text",
                ".internal.work",
                ".internal.geo",
                ".internal.raster",
                ".internal.tiff",
                ".internal.plaingrid",
                ".internal.mosaic",
                ".internal.sampling",
                ".internal.vector",
                ".internal.drawing",
                ".internal.symbols",
                ".internal.contour",
                ".internal.course",
                ".internal.terrain",
                ".internal.overlay",
                ".internal.placing",
                ".internal.build",
                ".internal.noroute",
                ".internal.site",
                ".internal.event",
                ".internal.analysis",
                ".internal.picture",
                ".internal.output",
                ".internal.html",
                "",
                ".cli")
            .map(name -> "io.github.orienteering4j.maps" + name)
            .toList();
    ArchRuleDefinition.classes()
        .should()
        .resideInAnyPackage(order.toArray(String[]::new))
        .check(CLASSES);
    for (int i = 1; i < order.size(); i++) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(order.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(i, order.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theRootHoldsOnlyPublicTypes() {
    ArchRuleDefinition.classes()
        .that()
        .resideInAPackage("io.github.orienteering4j.maps")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandUsesPicocli() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void nothingNeedsAFont() {
    ArchRuleDefinition.noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.awt\\.[Ff]ont.*")
        .check(CLASSES);
  }
}
