package org.graetz;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.wall.WallCondition;
import org.graetz.report.Report;
import org.graetz.report.render.Publisher;
import org.graetz.report.render.Terminal;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.duct.DuctSolver;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.DrivenFlow;
import org.graetz.study.sweep.SweepRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.graetz");

  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource({
    "model, model mesh",
    "result, result model",
    "linalg, linalg",
    "mesh, mesh",
    "fem, fem mesh linalg",
    "solver, solver result model fem mesh linalg",
    "analytic, analytic result model",
    "study, study analytic solver result model fem mesh linalg",
    "io, io study solver result model fem mesh linalg",
    "report, report io study solver result model fem mesh",
    "job, job report io study solver result model",
    "cli, cli job report io study solver result model mesh"
  })
  void eachLayerUsesOnlyThoseBelowIt(String layer, String allowed) {
    String[] packages =
        Stream.of(allowed.split(" ", -1))
            .map(name -> "org.graetz." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.graetz." + layer + "..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.graetz..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.graetz.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void filesAndReportsSolveNothing() {
    noClasses()
        .that()
        .resideInAnyPackage("org.graetz.io..", "org.graetz.report..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            FiniteElements.class,
            MeshSolver.class,
            DuctSolver.class,
            DrivenFlow.class,
            FemSettings.class,
            CaseRunner.class,
            SweepRun.class)
        .check(PRODUCT);
  }

  @Test
  void onlyTheWallTypesAndTheirKeysKnowAWallsKind() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.graetz.model.wall", "org.graetz.io.casefile")
        .should()
        .dependOnClassesThat()
        .implement(WallCondition.class)
        .check(PRODUCT);
  }

  /** These keep state between calls, so threads must not share one. */
  @Test
  void noSolverOrFactoryOfCommonsMathIsStatic() {
    noFields()
        .that()
        .areStatic()
        .should()
        .haveRawType(
            JavaClass.Predicates.resideInAPackage("org.apache.commons.math3..")
                .and(HasName.Predicates.nameMatching(".*(Factory|Solver|Optimizer|Regression)")))
        .check(PRODUCT);
  }

  @Test
  void noPackageHasMoreThanAboutTwentyFiles() {
    Map<String, Long> counts =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(counts)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(22));
  }

  @Test
  void thePackagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.graetz.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void aReportOnlyBuildsItsDocument() {
    noClasses()
        .that()
        .implement(Report.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Publisher.class, Terminal.class)
        .check(PRODUCT);
  }
}
