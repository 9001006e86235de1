package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.ThesisIds;

class WorkbookAsSavedTest {
  private static final double MONDAY = 46_391;

  @TempDir Path folder;
  private Workbook workbook;

  private record Shown(double value, String format) {}

  private void start(boolean xlsx) throws IOException {
    workbook = WorkbookFactory.create(xlsx);
    row("People", "Person", "Roles");
    row("People", "Dev", "Developer");
    row("Projects", "Project", "Start");
    row("Projects", "P1", new Shown(MONDAY, "d-mmm-yy"));
    row("Tasks", "Project", "Task", "Role", "Hours");
  }

  private void row(String sheetName, Object... values) {
    Sheet sheet =
        workbook.getSheet(sheetName) == null
            ? workbook.createSheet(sheetName)
            : workbook.getSheet(sheetName);
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int index = 0; index < values.length; index++) {
      Cell cell = row.createCell(index);
      if (values[index] instanceof Shown shown) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(shown.format()));
        cell.setCellStyle(style);
        cell.setCellValue(shown.value());
      } else if (values[index] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (values[index] instanceof String text && text.startsWith("=")) {
        cell.setCellFormula(text.substring(1));
      } else if (values[index] instanceof String text) {
        cell.setCellValue(text);
      }
    }
  }

  private Path saved() throws IOException {
    Path file = folder.resolve(workbook instanceof HSSFWorkbook ? "book.xls" : "book.xlsx");
    try (OutputStream stream = Files.newOutputStream(file)) {
      workbook.write(stream);
    }
    return file;
  }

  private List<Task> tasks() throws Exception {
    return PortfolioReader.read(saved()).projects().get(0).tasks();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void formatDecidesWhatANumberMeans(boolean xlsx) throws Exception {
    start(xlsx);
    row("Tasks", "P1", 101, "Developer", new Shown(37.5 / 24, "[h]:mm"));
    row("Tasks", "P1", new Shown(7, "000"), "Developer", new Shown(7.5 / 24, "h:mm"));
    row("Tasks", "P1", 1.5, "Developer", new Shown(40, "0.0 \"hours\";[Red]-0"));
    row("Tasks", "P1", "Noise", "Developer", 0.1 + 0.2);

    assertThat(tasks()).extracting(Task::name).containsExactly("101", "007", "1.5", "Noise");
    assertThat(tasks())
        .flatExtracting(Task::needs)
        .extracting(Need::hours)
        .containsExactly(37.5, 7.5, 40.0, 0.3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void numberThatIsShownAsSomethingElseIsRefused(boolean xlsx) throws Exception {
    start(xlsx);
    row("Tasks", "P1", "A", "Developer", new Shown(MONDAY, "d-mmm"));
    row("Tasks", "P1", "B", "Developer", new Shown(0.8, "0%"));
    row("Tasks", "P1", "C", "Developer", new Shown(8, "h:mm"));

    assertThat(Folder.faultsOf(saved()))
        .satisfiesExactly(
            fault ->
                assertThat(fault)
                    .startsWith("Sheet Tasks, row 2, Hours (D2): '2027-01-04' is a date"),
            fault -> assertThat(fault).contains("(D3): '80%' is a percentage"),
            fault -> assertThat(fault).contains("(D4): '8' is a date or time"));
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void formulasAreReadWithOrWithoutASavedResult(boolean xlsx, boolean calculated) throws Exception {
    start(xlsx);
    row("Rates", 20);
    row("Tasks", "=Projects!A2", "=\"Bu\"&\"ild\"", "Developer", "=Rates!A1*2");
    if (calculated) {
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }
    assertThat(tasks())
        .containsExactly(new Task("Build", List.of(Need.of("Developer", 40)), List.of(), 0, null));

    row("Tasks", "P1", "Broken", "Developer", "=#REF!*2");
    if (calculated) {
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }
    assertThat(Folder.faultsOf(saved()))
        .singleElement()
        .asString()
        .startsWith("Sheet Tasks, row 3, Hours (D3): '#REF!'");
  }

  @Test
  void placeholderZeroOfAScriptIsRecalculated() throws Exception {
    start(true);
    row("Tasks", "P1", "Build", "Developer", "=5*8");
    workbook.getSheet("Tasks").getRow(1).getCell(3).setCellValue(0);
    workbook.setForceFormulaRecalculation(true);

    assertThat(tasks().get(0).needs()).containsExactly(Need.of("Developer", 40));
  }

  @Test
  void formulaThatCannotBeWorkedOutAsksForASave() throws Exception {
    start(true);
    row("Tasks", "P1", "Build", "Developer", "=INFO(\"numfile\")");

    assertThat(Folder.faultsOf(saved()))
        .singleElement()
        .asString()
        .contains("(D2): the formula has no saved result");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void datesMayCountFrom1904(boolean xlsx) throws Exception {
    start(xlsx);
    row("Tasks", "P1", "Build", "Developer", 8);
    row("Leave", "From", "To");
    row("Leave", MONDAY, "2031-01-06");
    if (workbook instanceof XSSFWorkbook modern) {
      modern.getCTWorkbook().getWorkbookPr().setDate1904(true);
    } else {
      var window =
          ((HSSFWorkbook) workbook)
              .getInternalWorkbook()
              .findFirstRecordBySid(DateWindow1904Record.sid);
      ((DateWindow1904Record) window).setWindowing((short) 1);
    }
    Portfolio portfolio = PortfolioReader.read(saved());

    // The same serial lies four years and a day later than in the 1900 system.
    assertThat(portfolio.projects().get(0).start()).isEqualTo("2031-01-05");
    assertThat(portfolio.leave().get(0).from()).isEqualTo("2031-01-05");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void mergedNameHoldsForEachRowButMergedHoursAreAmbiguous(boolean xlsx) throws Exception {
    start(xlsx);
    row("Tasks", "P1", "A", "Developer", 8);
    row("Tasks", null, "B", "Developer", 16);
    workbook.getSheet("Tasks").addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
    assertThat(tasks()).extracting(Task::name).containsExactly("A", "B");

    workbook.getSheet("Tasks").addMergedRegion(CellRangeAddress.valueOf("D2:D3"));
    assertThat(Folder.faultsOf(saved()))
        .singleElement()
        .asString()
        .contains("(D3): '8' is merged over several rows");
  }

  @Test
  void encryptedWorkbookSaysSo() throws Exception {
    start(true);
    Path file = folder.resolve("secret.xlsx");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream encrypted = encryptor.getDataStream(container)) {
        workbook.write(encrypted);
      }
      container.writeFilesystem(out);
    }
    assertThat(Folder.faultsOf(file))
        .containsExactly(file + " is encrypted; save a copy with no password");

    start(false);
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    try {
      file = saved();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThat(Folder.faultsOf(file))
        .containsExactly(file + " is encrypted; save a copy with no password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1.xlsx", "version-1.xls"})
  void truncatedWorkbookSaysSo(String name) throws IOException {
    byte[] whole = Files.readAllBytes(FormatVersionOneTest.FIXTURES.resolve(name));
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));

    assertThat(Folder.faultsOf(file))
        .singleElement()
        .asString()
        .startsWith(file + " is cut short or damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "book.xlsx, '', is empty",
    "book.xlsx, %PDF-1.7, is not an Excel workbook",
    "people.csv, Person, is a single CSV file",
    "book.xlsx, , does not exist"
  })
  void wrongFileGetsOneLine(String name, String content, String cause) throws IOException {
    Path file = folder.resolve(name);
    if (content != null) {
      Files.writeString(file, content);
    }
    assertThat(Folder.faultsOf(file)).singleElement().asString().startsWith(file + " " + cause);
  }

  @Test
  void otherWorkbookIsNotAPortfolio() throws IOException {
    workbook = new XSSFWorkbook();
    row("Budget", 1);

    assertThat(Folder.faultsOf(saved()))
        .singleElement()
        .asString()
        .endsWith("it lacks the sheets People and Projects; it has 'Budget'");
  }

  private void startThesisLayout() {
    workbook = new XSSFWorkbook();
    row("Personas", "id", "Nombre", "Factor");
    row("Personas", 4, "E04", 1.5);
    row("Roles", "id_rol", "Roles");
    row("Roles", 2, "Consultor");
    row("Roles", 1, "Jefe");
    row("Roles_Personas", "id_per", "id_rol");
    row("Roles_Personas", 4, 1);
    row("Roles_Personas", 4, 2);
    row("Tareas", "id_tar", "Tarea");
    row("Tareas", 2, "Diseño");
    row("Tareas", 10, "Construcción");
    row("Tareas", 11, "Dummy");
    row("Proyectos", "id_proy", "Título", "Fecha inicio", "Horas totales", "TIPO");
    row("Proyectos", 9, "P09", MONDAY, 50, "BI");
    row("Proy_Tareas", "id_proy", "id_tar", "Horas", "id_rol");
    row("Proy_Tareas", 9, 10, 40, 2);
    row("Proy_Tareas", 9, 11, 0, 1);
    row("Proy_Tareas", 9, 2, 10, 1);
  }

  @Test
  void thesisLayoutRunsTasksByIdAndDropsTheDummy() throws Exception {
    startThesisLayout();
    Portfolio portfolio = PortfolioReader.read(saved());

    assertThat(portfolio.settings().managerRole()).isEqualTo("Jefe");
    assertThat(portfolio.people())
        .containsExactly(new Person("E04", Map.of("Jefe", 1.5, "Consultor", 1.5), 40, null, null));
    List<Task> chain =
        List.of(
            new Task("Diseño", List.of(Need.of("Jefe", 10)), List.of(), 0, null),
            new Task(
                "Construcción", List.of(Need.of("Consultor", 40)), List.of("Diseño"), 0, null));
    assertThat(portfolio.projects())
        .containsExactly(Project.of("P09", "BI", LocalDate.of(2027, 1, 4), chain));
    assertThat(portfolio.thesisIds())
        .isEqualTo(
            new ThesisIds(
                Map.of("E04", 4),
                Map.of("P09", 9),
                Map.of("Diseño", 2, "Construcción", 10, "Dummy", 11)));
  }

  @Test
  void thesisLayoutNamesItsOwnCells() throws IOException {
    startThesisLayout();
    row("Proy_Tareas", 9, 2, 5, 7);

    assertThat(Folder.faultsOf(saved()))
        .singleElement()
        .asString()
        .startsWith("Sheet Proy_Tareas, row 5, id_rol (D5): '7' is not an id in Sheet Roles");
  }
}
