package p3d.output.mspdi;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TaskType;
import org.mpxj.mspdi.MSPDIWriter;
import p3d.model.History;
import p3d.model.ProjectFigures;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.output.money.Money;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.PlainText;
import p3d.output.view.PlanView;
import p3d.output.view.TaskTerms;
import p3d.output.view.Tentative;

/**
 * A plan as MS Project XML: a summary task for each project, over its tasks. They are scheduled
 * manually, and their dates, work and units agree with the calendars, so MS Project moves nothing.
 */
public final class ProjectXml {
  static final int LONGEST_NAME = 255;

  private final ProjectFile file = new ProjectFile();
  private final Timeline timeline;
  private final ProjectCalendar calendar;
  private final Assignments assignments;
  private final Links links;
  private final @Nullable Money money;
  private final Settings settings;

  private ProjectXml(PlanView view) {
    timeline = new Timeline(view);
    Calendars calendars = new Calendars(file, view, timeline);
    calendar = calendars.firm();
    setProperties(view);
    assignments = new Assignments(view, new Staff(file, view, calendars), timeline);
    links = new Links(calendar);
    money = view.money();
    settings = view.result().portfolio().settings();
  }

  public static void write(PlanView view, OutputStream out) throws IOException {
    ProjectXml xml = new ProjectXml(view);
    view.projects().forEach(xml::addProject);
    BrokenDeadlines broken = BrokenDeadlines.of(view.result(), List.of());
    if (!broken.isEmpty()) {
      xml.file.getProjectProperties().setProjectTitle("p3d plan. " + broken.title());
      xml.file
          .getProjectProperties()
          .setSubject(PlainText.of(String.join(" ", broken.sentences()), LONGEST_NAME));
    }
    if (!view.mark().isEmpty()) {
      xml.file
          .getProjectProperties()
          .setName(PlainText.of(view.marked("not the accepted plan"), LONGEST_NAME));
    }
    view.projects().forEach(project -> xml.links.add(project.project()));
    MSPDIWriter writer = new MSPDIWriter();
    writer.setWriteTimephasedData(true);
    writer.setSplitTimephasedAsDays(false);
    try (OutputStream mended = new AsciiDurations(new BufferedOutputStream(out))) {
      writer.write(xml.file, mended);
    }
  }

  private void setProperties(PlanView view) {
    LocalDateTime morning = timeline.at(view.monday(1), 0);
    int dayMinutes = (int) Math.round(timeline.dayHours() * 60);
    ProjectProperties properties = file.getProjectProperties();
    properties.setDefaultCalendar(calendar);
    properties.setProjectTitle("p3d plan");
    properties.setStartDate(morning);
    properties.setDefaultStartTime(morning.toLocalTime());
    properties.setDefaultEndTime(morning.toLocalTime().plusMinutes(dayMinutes));
    properties.setMinutesPerDay(dayMinutes);
    properties.setMinutesPerWeek(dayMinutes * view.figures().calendar().workDays().size());
    properties.setWeekStartDay(DayOfWeek.MONDAY);
    properties.setNewTasksAreManual(true);
    History history = view.result().portfolio().history();
    if (history != null) {
      properties.setStatusDate(timeline.at(history.asOf(), 0));
    }
  }

  private void addProject(ProjectFigures project) {
    List<TaskFigures> shown =
        project.tasks().stream()
            .filter(task -> !project.leftOut() || !task.slots().isEmpty())
            .toList();
    if (shown.isEmpty()) {
      return;
    }
    Task summary = file.addTask();
    Span whole =
        shown.stream().map(task -> timeline.of(project, task)).reduce(Span::with).orElseThrow();
    List<Slot> slots = shown.stream().flatMap(task -> task.slots().stream()).toList();
    // MS Project works out a summary's % complete. Given one, MPXJ adds work that nobody does.
    describe(summary, project.project().name(), whole, Work.of(slots, timeline));
    if (project.project().isTentative()) {
      summary.setNotes(Tentative.mark(project.project()) + ".");
    }
    String manager = project.manager();
    if (manager != null) {
      summary.setContact(PlainText.of(manager, LONGEST_NAME));
    }
    LocalDate due = project.project().due();
    LocalDate target = due == null ? project.project().deadline() : due;
    if (target != null) {
      summary.setDeadline(timeline.at(target, timeline.dayHours()));
    }
    links.register(project.project(), null, summary);
    for (TaskFigures task : shown) {
      links.register(
          project.project(),
          task.task().name(),
          addTask(summary, task, timeline.of(project, task)));
    }
    if (summary.getChildTasks().stream().allMatch(task -> task.getActualFinish() != null)) {
      markFinished(summary);
    }
  }

  private Task addTask(Task summary, TaskFigures figures, Span span) {
    Task task = summary.addTask();
    Work work = Work.of(figures.slots(), timeline);
    describe(task, figures.task().name(), span, work);
    double hours = task.getDuration().getDuration();
    task.setMilestone(figures.slots().isEmpty() && figures.task().duration() == null);
    task.setTaskMode(TaskMode.MANUALLY_SCHEDULED);
    task.setManualDuration(Hours.evenIfZero(hours));
    task.setType(TaskType.FIXED_DURATION);
    addTerms(task, figures.task());
    if ((figures.slots().isEmpty() || figures.lastsUntil() != null)
        ? timeline.isPast(span)
        : work.coming().isEmpty()) {
      markFinished(task);
      task.setPercentageComplete(100);
    } else {
      task.setPercentageComplete(work.percent(task.getActualDuration().getDuration(), hours));
    }
    assignments.add(task, figures);
    return task;
  }

  private void addTerms(Task task, p3d.model.Task stated) {
    // A task has one constraint. With no Start to state, it holds the planned start even if
    // someone switches to automatic scheduling. Past work may lie before a Start.
    LocalDate start = stated.start();
    LocalDateTime earliest = start == null ? task.getStart() : timeline.at(start, 0);
    task.setConstraintType(ConstraintType.START_NO_EARLIER_THAN);
    task.setConstraintDate(earliest.isBefore(task.getStart()) ? earliest : task.getStart());
    if (start != null) {
      // Lets an import tell a Start from a constraint that only holds the planned start.
      task.setFlag(1, true);
    }
    LocalDate deadline = stated.deadline();
    if (deadline != null) {
      task.setDeadline(timeline.at(deadline, timeline.dayHours()));
    }
    String terms = TaskTerms.of(stated, settings);
    if (!terms.isEmpty()) {
      task.setNotes(terms + ".");
    }
  }

  private void describe(Task task, String name, Span span, Work work) {
    double hours = span.hoursOn(calendar);
    double elapsed = 0;
    if (!work.past().isEmpty()) {
      task.setActualStart(span.start());
      task.setStop(timeline.of(work.past()).finish());
      elapsed = new Span(span.start(), task.getStop()).hoursOn(calendar);
      if (!work.coming().isEmpty()) {
        task.setResume(timeline.of(work.coming()).start());
      }
    }
    task.setName(PlainText.of(name, LONGEST_NAME));
    task.setStart(span.start());
    task.setFinish(span.finish());
    task.setDuration(Hours.of(hours));
    task.setActualDuration(Hours.of(elapsed));
    task.setRemainingDuration(Hours.evenIfZero(hours - elapsed));
    task.setWork(Hours.of(work.total()));
    task.setActualWork(Hours.of(work.actual()));
    task.setRemainingWork(Hours.evenIfZero(work.remaining()));
    task.setPercentageWorkComplete(work.percent(work.actual(), work.total()));
    if (money != null) {
      task.setActualCost(money.costOf(work.past()));
      task.setRemainingCost(money.costOf(work.coming()));
      task.setCost(money.costOf(work.past()) + money.costOf(work.coming()));
    }
  }

  private static void markFinished(Task task) {
    task.setActualStart(task.getStart());
    task.setActualFinish(task.getFinish());
    task.setActualDuration(task.getDuration());
    task.setRemainingDuration(Hours.evenIfZero(0));
  }
}
