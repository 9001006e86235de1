package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.PlanReader;
import p3d.model.Slot;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.planner.Planner;

/** Next week's export re-plans by what it says, whatever the earlier plan expected. */
class ProgressImportTest {
  private static final LocalDate NEXT_MONDAY = LocalDate.of(2027, 3, 8);
  private static final String JIRA =
      """
      Summary,Issue key,Status,Assignee,Updated,Original estimate,Remaining Estimate
      Import,K-1,In Progress,Ana,%s,60h,%s
      Manual,K-2,To Do,Ben,2027-03-01,30h,30h
      """;
  private static final String PROJECT =
      """
      <Project xmlns="http://schemas.microsoft.com/project">
      <StartDate>2027-03-01T08:00:00</StartDate>%s<Tasks><Task><UID>1</UID><ID>1</ID>
      <Name>Import</Name><OutlineLevel>1</OutlineLevel><Duration>PT80H0M0S</Duration>
      </Task></Tasks></Project>
      """;

  @TempDir Path folder;

  @Test
  void workThatHasNotBegunIsStillToDoWhateverTheDayOfTheLastChange() throws Exception {
    Imported first = Imported.text(folder, "a.csv", JIRA.formatted("2027-03-01", "60h"));
    Imported second = Imported.text(folder, "a.csv", JIRA.formatted("2027-03-03", "50h"));

    assertThat(second.portfolio().settings().remainingAsOf()).isNull();
    assertThat(coming(first, second)).isEqualTo(50 + 30);
  }

  @Test
  void workSinceAStatusDateCounts() throws Exception {
    Imported first = Imported.text(folder, "a.xml", PROJECT.formatted(""));
    Imported second =
        Imported.text(
            folder, "a.xml", PROJECT.formatted("<StatusDate>2027-03-04T08:00:00</StatusDate>"));

    assertThat(coming(first, first)).isEqualTo(80);
    assertThat(coming(first, second)).isEqualTo(80 - 16);
  }

  private double coming(Imported first, Imported second) throws Exception {
    new PlanWriter(folder, Set.of(Format.JSON), List.of()).write(first.result(), List.of());
    return Planner.replan(
            second.portfolio(),
            PlanReader.read(folder.resolve("plan.json")),
            NEXT_MONDAY,
            Imported.DRAFT)
        .plan()
        .timetable()
        .stream()
        .filter(slot -> !slot.date().isBefore(NEXT_MONDAY))
        .mapToDouble(Slot::hours)
        .sum();
  }
}
