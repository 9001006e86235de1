package p3d.output.mspdi;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mpxj.Availability;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.mspdi.MSPDIWriter;
import p3d.model.Person;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;
import p3d.output.view.PlainText;
import p3d.output.view.PlanView;
import p3d.output.view.WorkingDay;

/**
 * A plan as MS Project XML: a summary task for each project, over its tasks. They are scheduled
 * manually, and their dates, work and units agree with the calendar, so MS Project moves nothing.
 */
public final class ProjectXml {
  private static final int LONGEST_NAME = 255;

  private final ProjectFile file = new ProjectFile();
  private final Map<String, Resource> resources = new HashMap<>();
  private final PlanView view;
  private final WorkCalendar clock;
  private final WorkingDay day;
  private final Timeline timeline;

  private ProjectXml(PlanView view) {
    this.view = view;
    clock = view.figures().calendar();
    day = new WorkingDay(view.result().portfolio().settings());
    timeline = new Timeline(clock, day);
  }

  public static void write(PlanView view, OutputStream out) throws IOException {
    ProjectXml xml = new ProjectXml(view);
    xml.addCalendar();
    view.people().forEach(xml::addResource);
    view.projects().forEach(xml::addProject);
    new MSPDIWriter().write(xml.file, out);
  }

  /** The calendar is p3d's working clock, on which lags are counted: holidays stay on it. */
  private void addCalendar() {
    LocalDate weekOne = view.result().plan().start();
    LocalDateTime morning = day.at(weekOne, 0);
    LocalDateTime evening = day.at(weekOne, (double) clock.daySteps() / clock.stepsPerHour());
    ProjectCalendar calendar = file.addCalendar();
    calendar.setName(ProjectCalendar.DEFAULT_BASE_CALENDAR_NAME);
    for (DayOfWeek weekday : DayOfWeek.values()) {
      boolean working = clock.workDays().contains(weekday);
      calendar.setWorkingDay(weekday, working);
      ProjectCalendarHours hours = calendar.addCalendarHours(weekday);
      if (working) {
        hours.add(new LocalTimeRange(morning.toLocalTime(), evening.toLocalTime()));
      }
    }
    int dayMinutes = (int) ChronoUnit.MINUTES.between(morning, evening);
    ProjectProperties properties = file.getProjectProperties();
    properties.setDefaultCalendar(calendar);
    properties.setProjectTitle("p3d plan");
    properties.setStartDate(morning);
    properties.setDefaultStartTime(morning.toLocalTime());
    properties.setDefaultEndTime(evening.toLocalTime());
    properties.setMinutesPerDay(dayMinutes);
    properties.setMinutesPerWeek(dayMinutes * clock.workDays().size());
    properties.setWeekStartDay(DayOfWeek.MONDAY);
    properties.setNewTasksAreManual(true);
  }

  private void addResource(String name) {
    Resource resource = file.addResource();
    resource.setName(PlainText.of(name, LONGEST_NAME));
    Person person = view.person(name);
    if (person != null) {
      resource.setNotes(PlainText.of(view.rolesOf(name)));
      double share = person.weeklyHours() / view.result().portfolio().settings().weekHours();
      resource
          .getAvailability()
          .add(
              new Availability(
                  LocalDateTimeHelper.START_DATE_NA,
                  LocalDateTimeHelper.END_DATE_NA,
                  100 * Math.min(1, share)));
    }
    resources.put(name, resource);
  }

  private void addProject(ProjectFigures project) {
    List<TaskFigures> shown =
        project.tasks().stream()
            .filter(task -> !project.leftOut() || !task.slots().isEmpty())
            .toList();
    if (shown.isEmpty()) {
      return;
    }
    Map<String, Span> spans = timeline.ofTasks(project);
    Function<TaskFigures, Span> spanOf =
        task -> Objects.requireNonNull(spans.get(task.task().name()));
    Task summary = file.addTask();
    Span whole = shown.stream().map(spanOf).reduce(Span::with).orElseThrow();
    describe(summary, project.project().name(), whole, project.bookedHours());
    String manager = project.manager();
    if (manager != null) {
      summary.setContact(PlainText.of(manager, LONGEST_NAME));
    }
    LocalDate due = project.project().due();
    LocalDate target = due == null ? project.project().deadline() : due;
    if (target != null) {
      summary.setDeadline(day.at(target, view.result().portfolio().settings().dayHours()));
    }
    Map<String, Task> tasks = new HashMap<>();
    for (TaskFigures task : shown) {
      tasks.put(task.task().name(), addTask(summary, task, spanOf.apply(task)));
    }
    shown.forEach(task -> link(task, tasks));
  }

  private Task addTask(Task summary, TaskFigures figures, Span span) {
    Task task = summary.addTask();
    describe(task, figures.task().name(), span, figures.bookedHours());
    task.setMilestone(figures.slots().isEmpty());
    task.setTaskMode(TaskMode.MANUALLY_SCHEDULED);
    task.setType(TaskType.FIXED_DURATION);
    // Holds the start even if someone switches the task to automatic scheduling.
    task.setConstraintType(ConstraintType.START_NO_EARLIER_THAN);
    task.setConstraintDate(span.start());
    figures.slots().stream()
        .collect(Collectors.groupingBy(Slot::person, LinkedHashMap::new, Collectors.toList()))
        .forEach((person, slots) -> assign(task, span, person, slots));
    return task;
  }

  private void assign(Task task, Span taskSpan, String person, List<Slot> slots) {
    Span span = timeline.of(slots);
    double work = slots.stream().mapToDouble(Slot::hours).sum();
    ResourceAssignment assignment = task.addResourceAssignment(resources.get(person));
    assignment.setStart(span.start());
    assignment.setFinish(span.finish());
    assignment.setDelay(hours(span.fromHours() - taskSpan.fromHours()));
    assignment.setWork(hours(work));
    assignment.setRemainingWork(hours(work));
    // MS Project keeps work = units x duration, so these units leave both as they are.
    assignment.setUnits(100 * work / span.hours());
  }

  private static void link(TaskFigures figures, Map<String, Task> tasks) {
    Task task = Objects.requireNonNull(tasks.get(figures.task().name()));
    for (String name : figures.task().after()) {
      Task earlier = tasks.get(name);
      if (earlier != null) {
        task.addPredecessor(
            new Relation.Builder()
                .predecessorTask(earlier)
                .type(RelationType.FINISH_START)
                .lag(hours(figures.task().lagHours())));
      }
    }
  }

  private static void describe(Task task, String name, Span span, double work) {
    task.setName(PlainText.of(name, LONGEST_NAME));
    task.setStart(span.start());
    task.setFinish(span.finish());
    task.setDuration(hours(span.hours()));
    task.setWork(hours(work));
    task.setRemainingWork(hours(work));
  }

  private static Duration hours(double hours) {
    return Duration.getInstance(hours, TimeUnit.HOURS);
  }
}
