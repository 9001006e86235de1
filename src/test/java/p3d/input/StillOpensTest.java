package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Portfolio;
import p3d.model.Task;

/** What the first release passed over never gets a file refused. */
class StillOpensTest {
  private static final String TASKS = "Project,Task,Role,Hours,Predecessors,Assignee";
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
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Assignee | TBD | is not a person
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Assignee | Lead | does not hold the role
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Assignee | #N/A | is a spreadsheet error
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Depends on | A | form a cycle
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Lag (days) | some | is not a number
      people | Person,Roles | Dev,Developer | FTE | 80 | is more than the full week
      people | Person,Roles | Dev,Developer | End date | 03/04/2027 | can be 2027-04-03 or
      projects | Project,Start | P1,2027-01-04 | PM | Dev | does not hold the role
      people | Person,Roles | Dev,Developer | Work days | 4 | does not name days
      people | Person,Roles | Dev,Developer | Work days | Sat-Sun | has none of the firm's Work days
      people | Person,Roles | Dev,Developer | Groups | #N/A | is a spreadsheet error
      people | Person,Roles | Dev,Developer | Rate | senior | is not a number
      projects | Project,Start | P1,2027-01-04 | Late cost | -5 | is negative
      projects | Project,Start | P1,2027-01-04 | Max people | 0 | is too small
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Start | 2072-01-04 | beyond the limit
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Deadline | soon | is not a date
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Max load | 0% | allows no work
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Max load | 150% | is too large
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Max load | 1.5 | more than a whole week
      tasks | Project,Task,Role,Hours | P1,A,Developer,8 | Together | with Lead | neither yes nor no
      leave | Person,From | Dev,2027-01-05 | Half day | yes | does not say which half
      leave | Person,From | Dev,2027-01-05 | End | 2027-01-04 | lies before From
      """)
  void badCellIsPassedOverWithAWarning(
      String sheet, String header, String row, String heading, String value, String cause)
      throws InputException {
    Portfolio without = folder.with(sheet, header, row).read();

    assertThat(folder.with(sheet, header + "," + heading, row + "," + value).read())
        .isEqualTo(without);
    assertThat(folder.notes)
        .filteredOn(note -> note.startsWith("Warning: " + sheet + ".csv, row 2, " + heading + " ("))
        .singleElement()
        .asString()
        .contains(cause, "The cell is passed over");
  }

  @Test
  void taskWithUnreadablePredecessorsFollowsTheOneAbove() throws InputException {
    folder.with(
        "tasks", TASKS, "P1,A,Developer,8", "P1,B,Developer,8,1FS+2d", "P1,C,Developer,8,A,Dev");

    assertThat(folder.tasks())
        .extracting(Task::after)
        .containsExactly(List.of(), List.of("A"), List.of("A"));
    assertThat(folder.notes).anyMatch(note -> note.endsWith("the task follows the one above"));
  }

  @Test
  void manyBadCellsShareOneCount() throws InputException {
    List<String> lines = new ArrayList<>(List.of(TASKS));
    for (int task = 0; task < 100; task++) {
      lines.add("P1,T" + task + ",Developer,8,,Nobody");
    }

    assertThat(folder.with("tasks", lines.toArray(String[]::new)).tasks()).hasSize(100);
    assertThat(folder.notes)
        .hasSize(8)
        .contains("Warning: tasks.csv: 95 more cells of column 'Assignee' (F1) are passed over");
  }

  @Test
  void columnThatCannotBeMendedCellByCellIsPassedOverAlone() throws InputException {
    List<String> lines = new ArrayList<>(List.of(TASKS));
    for (int task = 0; task < 30; task++) {
      lines.add("P1,T" + task + ",Developer,8,T" + task + ",Dev");
    }
    List<Task> tasks = folder.with("tasks", lines.toArray(String[]::new)).tasks();

    assertThat(tasks.get(29).after()).containsExactly("T28");
    assertThat(tasks.get(29).needs().get(0).people()).containsExactly("Dev");
    assertThat(folder.notes)
        .filteredOn(note -> note.contains("passed over"))
        .singleElement()
        .asString()
        .startsWith("Warning: tasks.csv: column 'Predecessors' (E1) is passed over after all")
        .contains("form a cycle");
  }

  @Test
  void remarkOrRepeatedHeaderIsNoRow() throws InputException {
    folder.with("tasks", TASKS, "P1,A,Developer,8", "Project,Task,Role,Hours", ",,,,,ask Dev");

    assertThat(folder.tasks()).hasSize(1);
    assertThat(folder.notes).anyMatch(note -> note.contains("row 4") && note.contains("'ask Dev'"));
  }

  @Test
  void datesOfAnAddedColumnDoNotUnsettleTheOthers() throws InputException {
    folder.with("projects", "Project,Start,Due,Target date", "P1,03/04/2027,25/04/2027,");
    folder.with("people", "Person,Roles,End date", "Dev,Developer,12/25/2027");
    Portfolio portfolio = folder.read();

    assertThat(portfolio.settings().planStart()).isEqualTo("2027-04-03");
    assertThat(portfolio.people().get(0).until()).isEqualTo("2027-12-25");
  }

  @Test
  void otherFaultsStillRefuse() {
    assertThat(folder.with("tasks", TASKS, "P1,A,Developer,-8,,TBD").faults())
        .singleElement()
        .asString()
        .contains("Hours (D2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Day starts,early | is not a time of day
      Day starts,8.30 | is not a time of day
      Day starts,13 pm | is not a time of day
      Time zone,Madrid | did you mean 'Europe/Madrid'?
      Pad small tasks,some | is neither yes nor no
      Managers may help,some | is neither yes nor no
      Time zone,ours | is not a time zone
      Time zones,UTC | did you mean 'Time zone'?
      """)
  void badAddedSettingIsPassedOver(String row, String note) throws InputException {
    Portfolio without = folder.read();

    assertThat(folder.with("settings", "Setting,Value", row).read()).isEqualTo(without);
    assertThat(folder.notes).singleElement().asString().contains(note, "passed over");
  }

  @Test
  void repeatedAddedSettingKeepsItsFirstValue() throws InputException {
    folder.with("settings", "Setting,Value", "Day starts,8:00", "Day starts,10:00");

    assertThat(folder.read().settings().dayStarts()).isEqualTo("08:00");
    assertThat(folder.notes).singleElement().asString().contains("already set in row 2");
  }
}
