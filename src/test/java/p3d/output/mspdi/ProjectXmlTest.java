package p3d.output.mspdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static p3d.output.SampleResults.day;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.MSPDIReader;
import p3d.output.SampleResults;
import p3d.output.view.PlanView;
import p3d.planner.PlanResult;

class ProjectXmlTest {
  private ProjectFile file;

  private void writeAndRead(PlanResult result) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ProjectXml.write(new PlanView(result), bytes);
    file = new MSPDIReader().read(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private Task task(String name) {
    return file.getTasks().stream()
        .filter(task -> name.equals(task.getName()))
        .findFirst()
        .orElseThrow();
  }

  private double hours(Duration duration) {
    // The reader gives null for a delay of zero.
    return duration == null
        ? 0
        : duration.convertUnits(TimeUnit.HOURS, file.getProjectProperties()).getDuration();
  }

  private double workingHours(LocalDateTime from, LocalDateTime to) {
    return file.getDefaultCalendar().getWork(from, to, TimeUnit.HOURS).getDuration();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "ar-EG"})
  void datesWorkAndUnitsSurviveInAnyLocale(String language) throws Exception {
    Locale usual = Locale.getDefault();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      ProjectXml.write(new PlanView(SampleResults.replan()), bytes);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(bytes.toString(StandardCharsets.UTF_8)).matches("\\p{ASCII}*");
    file = new MSPDIReader().read(new ByteArrayInputStream(bytes.toByteArray()));

    Task build = task("Build");
    assertThat(build.getStart()).isEqualTo(day(1).atTime(13, 0));
    assertThat(build.getFinish()).isEqualTo(day(14).atTime(17, 0));
    assertThat(hours(build.getWork())).isEqualTo(23.5);
    ResourceAssignment bo = build.getResourceAssignments().get(0);
    ResourceAssignment cy = build.getResourceAssignments().get(1);
    assertThat(bo.getResource().getName()).isEqualTo("Bo");
    assertThat(bo.getFinish()).isEqualTo(day(14).atTime(16, 30));
    assertThat(hours(bo.getWork())).isEqualTo(15.5);
    assertThat(bo.getUnits().doubleValue()).isCloseTo(100 * 15.5 / 75.5, within(0.01));
    assertThat(cy.getStart()).isEqualTo(day(14).atTime(9, 0));
    assertThat(cy.getUnits().doubleValue()).isEqualTo(100);
  }

  @Test
  void outlineLinksLagsAndMilestonesSurvive() throws Exception {
    writeAndRead(SampleResults.replan());
    assertThat(file.getChildTasks()).map(Task::getName).containsExactly("Portal", "Audit", "Old");
    assertThat(task("Portal").getChildTasks())
        .map(Task::getName)
        .containsExactly("Spike", "Design", "Build", "Launch");
    assertThat(task("Portal").getSummary()).isTrue();
    assertThat(task("Portal").getContact()).isEqualTo("Ana");
    assertThat(task("Portal").getDeadline()).isEqualTo(day(8).atTime(17, 0));
    Relation wait = task("Build").getPredecessors().get(0);
    assertThat(wait.getPredecessorTask().getName()).isEqualTo("Design");
    assertThat(wait.getType()).isEqualTo(RelationType.FINISH_START);
    assertThat(hours(wait.getLag())).isEqualTo(4);
    assertThat(hours(task("Report").getPredecessors().get(0).getLag())).isEqualTo(-4);
    assertThat(task("Launch").getMilestone()).isTrue();
    assertThat(task("Launch").getStart()).isEqualTo(day(15).atTime(17, 0));
  }

  @Test
  void msProjectHasNothingToReschedule() throws Exception {
    for (PlanResult result : List.of(SampleResults.replan(), SampleResults.wholeDayOf(24))) {
      writeAndRead(result);
      assertThat(file.getResourceAssignments()).isNotEmpty();
      for (ResourceAssignment assignment : file.getResourceAssignments()) {
        Task task = assignment.getTask();
        assertThat(task.getTaskMode()).isEqualTo(TaskMode.MANUALLY_SCHEDULED);
        assertThat(task.getConstraintDate()).isEqualTo(task.getStart());
        assertThat(hours(task.getDuration()))
            .isEqualTo(workingHours(task.getStart(), task.getFinish()));
        assertThat(hours(assignment.getDelay()))
            .isEqualTo(workingHours(task.getStart(), assignment.getStart()));
        double span = workingHours(assignment.getStart(), assignment.getFinish());
        assertThat(span * assignment.getUnits().doubleValue() / 100)
            .isCloseTo(hours(assignment.getWork()), within(0.01));
      }
    }
  }

  @Test
  void namesStayText() throws Exception {
    List<String> names = new ArrayList<>(SampleResults.AWKWARD_NAMES);
    names.addAll(List.of("bell\u0007", "x".repeat(300)));
    writeAndRead(SampleResults.named(names));
    assertThat(file.getChildTasks())
        .map(Task::getName)
        .containsSequence(SampleResults.AWKWARD_NAMES)
        .endsWith("bell ", "x".repeat(254) + "…");
  }
}
