package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Actual;
import p3d.model.Portfolio;

/** Actuals, Done and Remaining as of. */
class ProgressTest {
  private static final String ACTUALS = "Person,Project,Task,Date,Hours,Role";
  private static final Actual ROW = Actual.of("Dev", "P1", "Build", day(0, 4), 7.5);

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Done | 25% | 0.25 |
      Done | 0.25 | 0.25 |
      Done | yes | 1 |
      Done | no | |
      Done | 1 | 1 | is read as 100%
      Done | 12 | 0.12 | is read as 12%
      % complete | 25 | 0.25 | is read as Done
      Progress | 100% | 1 | is read as Done
      Done | 120% | | is too large
      Done | soon | | is not a share
      Done (hours) | 12 | | is passed over
      Done hours | 12 | | is passed over
      """)
  void doneIsAShare(String heading, String cell, Double share, String note) throws InputException {
    folder.with("tasks", "Project,Task,Role,Hours," + heading, "P1,Build,Developer,40," + cell);
    assertThat(folder.tasks().get(0).needs().get(0).done()).isEqualTo(share);
    assertThat(folder.notes).hasSize(note == null ? 0 : 1).allMatch(each -> each.contains(note));
  }

  @Test
  void doneThatDoesNotCountAsItSeemsGetsANote() throws InputException {
    folder.with(
        "tasks",
        "Project,Task,Role,Hours,Remaining,Done",
        "P1,A,Developer,40,30,25%",
        "P1,B,Developer,40,30,50%",
        "P1,C,Developer,40,,50%",
        "P1,C,Tester,40");
    folder.read();
    assertThat(folder.notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("(F3)", "Remaining says that 30 h are left"),
            note -> assertThat(note).contains("(F4)", "only for the role Developer"));
  }

  @Test
  void remainingAsOfIsADate() throws InputException {
    folder.with("settings", "Setting,Value", "Remaining as of,2027-01-11");
    assertThat(folder.read().settings().remainingAsOf()).isEqualTo(day(2, 1));
    folder.with("settings", "Setting,Value", "Remaining as of,last week");
    assertThat(folder.read().settings().remainingAsOf()).isNull();
    assertThat(folder.notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("no task has a Remaining or Done"),
            note -> assertThat(note).contains("(B2)", "passed over"));
  }

  @Test
  void rowsTakeTheSpellingOfTheOtherSheets() throws InputException {
    folder.with(
        "actuals",
        "Employee;Project;Task;Date;Time spent;Role",
        "dev;p1;BUILD;31.12.2026;7:30;developer",
        "Total;;;;7,5");
    assertThat(folder.read().actuals()).containsExactly(ROW.withRole("Developer"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Dev,P1,Build,someday,8 | 1 | Date (D3): 'someday' is not a date
      Dev,P1,Build,2026-12-30,800 | 1 | Hours (E3): '800' is too large
      Dev,P1,,2026-12-30,8 | 1 | Task (C3): the cell is empty
      Dev,P1,Build,2026-12-30,8,#N/A | 1 | Role (F3)
      Dev,P1,Build,2026-12-30,8,Developer,x | 1 | more cells than the header
      Devv,P1,Build,2026-12-30,8 | 2 | did you mean 'Dev'?
      Dev,Old,Build,2026-12-30,8 | 2 | Project (B3): 'Old' is not a project
      Dev,P1,Biuld,2026-12-30,8 | 2 | did you mean 'Build'?
      Dev,P1,Build,2026-12-30,8,Senior | 2 | 'Senior' is not a role of that task
      Dev,P1,Build,2027-01-04,8 | 2 | (1 row) counts only in a re-plan
      """)
  void aDoubtfulRowGetsANoteAndNoRefusal(String row, int rows, String note) throws InputException {
    folder.with("actuals", ACTUALS, "Dev,P1,Build,2026-12-31,7.5", row);
    assertThat(folder.read().actuals()).hasSize(rows).startsWith(ROW);
    assertThat(folder.notes)
        .anyMatch(
            each -> each.contains(note) && (rows == 2 || each.endsWith("The row is passed over")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Month,Revenue | January,100 | lacks the columns
      Person,Project,Task,Date,Hours,Hours | Dev,P1,Build,2026-12-31,8,9 | appears twice
      Person,Project,Task,Date,Hours | "Dev,P1,Build,2026-12-31,8 | never closes
      """)
  void aSheetOfThatNameThatIsNoTimesheetStillOpens(String header, String row, String cause)
      throws InputException {
    Portfolio without = folder.read();
    assertThat(folder.with("actuals", header, row).read()).isEqualTo(without);
    assertThat(folder.notes)
        .anyMatch(note -> note.contains(cause) && note.endsWith("The sheet is passed over"));
  }

  @Test
  void itsDatesDoNotUnsettleTheOtherSheets() throws InputException {
    folder.with("projects", "Project,Start,Due", "P1,03/04/2027,25/04/2027");
    folder.with("actuals", ACTUALS, "Dev,P1,Build,12/31/2026,7.5");
    assertThat(folder.read().settings().planStart()).isEqualTo("2027-04-03");
  }
}
