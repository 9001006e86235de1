package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Dependency;
import p3d.model.Task;

class ProjectCsvImportTest {
  private static final String HEADER =
      "ID,Name,Outline Level,Duration,Start,Predecessors,Resource Names,Deadline\n";

  @TempDir Path folder;

  @Test
  void carriesTheOutlineLinksAndUnits() throws Exception {
    Imported csv = Imported.fixtures(folder, "project.csv");

    assertThat(csv.tasks())
        .extracting(Task::name)
        .containsExactly(
            "Survey",
            "Drawings",
            "Design: Review",
            "Walls",
            "Drying",
            "Wiring",
            "Build: Review",
            "Handover");
    assertThat(csv.rows("Drawings")).containsExactly("Ana Núñez 32/24", "Ben Okafor 16/12");
    assertThat(csv.after("Walls")).containsExactly("Design: Review", "Drawings +16h");
    assertThat(csv.after("Wiring")).containsExactly("Design: Review", "Walls SS +8h");
    assertThat(csv.after("Build: Review")).containsExactly("Drying", "Wiring", "Wiring FF +12h");
    assertThat(csv.task("Wiring").maxLoad()).isEqualTo(0.5);
    assertThat(csv.task("Handover").deadline()).isEqualTo("2027-04-30");
    assertThat(csv.portfolio().people()).filteredOn(person -> person.holds("Fitters")).hasSize(3);
    assertThat(csv.booked()).isEqualTo(188);
    csv.noted("Sauna", "inactive").noted("Plaster").noted("20%");
  }

  @Test
  void readsEuropeanListsAndDecimals() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            """
        ID;Name;Duration;Predecessors;Resource Names
        1;A;1,5 days;;Lee, Ann
        2;B;1 mon;;"Lee, Ann;Bo[50%]"
        3;C;4 hrs;"1FS+0,5d;2SF+1 wk";Bo
        """);

    assertThat(csv.rows("A")).containsExactly("Lee Ann 12/12");
    assertThat(csv.rows("B")).containsExactly("Lee Ann 160/160", "Bo 80/80");
    assertThat(csv.after("C")).containsExactly("A +4h", "B SF +40h");
  }

  @ParameterizedTest
  @CsvSource({
    "Mon 3/1/27, Tue 3/2/27, 2027-03-01, false",
    "Mon 1/3/27, Tue 2/3/27, 2027-03-01, false",
    "1/3/27, 25/3/27, 2027-03-01, false",
    "3/1/27, 3/2/27, 2027-03-01, true"
  })
  void findsTheOrderOfDayAndMonth(String first, String second, LocalDate start, boolean guessed)
      throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            HEADER + "1,A,1,1d," + first + ",,Ann,\n2,B,1,1d," + second + ",1,Ann,\n");

    assertThat(csv.portfolio().settings().planStart()).isEqualTo(start);
    assertThat(csv.notes().stream().anyMatch(note -> note.contains("--date-order")))
        .isEqualTo(guessed);
  }

  @Test
  void keepsOnlyTheDeadlinesThatCanBeMet() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            HEADER
                + """
        1,A,1,5d,2027-03-01,,Ann,2027-03-05
        2,B,1,5d,2027-03-01,,Ann,2027-03-08
        3,C,1,5d,2027-03-01,,Ann,2027-03-12
        4,End,1,0d,2027-03-01,"1,2,3",,2027-03-15
        """);

    assertThat(csv.tasks())
        .extracting(Task::deadline)
        .containsExactly(LocalDate.of(2027, 3, 5), null, LocalDate.of(2027, 3, 12), null);
    assertThat(csv.portfolio().projects().get(0).due()).isEqualTo("2027-03-15");
    csv.noted(": B", "2027-03-08").noted(": End", "project's Due");
  }

  @ParameterizedTest
  @CsvSource({
    "Start No Earlier Than, 2027-03-17,",
    "Must Start On, 2027-03-17,",
    "Finish No Earlier Than, 2027-03-16,",
    "Finish No Later Than,, 2027-03-17",
    "Must Finish On, 2027-03-16, 2027-03-17",
    "Start No Later Than,, 2027-03-18",
    "As Late As Possible,,"
  })
  void turnsConstraintsIntoDates(String type, LocalDate start, LocalDate deadline)
      throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            "ID,Name,Duration,Start,Constraint_Type,Constraint_Date\n1,A,2d,2027-03-01,"
                + type
                + ",2027-03-17\n2,B,1d,2027-03-01,,\n");

    assertThat(csv.tasks())
        .extracting(Task::start, Task::deadline)
        .containsExactly(tuple(start, deadline), tuple(null, null));
  }

  @Test
  void aManualTaskMayHoldText() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            """
        ID,Name,Task Mode,Duration,Start,Finish,Work,Resource Names
        1,Open,Manually Scheduled,TBD,TBD,Ask Bo,0 hrs,Ann
        2,Dated,Manually Scheduled,2-3 weeks,2027-03-01,2027-03-10,0 hrs,Bo
        3,Sized,,TBD,Q3 2027,,20 hrs,Cy
        """);

    assertThat(csv.rows("Open")).containsExactly("Ann 8/8");
    assertThat(csv.rows("Dated")).containsExactly("Bo 64/64");
    assertThat(csv.rows("Sized")).containsExactly("Cy 20/20");
    csv.noted("Open", "Check this", "one day")
        .noted("Check this", "text in place")
        .noted("Sized", "'Q3 2027'");
  }

  @ParameterizedTest
  @CsvSource({"'Auto Scheduled,TBD,', Duration", "',3 dyas,', Duration", "',1d,31/2/27', Start"})
  void aSlipIsNoText(String row, String column) {
    assertThatThrownBy(
            () -> Imported.text(folder, "x.csv", "ID,Name,Task Mode,Duration,Start\n1,A," + row))
        .hasMessageContaining("row 2, " + column);
  }

  @Test
  void readsUnitsAsDecimalsButNotAmountsOfMaterial() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            """
        ID,Name,Duration,Resource Names
        1,A,2d,"Ann[0.5],Bo[.25],Bricks[500],Fare[$20.00],Sand[2 t]"
        2,B,1d,"Crew[3],Bricks[2]"
        """);

    assertThat(csv.rows("A")).containsExactly("Ann 8/8", "Bo 4/4");
    assertThat(csv.portfolio().people()).hasSize(5);
    assertThat(csv.booked()).isEqualTo(12 + 24);
    csv.noted("Check this", "Crew[3]").noted("Bricks[2]", "material");
  }

  @ParameterizedTest
  @CsvSource({"Task Mode", "Text1"})
  void aTaskOrPhasePlacedByHandKeepsItsStart(String heading) throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            "ID,Name,Outline Level,Duration,Start,Finish,Predecessors,Resource Names,"
                + heading
                + """

        1,Half,1,0.5d,2027-03-01,2027-03-01,,Ann,Manual
        2,Same day,1,1d,2027-03-01,2027-03-02,1,Bo,Manual
        3,Old,1,9d,,,2,Bo,Manual
        4,Late,1,5d,2027-06-07,2027-06-11,2,Ann,Manual
        5,Gate,1,0d,2027-06-11,2027-06-11,4,,Manual
        6,Phase,1,1d,2027-07-05,2027-07-05,,,Manual
        7,Inner,2,1d,2027-07-05,2027-07-05,,Ann,Auto
        """);

    assertThat(csv.after("Same day")).containsExactly("Half");
    assertThat(csv.after("Gate")).containsExactly("Late");
    assertThat(csv.task("Late").start()).isEqualTo("2027-06-07");
    assertThat(csv.task("Inner").start()).isEqualTo("2027-07-05");
  }

  @Test
  void linksPassThroughAnInactiveTask() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            "ID,Name,Duration,Predecessors,Active\n1,A,1d,,Yes\n2,B,5d,1,No\n3,C,1d,2,Yes\n");

    assertThat(csv.after("C")).containsExactly("A");
  }

  @Test
  void eveningsAndMorningsFallOnTheRightSideOfTheirDay() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            """
        ID,Name,Duration,Actual Finish,Deadline,Constraint Type,Constraint Date,Resource Names
        1,Done,2d,3/2/27 5:00 PM,,,,Ann
        2,Evening,1d,NA,3/24/27 8:00 AM,Start No Earlier Than,3/17/27 5:00 PM,Ann
        3,Morning,1d,NA,3/24/27 5:00 PM,Start No Earlier Than,3/17/27 8:00 AM,Bo
        4,Bare,1d,NA,,Finish No Later Than,3/24/27 12:00 AM,Cy
        """);

    assertThat(csv.portfolio().settings().planStart()).isEqualTo("2027-03-03");
    assertThat(csv.task("Evening").start()).isEqualTo("2027-03-18");
    assertThat(csv.task("Evening").deadline()).isEqualTo("2027-03-23");
    assertThat(csv.task("Morning").start()).isEqualTo("2027-03-17");
    assertThat(csv.task("Morning").deadline()).isEqualTo("2027-03-24");
    assertThat(csv.task("Bare").deadline()).isEqualTo("2027-03-24");
  }

  @Test
  void noNameCatchesALinkToAnother() throws Exception {
    Imported csv =
        Imported.text(
            folder,
            "x.csv",
            """
        ID,Name,Duration,Predecessors
        1,Build,1d,
        2,Build SS,1d,
        3,x > Build,1d,
        4,Buy; fit,1d,
        5,Test,1d,"1SS,2,3,4"
        """);

    assertThat(csv.after("Test"))
        .containsExactly("Build SS (task)", "x › Build", "Buy; fit", "Build SS");
    assertThat(csv.task("Test").links()).containsExactly(new Dependency(null, "Build", true, null));
  }

  @Test
  void followsTheStartOfATaskWhoseNameHoldsADash() throws Exception {
    Imported csv =
        Imported.text(
            folder, "x.csv", "ID,Name,Duration,Predecessors\n1,Phase-2,1d,\n2,B,1d,1SS\n");

    assertThat(csv.task("B").links()).containsExactly(new Dependency(null, "Phase-2", true, null));
  }

  @Test
  void linksFilesAndSharesTheirPeople() throws Exception {
    Path csv =
        Files.writeString(
            folder.resolve("move.csv"),
            HEADER + "1,Pack,1,1d,2027-03-01,C:\\Plans\\intranet.mpp\\3FS+1d,ben okafor,\n");

    Imported both =
        Imported.of(folder, List.of(csv, Imported.FIXTURES.resolve("intranet.xml"))).cleanly();

    assertThat(both.after("Pack")).containsExactly("Intranet > Report +8h");
    assertThat(both.portfolio().people()).hasSize(3);
    assertThat(both.person("ben okafor").weeklyHours()).isEqualTo(32);
  }

  @Test
  void gathersTheLinksOfLargeSummariesAndTeams() throws Exception {
    StringBuilder text = new StringBuilder(HEADER + "1,One,1,1d,2027-03-01,,,\n");
    for (int id = 2; id <= 160; id++) {
      text.append(
          id == 81
              ? "81,Two,1,1d,,1,,\n"
              : id + "," + "Long ".repeat(60) + ",2,1h,,,\"A,B,C,D,E\",\n");
    }

    Imported csv = Imported.text(folder, "x.csv", text.toString());

    assertThat(csv.booked()).isEqualTo(158 * 5);
    assertThat(csv.tasks())
        .filteredOn(task -> task.after().equals(List.of("End of One")))
        .hasSize(79);
    csv.noted("too many for a cell");
  }
}
