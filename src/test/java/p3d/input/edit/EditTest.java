package p3d.input.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.input.PortfolioReader;
import p3d.input.sheets.Books;
import p3d.model.Actual;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.scenario.Change;
import p3d.scenario.Quote;

class EditTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

  @TempDir Path dir;

  /**
   * A workbook as a head keeps it: a title, days for hours, formulas, a totals row and a sheet of
   * their own.
   */
  private Path own(String ending) throws IOException {
    Path file = dir.resolve("firm." + ending);
    try (Workbook book = WorkbookFactory.create(!ending.equals("xls"));
        OutputStream out = Files.newOutputStream(file)) {
      CellStyle date = book.createCellStyle();
      date.setDataFormat(book.createDataFormat().getFormat("d mmm yyyy"));
      fill(book, date, "People", List.of("Person", "Roles", "Shoe"), List.of("Ada", "Dev", 38));
      fill(
          book,
          date,
          "Projects",
          List.of("Our projects"),
          List.of("Project", "Start", "Due", "Optional", "Mine"),
          List.of("Shop", MONDAY, "=B3+30", "", "keep"),
          List.of("Bid", MONDAY, "", "yes", "keep too"));
      fill(
          book,
          date,
          "Tasks",
          List.of("Project", "Task", "Role", "Effort (days)", "Predecessors"),
          List.of("Shop", "Plan", "Dev", "=2+3"),
          List.of("Shop", "Build", "Dev", 10, "Plan"),
          List.of("Bid", "Build", "Dev", 5),
          List.of("Total", "", "", "=SUM(D2:D4)"));
      fill(book, date, "Budget", List.of("=Tasks!D5*800", "=COUNTA(People!A:A)"));
      book.getSheet("Projects").getRow(2).getCell(2).setCellStyle(date);
      if (book.getSheet("People") instanceof XSSFSheet people) {
        people.createTable(new AreaReference("A1:C2", SpreadsheetVersion.EXCEL2007));
      }
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.write(out);
    }
    return file;
  }

  private static void fill(Workbook book, CellStyle date, String name, List<?>... rows) {
    Sheet sheet = book.createSheet(name);
    for (List<?> values : rows) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (Object value : values) {
        Cell cell = row.createCell(row.getPhysicalNumberOfCells());
        if (value instanceof LocalDate day) {
          cell.setCellValue(day);
          cell.setCellStyle(date);
        } else if (value instanceof Integer number) {
          cell.setCellValue(number);
        } else if (value.toString().startsWith("=")) {
          cell.setCellFormula(value.toString().substring(1));
        } else if (!value.equals("")) {
          cell.setCellValue(value.toString());
        }
      }
    }
  }

  private static Edit write(Edit edit) throws IOException {
    for (Edit.Rewrite each : edit.files()) {
      Files.write(each.file(), each.after());
    }
    return edit;
  }

  private static Edit change(Path input, UnaryOperator<Portfolio> change) throws Exception {
    Portfolio before = PortfolioReader.read(input);
    return write(Edit.of(input, before, change.apply(before)));
  }

  private static Portfolio everything(Portfolio firm) {
    Project shop = firm.projects().get(0);
    Project won =
        Project.builder("=1+1", MONDAY.plusWeeks(1), Quote.like(shop, 60))
            .priority(2.5)
            .chance(0.5)
            .build();
    Portfolio hired =
        Change.hire(
                Change.away(firm, "Ada", MONDAY, MONDAY).portfolio(),
                Person.builder("Zoë", Map.of("Dev", 1.0)).rate(12.5).build())
            .portfolio();
    return hired.withProjects(List.of(shop, won));
  }

  private static Cell at(Workbook book, String address) {
    CellReference place = new CellReference(address);
    return book.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void onlyTheCellsOfTheChangeAreTouched(String ending) throws Exception {
    Path file = own(ending);
    Portfolio wanted = everything(PortfolioReader.read(file));
    Edit edit = change(file, EditTest::everything);
    assertThat(PortfolioReader.read(file)).isEqualTo(wanted).isEqualTo(edit.portfolio());
    assertThat(edit.notes()).isEmpty();
    try (Workbook book = WorkbookFactory.create(Files.newInputStream(file))) {
      assertThat(at(book, "Tasks!D2").getCellFormula()).isEqualTo("2+3");
      assertThat(at(book, "Tasks!D6").getNumericCellValue()).as("20 h in days").isEqualTo(2.5);
      assertThat(at(book, "Projects!E4").getStringCellValue()).isEqualTo("keep too");
      assertThat(at(book, "Projects!A5").getStringCellValue()).isEqualTo("=1+1");
      assertThat(at(book, "Projects!B5").getCellStyle().getDataFormatString())
          .isEqualTo("d mmm yyyy");
      assertThat(at(book, "Budget!A1").getNumericCellValue()).isEqualTo(15 * 800);
      if (book.getSheet("People") instanceof XSSFSheet people) {
        assertThat(people.getTables().get(0).getCTTable().getRef()).isEqualTo("A1:C3");
      }
    }
  }

  @Test
  void saysWhatFormulasAddAndWhichAreLost() throws Exception {
    Path file = own("xlsx");
    Edit moved =
        change(
            file,
            firm ->
                Change.edit(
                        firm,
                        firm.projects().get(0).toBuilder().start(MONDAY.plusDays(7)).build(),
                        "")
                    .portfolio());
    assertThat(moved.notes())
        .containsExactly("Through a formula, this changes too: Projects, Shop, Due.");
    assertThat(moved.portfolio().projects().get(0).due()).isEqualTo(MONDAY.plusDays(37));
    Edit typed =
        change(
            file,
            firm ->
                Change.edit(
                        firm,
                        firm.projects().get(0).toBuilder().due(MONDAY.plusDays(11)).build(),
                        "")
                    .portfolio());
    assertThat(typed.cells())
        .containsExactly(
            "Projects C3 (Due of Shop): 2027-02-10 → 2027-01-15",
            "Projects C3 loses its formula, =B3+30");
  }

  @Test
  void libreOfficeReopensItWithItsFormulas() throws Exception {
    boolean present =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, "soffice").canExecute());
    assumeTrue(
        present || Boolean.parseBoolean(System.getenv("P3D_REQUIRE_LIBREOFFICE")),
        "needs soffice on the PATH");
    Path file = own("xlsx");
    Edit edit = change(file, EditTest::everything);
    Process office =
        new ProcessBuilder(
                "soffice",
                "-env:UserInstallation=" + dir.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                dir.resolve("saved").toString(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("log").toFile())
            .start();
    assertThat(office.waitFor()).isZero();
    Path saved = dir.resolve("saved/firm.xlsx");
    assertThat(PortfolioReader.read(saved)).isEqualTo(edit.portfolio());
    try (Workbook book = WorkbookFactory.create(Files.newInputStream(saved))) {
      assertThat(
              Stream.of("Tasks!D2", "Tasks!D5", "Projects!C3", "Budget!A1")
                  .map(address -> at(book, address).getCellFormula()))
          .containsExactly("2+3", "SUM(D2:D4)", "B3+30", "Tasks!D5*800");
      assertThat(at(book, "Budget!B1").getNumericCellValue()).isEqualTo(3);
    }
  }

  private Path tables(Charset charset) throws IOException {
    Path folder = Files.createDirectory(dir.resolve("firm"));
    Files.writeString(
        folder.resolve("people.csv"),
        (charset.name().startsWith("UTF") ? Character.toString(0xFEFF) : "")
            + "Person;Roles;Factor\r\n\"Ada\" ;Dev;1,5\r\nJosé;Dev;1",
        charset);
    Files.writeString(
        folder.resolve("projects.csv"),
        "Project;Start;Type;Hours;Optional\nShop;2027-01-04;Web;60;\nBid;2027-01-04;Web;30;yes\n");
    Files.writeString(
        folder.resolve("types.csv"), "Type;Task;Role;Share\nWeb;Plan;Dev;25%\nWeb;Build;Dev;75%\n");
    return folder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
  void aCsvFileKeepsItsOtherLinesAndItsHabits(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    Path folder = tables(charset);
    Portfolio wanted = everything(PortfolioReader.read(folder));
    change(folder, EditTest::everything);
    assertThat(PortfolioReader.read(folder)).isEqualTo(wanted);
    assertThat(Files.readString(folder.resolve("people.csv"), charset))
        .endsWith("\r\n\"Ada\" ;Dev;1,5\r\nJosé;Dev;1\r\nZoë;Dev;1;12,5\r\n");
  }

  @Test
  void aProjectOfATypeGetsRowsToHoldAPin() throws Exception {
    Edit edit =
        change(
            tables(StandardCharsets.UTF_8),
            firm -> {
              Project shop = firm.projects().get(0);
              Task build = shop.tasks().get(1);
              return Change.edit(
                      firm,
                      shop.toBuilder()
                          .tasks(
                              List.of(
                                  shop.tasks().get(0),
                                  build.toBuilder()
                                      .needs(
                                          List.of(
                                              build.needs().get(0).toBuilder()
                                                  .people(List.of("Ada"))
                                                  .build()))
                                      .build()))
                          .build(),
                      "")
                  .portfolio();
            });
    assertThat(edit.portfolio().projects().get(0).pinnedPeople()).containsExactly("Ada");
    assertThat(dir.resolve("firm/tasks.csv"))
        .hasContent("Project,Task,Role,Hours,People\nShop,Plan,Dev,15,\nShop,Build,Dev,45,Ada\n");
  }

  private Edit drop(Path input, String rows) throws Exception {
    Path export =
        Files.writeString(
            dir.resolve("export.csv"),
            "Date,Client,Project,Task,Hours,First Name,Last Name\n" + rows);
    return write(
        Edit.joining(
            input, PortfolioReader.read(input), Books.openTimesheet(export).orElseThrow(), null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"workbook", "tables", "tables with an export as Actuals"})
  void aTimesheetCountsOnceAndALaterOneCorrectsIt(String kind) throws Exception {
    Path input = kind.equals("workbook") ? own("xlsx") : tables(StandardCharsets.UTF_8);
    if (kind.endsWith("Actuals")) {
      Files.writeString(
          input.resolve("actuals.csv"), "Date,Client,Project,Task,Hours,First Name,Last Name\n");
    }
    String monday = "2027-01-04,C,Shop,Plan,3,Ada,\n2027-01-04,C,Shop,Plan,3,Ada,\n";
    drop(input, monday + "2027-01-05,C,Shop,Plan,8,Ada,\n");
    assertThat(drop(input, monday).files()).isEmpty();
    assertThat(drop(input, monday + "2027-01-05,C,Shop,Plan,7.5,Ada,\n").cells().get(0))
        .contains("gets 1 row", "replace other hours on 1 person-day");
    assertThat(PortfolioReader.read(input).actuals())
        .extracting(Actual::hours)
        .containsExactly(3.0, 3.0, 7.5);
  }

  @Test
  void aTimesheetFollowsTheDateOrderOfTheWorkbook() throws Exception {
    Path input = tables(StandardCharsets.UTF_8);
    Files.writeString(input.resolve("settings.csv"), "Setting,Value\nDate order,DMY\n");
    assertThat(drop(input, "01/02/2027,C,Shop,Plan,3,Ada,\n").portfolio().actuals())
        .extracting(Actual::date)
        .containsExactly(LocalDate.of(2027, 2, 1));
  }

  @Test
  void aPortfolioIsNoTimesheet() throws Exception {
    assertThat(Books.openTimesheet(own("xlsx"))).isEmpty();
    assertThat(Books.openTimesheet(tables(StandardCharsets.UTF_8).resolve("people.csv"))).isEmpty();
  }
}
