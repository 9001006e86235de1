package p3d;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.analysis.DraftTrial;
import p3d.input.InputException;
import p3d.input.text.Patterson;
import p3d.model.text.Words;
import p3d.output.html.Assets;
import p3d.output.html.Html;
import p3d.output.json.EntryPerLine;
import p3d.planner.Planner;
import p3d.search.timefold.model.OpenRange;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("p3d");

  /** jte puts every template under one package, but these are part of {@code classic.write}. */
  private static final String CLASSIC_TEMPLATES = "p3d.output.html.generated.classic";

  /** It tries out the workbook that it writes, so it stands above the rest of {@code input}. */
  private static final String IMPORTS = "p3d.input.imports";

  private static final List<String> PACKAGES =
      List.of(
          "model",
          "graph",
          "check",
          "bounds",
          "tuning",
          "placement",
          "construction",
          "past",
          "ortools",
          "search",
          "explain",
          "replan",
          "forecast",
          "scenario",
          "reasons",
          "analysis",
          "milp",
          "thesis",
          "planner",
          "input",
          "output",
          "classic",
          "web",
          "cli");

  @ParameterizedTest
  @CsvSource({
    "model, ''",
    "files, ''",
    "ortools, ''",
    "check, model",
    "graph, model",
    "bounds, model graph",
    "tuning, model",
    "past, model graph check",
    "placement, model graph bounds tuning",
    "construction, model graph bounds tuning placement",
    "milp, model graph bounds tuning placement construction ortools",
    "search, model graph bounds tuning past placement construction milp ortools planner",
    "explain, model graph check bounds tuning placement construction ortools search planner",
    "replan, model graph check bounds tuning past placement construction search explain planner",
    "forecast, model graph bounds tuning placement",
    "scenario, model graph forecast check past placement construction search explain replan planner",
    "reasons, model graph bounds tuning placement explain planner scenario",
    "analysis, model graph check bounds tuning past placement construction milp ortools search explain thesis planner",
    "thesis, model ortools",
    "planner, model tuning past search explain replan",
    "input, model",
    "output, model planner forecast reasons",
    "web, model check planner scenario past explain forecast input output",
    "cli, model forecast check tuning past planner scenario reasons analysis input output thesis classic web"
  })
  void packageUsesOnlyWhatItMay(String user, String allowed) {
    String[] forbidden =
        PACKAGES.stream()
            .filter(name -> !name.equals(user) && !List.of(allowed.split(" ", -1)).contains(name))
            .map(name -> "p3d." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("p3d." + user + "..")
        .and()
        .resideOutsideOfPackages(CLASSIC_TEMPLATES, IMPORTS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .allowEmptyShould(true)
        .check(SOURCE);
  }

  /** They take only options and results from its package. */
  @Test
  void theEnginesDoNotCallThePublicFace() {
    noClasses()
        .that()
        .resideInAnyPackage("p3d.search..", "p3d.explain..", "p3d.replan..", "p3d.scenario..")
        .should()
        .dependOnClassesThat(belongToAnyOf(Planner.class))
        .check(SOURCE);
  }

  @Test
  void importsTakeOnlyATrialFromThePlanner() {
    classes()
        .that()
        .resideInAPackage(IMPORTS)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("p3d..")
                .or(resideInAnyPackage("p3d.model..", "p3d.input..", "p3d.files"))
                .or(belongToAnyOf(DraftTrial.class)))
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAnyPackage("p3d.input..", "p3d.planner..", "p3d.analysis..")
        .and()
        .resideOutsideOfPackage(IMPORTS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(IMPORTS)
        .check(SOURCE);
  }

  @Test
  void classicTakesOnlyHelpersFromTheRest() {
    classes()
        .that()
        .resideInAnyPackage("p3d.classic..", CLASSIC_TEMPLATES)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("p3d..")
                .or(
                    resideInAnyPackage(
                        "p3d.classic..",
                        "p3d.ortools..",
                        "p3d.output.disk",
                        "p3d.output.html.generated.."))
                .or(
                    belongToAnyOf(
                        Assets.class,
                        Html.class,
                        EntryPerLine.class,
                        InputException.class,
                        OpenRange.class,
                        Patterson.class,
                        Words.class)))
        .check(SOURCE);
  }

  @Test
  void classicCheckerTakesOnlyDataFromItsModel() {
    classes()
        .that()
        .resideInAnyPackage("p3d.classic.check..", "p3d.classic.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "p3d.classic.check..", "p3d.classic.model..", "java..", "org.jspecify..", "")
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAPackage("p3d.classic.check..")
        .should()
        .accessTargetWhere(
            describe("the model works it out", access -> isLogic(access, "p3d.classic.model")))
        .check(SOURCE);
  }

  @Test
  void everyMoveWaitsForAScanner() {
    noClasses()
        .that()
        .resideOutsideOfPackage("p3d.files")
        .should()
        .callMethod(Files.class, "move", Path.class, Path.class, CopyOption[].class)
        .orShould()
        .callMethod(File.class, "renameTo", File.class)
        .check(SOURCE);
  }

  @Test
  void modelUsesOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("p3d.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("p3d.model..", "java..", "org.jspecify..", "")
        .check(SOURCE);
  }

  /** A fault in anything that the model works out would mislead engines and checker alike. */
  @Test
  void checkerTakesOnlyDataFromTheModel() {
    noClasses()
        .that()
        .resideInAPackage("p3d.check..")
        .should()
        .accessTargetWhere(
            describe("the model works it out", access -> isLogic(access, "p3d.model")))
        .check(SOURCE);
  }

  private static boolean isLogic(JavaAccess<?> access, String model) {
    JavaClass owner = access.getTargetOwner();
    String member = access.getTarget().getName();
    boolean isData =
        owner.isEnum()
            || (owner.isRecord()
                && (owner.tryGetField(member).filter(ArchitectureTest::isComponent).isPresent()
                    || List.of("<init>", "equals", "withHistory").contains(member)));
    return owner.getPackageName().startsWith(model)
        && !isData
        && !owner.isEquivalentTo(Words.class);
  }

  private static boolean isComponent(JavaField field) {
    return !field.getModifiers().contains(JavaModifier.STATIC);
  }

  @ParameterizedTest
  @CsvSource({
    "ai.timefold.., p3d.search.timefold.. p3d.classic.search..",
    "com.google.ortools.., p3d.milp.. p3d.thesis.. p3d.ortools.. p3d.classic.cp.. p3d.classic.milp..",
    "org.mpxj.., p3d.input.imports p3d.output.mspdi",
    "picocli.., p3d.cli..",
    "io.javalin.., p3d.web..",
    "org.eclipse.jetty.., p3d.web..",
    "jakarta.servlet.., p3d.web..",
    "org.apache.poi.., p3d.input.. p3d.output.."
  })
  void libraryStaysInItsPackages(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(homes.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(SOURCE);
  }

  @Test
  void thePartsOfTheWebFormNoCycle() {
    slices().matching("p3d.web.(*)..").should().beFreeOfCycles().check(SOURCE);
  }
}
