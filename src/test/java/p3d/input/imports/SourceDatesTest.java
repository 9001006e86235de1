package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Person;

/** 1 March 2027 is a Monday. */
class SourceDatesTest {
  @TempDir Path folder;

  static XmlFile project() {
    return new XmlFile().with("StartDate", "2027-03-01T08:00:00");
  }

  static String morning(String day) {
    return "2027-" + day + "T08:00:00";
  }

  static String evening(String day) {
    return "2027-" + day + "T17:00:00";
  }

  private Drafted draft(XmlFile file) throws Exception {
    return Drafted.of(folder, "job.xml", file);
  }

  @ParameterizedTest
  @CsvSource({"06-07, A", "03-03, A SS +16h", "02-22,"})
  void aManualTaskKeepsItsStartWhateverItsLinkSays(String day, String link) throws Exception {
    XmlFile file = project().task(1, "A", 40).dated(morning("03-01"), evening("03-05")).by("Ana");
    file.task(2, "B", 8)
        .with("Manual", 1)
        .dated(morning(day), evening(day))
        .by("Ben")
        .after(1, 1, 0);

    Drafted draft = draft(file);

    assertThat(draft.firstDay("A")).isEqualTo("2027-03-01");
    assertThat(draft.firstDay("B")).isEqualTo("2027-" + day);
    assertThat(String.join("", draft.after("B"))).isEqualTo(link == null ? "" : link);
    assertThat(draft.allNotes().contains("links give way")).isEqualTo(!"A".equals(link));
  }

  @Test
  void aManualSummaryHoldsItsTasksButNotOneThatWasPlacedBeforeIt() throws Exception {
    XmlFile file =
        project().task(1, "Phase", 40).with("Manual", 1).with("ManualStart", morning("06-07"));
    file.task(2, "Build", 40, 2).by("Ana");
    file.task(3, "Order", 8, 2).with("Manual", 1).with("Start", morning("04-05")).by("Ben");

    Drafted draft = draft(file);

    assertThat(draft.firstDay("Build")).isEqualTo("2027-06-07");
    assertThat(draft.firstDay("Order")).isEqualTo("2027-04-05");
  }

  @Test
  void anEarlyTaskDoesNotPullUndatedOnesBeforeTheProjectsStart() throws Exception {
    XmlFile file = project().task(1, "Early", 8).with("Manual", 1).with("Start", morning("01-04"));
    file.by("Ana").task(2, "Usual", 8).by("Ben");

    Drafted draft = draft(file);

    assertThat(draft.firstDay("Early")).isEqualTo("2027-01-04");
    assertThat(draft.firstDay("Usual")).isEqualTo("2027-03-01");
  }

  @ParameterizedTest
  @CsvSource({"Start, Manual, 0", "Start, Manual, 1", "ConstraintDate, ConstraintType, 4"})
  void aStaleProjectStartOrStatusDateAddsNoWeeks(String date, String field, int value)
      throws Exception {
    XmlFile file = project().with("StatusDate", evening("03-01")).task(1, "Job", 16);

    Drafted draft = draft(file.with(date, morning("12-06")).with(field, value));

    assertThat(draft.portfolio().settings().planStart()).isEqualTo("2027-12-06");
    assertThat(draft.lastDay()).isEqualTo("2027-12-07");
  }

  @ParameterizedTest
  @CsvSource({
    "03-05T00:00, 03-05",
    "03-05T08:00, 03-05",
    "03-05T13:00, 03-05",
    "03-04T17:00, 03-05",
    "03-05T17:00, 03-08",
    "03-05T23:59, 03-08"
  })
  void aStatusDateAnActualFinishAndAConstraintFallOnTheRightSideOfTheirDay(String time, String day)
      throws Exception {
    String moment = "2027-" + time + ":00";
    XmlFile status = project().with("StatusDate", moment).task(1, "A", 8);
    XmlFile finish = project().task(1, "Done", 8).with("ActualFinish", moment).task(2, "A", 8);
    XmlFile held =
        project().task(1, "A", 8).with("ConstraintType", 4).with("ConstraintDate", moment);

    for (XmlFile file : List.of(status, finish, held)) {
      assertThat(draft(file).firstDay("A")).isEqualTo("2027-" + day);
    }
  }

  @ParameterizedTest
  @CsvSource({"8, 08:00, 03-11", "8, 17:00, 03-12", "0, 08:00, 03-12"})
  void workThatIsDueInTheMorningIsDueTheDayBefore(int hours, String time, String day)
      throws Exception {
    String moment = "2027-03-12T" + time + ":00";
    XmlFile file = project().task(1, "A", hours).with("Deadline", moment);
    file.task(2, "B", hours).with("ConstraintType", 7).with("ConstraintDate", moment);

    Drafted draft = draft(file);

    assertThat(draft.task("A").deadline()).isEqualTo("2027-" + day);
    assertThat(draft.task("B").deadline()).isEqualTo("2027-" + day);
  }

  @Test
  void mustFinishOnHoldsATaskUntilThen() throws Exception {
    XmlFile file = project().task(1, "A", 16).with("ConstraintType", 3);

    Drafted draft = draft(file.with("ConstraintDate", evening("04-05")));

    assertThat(draft.firstDay("A")).isEqualTo("2027-04-02");
    assertThat(draft.lastDay()).isEqualTo("2027-04-05");
  }

  @Test
  void finishedWorkWaitsForNothingAndItsLagsHaveRun() throws Exception {
    XmlFile file = project().with("StatusDate", evening("03-12"));
    file.task(1, "Forgotten", 160).by("Ana");
    file.task(2, "Done", 8).with("ActualFinish", evening("03-10")).by("Ben").after(1, 1, 0);
    file.task(3, "Next", 8).by("Ben").after(2, 1, 40);

    assertThat(draft(file).firstDay("Next")).isEqualTo("2027-03-18");
  }

  @Test
  void workThatIsDoneHasUsedItsTimeEvenWithNoDates() throws Exception {
    XmlFile file = project().task(1, "A", 80).with("PercentComplete", 100);
    file.task(2, "B", 80).with("PercentComplete", 50).after(1, 1, 0);

    assertThat(draft(file).lastDay()).isEqualTo("2027-03-26");
  }

  @Test
  void aManualSummaryKeepsItsStartAgainstItsLink() throws Exception {
    XmlFile file = project().task(1, "A", 160).dated(morning("03-01"), evening("03-26")).by("Ana");
    file.task(2, "Phase", 8).with("Manual", 1).with("Start", morning("03-08")).after(1, 1, 0);
    file.task(3, "B", 8, 2).dated(morning("03-08"), evening("03-08")).by("Ben");

    assertThat(draft(file).firstDay("B")).isEqualTo("2027-03-08");
  }

  @Test
  void aSplitTaskGoesOnWhenItResumes() throws Exception {
    XmlFile file = project().task(1, "A", 80).dated(morning("03-01"), evening("04-09")).by("Ana");

    Drafted draft = draft(file.with("PercentComplete", 50).with("Resume", morning("04-05")));

    assertThat(draft.lastDay()).isEqualTo("2027-04-09");
  }

  @Test
  void actualsAfterTheDayOfSavingDoNotPutOpenWorkOff() throws Exception {
    XmlFile file = project().with("LastSaved", morning("02-20")).task(1, "Open", 8).by("Ana");
    file.task(2, "Ticked", 8).with("ActualFinish", evening("06-07"));

    assertThat(draft(file).firstDay("Open")).isEqualTo("2027-03-01");
  }

  @Test
  void aProjectEndsWithItsClosingWait() throws Exception {
    XmlFile file = project().task(1, "Pour", 40).dated(morning("03-01"), evening("03-05"));
    file.task(2, "Cure", 21 * 24).with("DurationFormat", 8).after(1, 1, 0);

    Drafted draft = draft(file.dated(evening("03-05"), evening("03-26")));

    assertThat(draft.end()).isEqualTo("2027-03-26");
    assertThat(draft.slips()).isEmpty();
  }

  @Test
  void budgetAndInactiveResourcesAreNoStaffButTheirWorkStays() throws Exception {
    XmlFile file = project().resource("Ana", "").resource("Pot", "<IsBudget>1</IsBudget>");
    file.resource("Gone", "<IsInactive>1</IsInactive>").task(1, "A", 40).by("Gone", 24);

    Drafted draft = draft(file.task(2, "B", 16));

    assertThat(draft.portfolio().people()).extracting(Person::name).containsExactly("Ana");
    assertThat(draft.lastDay()).isEqualTo("2027-03-05");
    assertThat(draft.allNotes()).contains("'Gone' is inactive", "is a budget");
  }

  @Test
  void aRubberLinkDoesNotPullATaskForwardAndAStrongOneDoes() throws Exception {
    GanFile file = new GanFile();
    file.task(
        1, "2027-03-01", 5, 0, "", GanFile.link(2, 2, 0, true) + GanFile.link(3, 2, 0, false));
    file.task(2, "2027-03-08", 1, 0, "", "").task(3, "2027-03-08", 1, 0, "", "");

    Drafted draft = Drafted.of(folder, "job.gan", file);

    assertThat(draft.task("T2").start()).isEqualTo("2027-03-08");
    assertThat(draft.task("T3").start()).isNull();
  }

  @Test
  void theWeekOfAnOlderGanttProjectCounts() throws Exception {
    String text = new GanFile().task(1, "2027-03-01", 6, 0, "", "").toString();

    Drafted draft =
        Drafted.of(
            folder,
            "job.gan",
            text.replace(
                "<default-week sun='1' sat='1'/>",
                "<calendar><default-week sun='1' sat='0'/></calendar>"));

    assertThat(draft.lastDay()).isEqualTo(LocalDate.of(2027, 3, 6));
  }
}
