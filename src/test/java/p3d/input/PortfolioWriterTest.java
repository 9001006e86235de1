package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.DataValidationEvaluator;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.model.Actual;
import p3d.model.Dependency;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;

class PortfolioWriterTest {
  private static final LocalDate START = LocalDate.of(2027, 1, 4);

  @TempDir Path folder;

  static Stream<Portfolio> portfolios() throws InputException {
    return Stream.of(
        PortfolioReader.read(FormatVersionOneTest.FIXTURES.resolve("version-1")),
        PortfolioGenerator.generate(new PortfolioGenerator.Options(30, 0, 1.2, 1, 0.5, 0.5, 0.5)),
        PortfolioGenerator.generate(
            new PortfolioGenerator.Options(30, 0, 1.2, 1, 0.5, 0.5, 0.5, 0.5)),
        PortfolioReader.read(Path.of("data/consultancy")),
        awkward(),
        awkwardLinks());
  }

  /** Names that look like formulas, numbers, lists, escapes and markers. */
  private static Portfolio awkward() {
    List<String> names =
        List.of(
            "=1+1", "-", "'@x", "007", "a; b", "\"q\", r", "a_x0041_", "<b>&", "日本語", "Level:2");
    List<Person> people = new ArrayList<>(List.of(new Person("Idle", Map.of(), 0, null, null)));
    List<Task> tasks = new ArrayList<>();
    for (String name : names) {
      people.add(new Person(name, Map.of(name, 1.125), 40, null, null));
      Need need = new Need(name, 100 / 3.0, 1.125, List.of(name), 0.125);
      tasks.add(new Task(name, List.of(need), names.subList(0, tasks.size()), -1, null));
    }
    return Portfolio.of(
        people,
        List.of(Project.of("+cmd", "=A1", START, tasks)),
        List.of(),
        Settings.builder(START)
            .remainingAsOf(START.minusDays(3))
            .dayStarts(LocalTime.of(7, 45))
            .timeZone(ZoneId.of("America/New_York"))
            .build());
  }

  /** The same names, as groups and in links of every kind. */
  private static Portfolio awkwardLinks() {
    Portfolio plain = awkward();
    Project first = plain.projects().get(0);
    List<Task> tasks = new ArrayList<>();
    for (Task task : first.tasks()) {
      List<Dependency> links =
          List.of(
              Dependency.on(first.name(), task.name()),
              new Dependency(first.name(), task.name(), true, -1.125));
      tasks.add(task.toBuilder().links(links).maxLoad(0.125).build());
    }
    Project second = Project.builder("a; b > c", START, tasks).after(List.of(first.name())).build();
    List<Person> people =
        plain.people().stream()
            .map(person -> person.toBuilder().groups(List.of("x; y", "=z")).build())
            .toList();
    return plain.toBuilder()
        .people(people)
        .projects(List.of(first, second))
        .actuals(
            List.of(
                Actual.of("=1+1", "+cmd", "007", START, 7.5),
                Actual.of("Gone", "Old", "a; b", START, 0).withRole("-")))
        .leave(
            List.of(
                Leave.builder(START).person("x; y").build(),
                Leave.builder(START).person("a; b").build()))
        .build();
  }

  @Test
  void csvHasNoAdditionThatIsNotUsed() throws IOException {
    PortfolioWriter.writeCsv(
        PortfolioGenerator.generate(new PortfolioGenerator.Options(3, 0, 1, 1, 0, 0, 0)), folder);

    assertThat(Files.readString(folder.resolve("tasks.csv")))
        .startsWith("Project,Task,Role,Hours,After,Lag,Max people,People,Remaining\n");
    assertThat(Files.readString(folder.resolve("settings.csv")))
        .contains("Plan start")
        .doesNotContain("Pad small tasks");
  }

  @ParameterizedTest(name = "portfolio {index}")
  @MethodSource("portfolios")
  void whatIsWrittenReadsBackTheSame(Portfolio portfolio) throws Exception {
    PortfolioWriter.writeCsv(portfolio, folder.resolve("new/csv"));
    PortfolioWriter.writeWorkbook(portfolio, folder.resolve("book.xlsx"));

    assertThat(PortfolioReader.read(folder.resolve("new/csv"))).isEqualTo(portfolio);
    assertThat(PortfolioReader.read(folder.resolve("book.xlsx"))).isEqualTo(portfolio);
  }

  @Test
  void nameThatLooksLikeAFormulaStaysText() throws IOException {
    PortfolioWriter.writeCsv(awkward(), folder);
    PortfolioWriter.writeWorkbook(awkward(), folder.resolve("book.xlsx"));

    assertThat(Files.readString(folder.resolve("people.csv"))).contains("\n'=1+1,");
    try (XSSFWorkbook workbook = open(folder.resolve("book.xlsx"))) {
      assertThat(workbook.getSheet("People").getRow(2).getCell(0).getCellType())
          .isEqualTo(CellType.STRING);
    }
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path mine = Files.writeString(folder.resolve("leave.csv"), "mine");

    assertThatThrownBy(() -> PortfolioWriter.writeCsv(awkward(), folder))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> PortfolioWriter.writeWorkbook(awkward(), mine))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> PortfolioWriter.writeTemplate(mine))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(mine).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("leave.csv");
  }

  @Test
  void templateFillsAndExplainsEverySheet() throws Exception {
    Path file = folder.resolve("template.xlsx");
    PortfolioWriter.writeTemplate(file);
    List<String> notes = new ArrayList<>();

    Portfolio template = PortfolioReader.read(file, notes::add);

    assertThat(template.projects()).hasSize(4);
    EveryRule.isUsedBy(template);
    EveryRule.andContractIsUsedBy(template);
    assertThat(notes).isNotEmpty().allMatch(note -> note.contains("hidden columns count too"));
    try (XSSFWorkbook workbook = open(file)) {
      List<Sheet> visible = new ArrayList<>();
      workbook.forEach(visible::add);
      visible.removeIf(sheet -> workbook.isSheetHidden(workbook.getSheetIndex(sheet)));
      assertThat(visible)
          .extracting(Sheet::getSheetName)
          .containsExactly(
              "People", "Projects", "Tasks", "Types", "Leave", "Actuals", "History ", "Settings");
      for (Sheet sheet : visible) {
        assertThat(sheet.getLastRowNum()).isGreaterThanOrEqualTo(3);
        assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
        assertThat(sheet.getDataValidations()).isNotEmpty();
        assertThat(
                IntStream.range(0, sheet.getRow(0).getLastCellNum())
                    .filter(column -> !sheet.isColumnHidden(column)))
            .hasSizeLessThan(7);
        for (Cell heading : sheet.getRow(0)) {
          assertThat(heading.getCellComment() != null)
              .isEqualTo(!heading.getStringCellValue().matches("Meaning|\\+ above.*"));
        }
      }
      assertThat(workbook.getSheet("Projects").getRow(1).getCell(1).getLocalDateTimeCellValue())
          .isEqualTo(START.atStartOfDay());
    }
  }

  @Test
  void dropDownsGrowWithTheSheets() throws IOException {
    Path file = folder.resolve("template.xlsx");
    PortfolioWriter.writeTemplate(file);
    try (XSSFWorkbook workbook = open(file)) {
      Row person = workbook.getSheet("People").createRow(7);
      person.createCell(0).setCellValue("Person G");
      person.createCell(1).setCellValue("tester;Data engineer: 1,5\nDeveloper: web");
      workbook.getSheet("Types").createRow(9).createCell(0).setCellValue("Audit");

      XSSFFormulaEvaluator formulas = new XSSFFormulaEvaluator(workbook);
      // Row by row, because each count rests on the one above.
      workbook.getSheet("p3d_choices").forEach(row -> formulas.evaluate(row.getCell(2)));
      DataValidationEvaluator dropDowns = new DataValidationEvaluator(workbook, formulas);

      for (String cell : List.of("Tasks!C9", "Types!C9", "People!B9", "Settings!B4")) {
        assertThat(choices(dropDowns, cell))
            .containsExactly(
                "Project manager",
                "Designer",
                "Developer",
                "Tester",
                "Data engineer",
                "Developer: web");
      }
      assertThat(choices(dropDowns, "Projects!C9")).containsExactly("Website", "Audit");
      assertThat(choices(dropDowns, "Projects!M9")).hasSize(4).contains("Online shop");
      assertThat(choices(dropDowns, "Leave!E9")).containsExactly("morning", "afternoon");
      assertThat(choices(dropDowns, "Tasks!H9")).hasSize(7).endsWith("Person G");
    }
  }

  @Test
  void savedChoicesAreWhatTheirFormulasGive() throws IOException {
    Path file = folder.resolve("template.xlsx");
    PortfolioWriter.writeTemplate(file);
    try (XSSFWorkbook workbook = open(file)) {
      XSSFFormulaEvaluator formulas = new XSSFFormulaEvaluator(workbook);
      DataFormatter saved = new DataFormatter();
      saved.setUseCachedValuesForFormulaCells(true);
      for (int row = 0; row < 60; row++) {
        for (Cell cell : workbook.getSheet("p3d_choices").getRow(row)) {
          assertThat(saved.formatCellValue(cell)).isEqualTo(saved.formatCellValue(cell, formulas));
        }
      }
    }
  }

  private static List<String> choices(DataValidationEvaluator dropDowns, String cell) {
    return dropDowns.getValidationValuesForCell(new CellReference(cell)).stream()
        .map(value -> ((StringEval) value).getStringValue())
        .toList();
  }

  private static XSSFWorkbook open(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return new XSSFWorkbook(stream);
    }
  }
}
