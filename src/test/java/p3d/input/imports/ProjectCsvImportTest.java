package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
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
    assertThat(csv.after("Build: Review")).containsExactly("Drying +40h", "Wiring +4h");
    assertThat(csv.task("Wiring").maxLoad()).isEqualTo(0.5);
    assertThat(csv.task("Handover").deadline()).isEqualTo("2027-04-30");
    assertThat(csv.portfolio().people()).filteredOn(person -> person.holds("Fitters")).hasSize(3);
    assertThat(csv.booked()).isEqualTo(188);
    csv.noted("Sauna", "inactive").noted("Plaster").noted("finish-to-finish").noted("20%");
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
    assertThat(csv.after("C")).containsExactly("A +4h", "B SS +36h");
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
                + ",2027-03-17\n");

    assertThat(csv.tasks())
        .extracting(Task::start, Task::deadline)
        .containsExactly(tuple(start, deadline));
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
