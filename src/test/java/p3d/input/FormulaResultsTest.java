package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.hssf.record.aggregates.FormulaRecordAggregate;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.model.Project;
import p3d.model.Task;

class FormulaResultsTest {
  private static final double MONDAY_FROM_1904 = 46_391 - 1_462;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Project project(Path file) throws InputException {
    return PortfolioReader.read(file, notes::add).projects().get(0);
  }

  private Task lastTask(ScriptedBook book) throws Exception {
    List<Task> tasks = project(book.saveIn(folder)).tasks();
    return tasks.get(tasks.size() - 1);
  }

  private static ScriptedBook twoTasks(boolean xlsx) throws Exception {
    return new ScriptedBook(xlsx).row("Tasks", "P1", "Test", "Developer", "8");
  }

  /** Excel does not ask for a formula to be worked out on opening; scripts and Calc do. */
  private static void saveAsExcelDoes(Cell cell) throws ReflectiveOperationException {
    var record = HSSFCell.class.getDeclaredMethod("getCellValueRecord");
    record.setAccessible(true);
    ((FormulaRecordAggregate) record.invoke(cell)).getFormulaRecord().setCalcOnLoad(false);
  }

  @Test
  void zeroThatExcelSavedStands() throws Exception {
    ScriptedBook book = twoTasks(false);
    saveAsExcelDoes(book.formula("Tasks!E3", "2*8"));

    assertThat(lastTask(book).lagHours()).isZero();
    assertThat(notes).isEmpty();
  }

  @Test
  void zeroAmongOtherSavedResultsStandsWithAWarningWhereItIsInDoubt() throws Exception {
    ScriptedBook book = twoTasks(false).row("Tasks", "P1", "Ship", "Developer", "8");
    book.formula("Tasks!E3", "1-1");
    book.formula("Tasks!E4", "2*8");
    book.row("Rates", "").formula("Rates!A1", "5*8").setCellValue(40);

    assertThat(lastTask(book).lagHours()).isZero();
    assertThat(notes)
        .filteredOn(note -> note.startsWith("Warning: Sheet Tasks"))
        .singleElement()
        .asString()
        .contains("in E4 is saved as 0 or blank, and is read so");
  }

  @Test
  void zeroThatLibreOfficeSavedStands() throws Exception {
    ScriptedBook book = twoTasks(false);
    book.formula("Tasks!E3", "2*8");
    ((HSSFWorkbook) book.workbook).getInternalWorkbook().getWriteAccess().setUsername("Calc");

    assertThat(lastTask(book).lagHours()).isZero();
    assertThat(notes).singleElement().asString().contains("in E3 is saved as 0 or blank");
  }

  @Test
  void blankThatAScriptSavedGetsANote() throws Exception {
    ScriptedBook book = twoTasks(false);
    book.formula("Tasks!E3", "2*8").setCellValue("");

    assertThat(lastTask(book).lagHours()).isZero();
    assertThat(notes).singleElement().asString().contains("in E3 is saved as 0 or blank");
  }

  @Test
  void placeholderThatCannotBeWorkedOutStandsWithANote() throws Exception {
    ScriptedBook book = twoTasks(false);
    book.formula("Tasks!E3", "INFO(\"numfile\")");

    assertThat(lastTask(book).lagHours()).isZero();
    assertThat(notes).singleElement().asString().contains("in E3 is saved as 0 or blank");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void formulasThatAreWorkedOutGetOneNoteASheet(boolean xlsx) throws Exception {
    ScriptedBook book = twoTasks(xlsx);
    book.formula("Tasks!D2", "5*8");
    book.formula("Tasks!E3", "2*8");

    assertThat(lastTask(book).lagHours()).isEqualTo(16);
    assertThat(notes)
        .containsExactly(
            "Sheet Tasks: the formulas in D2, E3 have no saved result, so p3d worked them out;"
                + " to be sure, open the workbook in a spreadsheet and save it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DATE(2027,1,11)                                      | 2027-01-11
          C2+7                                                 | 2027-01-11
          Kickoff+7                                            | 2027-02-08
          DATE(YEAR(C2),MONTH(C2)+1,DAY(C2))                   | 2027-02-04
          C2-WEEKDAY(C2,2)+8                                   | 2027-01-11
          EOMONTH(EDATE(C2,1),0)                               | 2027-02-28
          WORKDAY(C2,5)                                        | 2027-01-11
          DATEVALUE("2027-03-01")                              | 2027-03-01
          WORKDAY(D2,40)                                       | 2027-03-01
          TEXT(C2,"yyyy-mm-dd")                                | 2027-01-04
          IF(C2<DATE(2027,2,1),C2,C2+LEN("DATE(1,2)"))         | 2027-01-04
          """)
  void calendarFunctionsCountFrom1904WhenTheWorkbookDoes(String formula, String date)
      throws Exception {
    for (boolean xlsx : List.of(true, false)) {
      ScriptedBook book = new ScriptedBook(xlsx).from1904();
      Name kickoff = book.workbook.createName();
      kickoff.setNameName("Kickoff");
      kickoff.setRefersToFormula("DATE(2027,2,1)");
      book.cell("Projects!C2", "General").setCellValue(MONDAY_FROM_1904);
      book.cell("Projects!D2", "General").setCellValue("2027-01-04");
      book.cell("Projects!B2", xlsx ? "d-mmm-yy" : "General").setCellFormula(formula);

      assertThat(project(book.saveIn(folder)).start()).isEqualTo(date);
    }
  }

  @Test
  void holidaysFrom1904AreNotGuessed() throws Exception {
    ScriptedBook book = new ScriptedBook(true).from1904();
    book.cell("Projects!C2", "d-mmm-yy").setCellValue(MONDAY_FROM_1904);
    book.formula("Projects!B2", "WORKDAY(C2-3,1,C2:C3)");

    assertThat(Folder.faultsOf(book.saveIn(folder)))
        .singleElement()
        .asString()
        .contains("(B2): the formula has no saved result");
  }

  @Test
  void formulaIsWorkedOutAmongThousandsOfStyles() throws Exception {
    ScriptedBook book = twoTasks(true);
    book.formula("Tasks!E3", "2*8");
    for (int style = 0; style < 8_000; style++) {
      book.workbook.createCellStyle();
    }
    assertThat(lastTask(book).lagHours()).isEqualTo(16);
  }

  @Test
  void formulaIsWorkedOutInPartsOfAnotherLetterCase() throws Exception {
    ScriptedBook book = twoTasks(true);
    book.formula("Tasks!E3", "2*8");
    Path file = book.saveIn(folder);
    new Parts(file).rename(name -> name.toUpperCase(Locale.ROOT)).saveAs(file);

    assertThat(project(file).tasks().get(1).lagHours()).isEqualTo(16);
  }

  @Test
  void workbookThatTheEvaluatorCannotLoadIsNotCalledDamaged() throws Exception {
    ScriptedBook book = twoTasks(true);
    book.formula("Tasks!E3", "2*8");
    Path file = book.saveIn(folder);

    assertThat(Folder.faultsOf(new Parts(file).strict().saveAs(file)))
        .singleElement()
        .asString()
        .contains("(E3): the formula has no saved result");
  }
}
