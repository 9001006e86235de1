package p3d.model.links;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.Limits;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.past.HeadStart;

/**
 * Finds when the tasks without work are reached, since a plan holds only work. Each lies as early
 * as its Start and its links allow. One with neither is shown where its project begins, as far as
 * that moves no work and no project's end.
 */
public final class Milestones {
  private static final Comparator<Moment> BY_TIME =
      Comparator.comparingInt(Moment::clock).thenComparing(Moment::opens);
  private static final Moment ZERO = new Moment(0, true);

  private final Portfolio portfolio;
  private final List<Project> projects;
  private final WorkCalendar calendar;
  private final Map<Id, Work> work = new HashMap<>();
  private final Set<Id> withHours = new HashSet<>();
  private final Map<Id, Extent> extents = new HashMap<>();
  private final Map<String, LocalDate> closings = new HashMap<>();

  /** The clock by which what follows a task needs it. */
  private final Map<Id, Integer> neededBy = new HashMap<>();

  /** A day, and the hours into it. */
  public record Point(LocalDate date, double hours) {}

  /** A task, or with none the end of a project. */
  private record Id(String project, @Nullable String task) {}

  /** One day's end and the next one's start have the same clock; {@code opens} is the second. */
  private record Moment(int clock, boolean opens) {
    Moment orLater(Moment other) {
      return BY_TIME.compare(this, other) < 0 ? other : this;
    }
  }

  private record Extent(Moment start, Moment end) {}

  /** A task's slots; {@code fresh} if this plan made any of them. */
  private record Work(int start, int end, LocalDate lastDay, boolean fresh) {
    Work and(Work other) {
      return new Work(
          Math.min(start, other.start),
          Math.max(end, other.end),
          lastDay.isAfter(other.lastDay) ? lastDay : other.lastDay,
          fresh || other.fresh);
    }
  }

  public Milestones(Portfolio portfolio, Plan plan, WorkCalendar calendar) {
    this.portfolio = portfolio;
    projects = portfolio.projects();
    this.calendar = calendar;
    History history = portfolio.history();
    Set<Slot> fixed = history == null ? Set.of() : new HashSet<>(history.fixed());
    for (Slot slot : plan.projectWork()) {
      work.merge(
          new Id(slot.project(), slot.task()),
          new Work(
              calendar.clockAt(slot.date(), slot.from()),
              calendar.clockAt(slot.date(), slot.to()),
              slot.date(),
              !fixed.contains(slot)),
          Work::and);
    }
    projects.forEach(
        project ->
            project.tasks().stream()
                .filter(task -> !hasNoHours(task))
                .forEach(task -> withHours.add(new Id(project.name(), task.name()))));
    List<LinkOrder.Step> order = LinkOrder.of(projects);
    order.forEach(this::place);
    projects.forEach(this::close);
    for (int at = order.size() - 1; at >= 0; at--) {
      passNeedBack(projects.get(order.get(at).project()), order.get(at).task());
    }
    order.forEach(this::place);
  }

  /** Returns whether any task is a milestone by its estimate, or can end after its work. */
  public static boolean anyIn(Portfolio portfolio) {
    return portfolio.projects().stream()
        .flatMap(project -> project.tasks().stream())
        .anyMatch(task -> hasNoHours(task) || task.duration() != null);
  }

  /** Returns whether a task is estimated at no hours, and is not just one that is done. */
  public static boolean hasNoHours(Task task) {
    return !task.isStanding() && task.needs().stream().allMatch(need -> need.hours() == 0);
  }

  /** Returns the day of a project's last milestone, if that lies after all its work. */
  public Optional<LocalDate> closing(Project project) {
    return Optional.ofNullable(closings.get(project.name()));
  }

  /** Returns where a task without work lies, or where one with a Duration ends. */
  public Point of(Project project, Task task) {
    Moment moment = extent(project.name(), task.name()).end();
    int clock = moment.clock();
    LocalDate start = task.start();
    if (start != null && clock > 0 && calendar.clockAt(start) == clock) {
      return new Point(start, 0);
    }
    // The next morning has the same clock as this evening, and only the evening may meet a date.
    boolean mustClose =
        clock > 0
            && Stream.of(task.deadline(), hasNoHours(task) ? end(project) : null)
                .anyMatch(limit -> limit != null && calendar.dateAt(clock).isAfter(limit));
    LocalDate date = calendar.dateAt(moment.opens() && !mustClose ? clock : clock - 1);
    return new Point(date, (double) (clock - calendar.clockAt(date)) / calendar.stepsPerHour());
  }

  private @Nullable LocalDate end(Project project) {
    return closing(project).or(() -> lastDay(project)).orElse(null);
  }

  private Stream<Work> workOf(Project project) {
    return project.tasks().stream()
        .map(task -> work.get(new Id(project.name(), task.name())))
        .filter(Objects::nonNull);
  }

  private Optional<LocalDate> lastDay(Project project) {
    return workOf(project).map(Work::lastDay).max(Comparator.naturalOrder());
  }

  private void close(Project project) {
    LocalDate lastDay = lastDay(project).orElse(LocalDate.MIN);
    for (Task task : project.tasks()) {
      Id id = new Id(project.name(), task.name());
      int clock = extent(project.name(), task.name()).end().clock();
      if (((hasNoHours(task) && !work.containsKey(id)) || duration(project, task) > 0)
          && clock > 0) {
        Stream.of(calendar.dateAt(clock - 1), task.start())
            .filter(day -> day != null && day.isAfter(lastDay))
            .forEach(day -> closings.merge(project.name(), day, (a, b) -> a.isAfter(b) ? a : b));
      }
    }
  }

  private void passNeedBack(Project project, @Nullable Task task) {
    Id whole = new Id(project.name(), null);
    if (task == null) {
      LocalDate end = end(project);
      neededBy.merge(whole, end == null ? Integer.MAX_VALUE : endOf(end), Math::min);
    }
    int clock = Objects.requireNonNull(neededBy.get(whole));
    if (task != null) {
      Id id = new Id(project.name(), task.name());
      Work own = work.get(id);
      LocalDate deadline = task.deadline();
      clock = deadline == null ? clock : Math.min(clock, endOf(deadline));
      int ruled = extent(project.name(), task.name()).end().clock();
      // A date of its own holds a task where it is.
      clock = task.start() == null ? clock : Math.min(clock, ruled);
      clock = neededBy.merge(id, own == null ? clock : own.start(), Math::min);
      for (TaskLink link : TaskLink.of(project, task)) {
        Id earlier = new Id(link.project(), link.task());
        // Nobody knows when a task that is simply done was done, so it puts nothing off.
        int by = withHours.contains(earlier) ? Math.min(clock, ruled) : clock;
        neededBy.merge(
            earlier,
            Math.max(0, by - lag(link) - (own == null ? duration(project, task) : 0)),
            Math::min);
      }
    }
    for (String earlier : project.after()) {
      neededBy.merge(new Id(earlier, null), clock, Math::min);
    }
  }

  /** A task with only past work still waits for those before it, as the rule "order" has it. */
  private void place(LinkOrder.Step step) {
    Project project = projects.get(step.project());
    Task task = step.task();
    Id id = new Id(project.name(), task == null ? null : task.name());
    Work own = work.get(id);
    Moment end = own == null ? ZERO : new Moment(own.end(), false);
    if (own == null || !own.fresh()) {
      for (String earlier : project.after()) {
        end = end.orLater(extent(earlier, null).end());
      }
      if (task == null) {
        for (Task each : project.tasks()) {
          end = end.orLater(extent(project.name(), each.name()).end());
        }
      } else {
        end = end.orLater(earliest(project, task));
      }
    }
    Moment start = own == null ? end : new Moment(own.start(), true);
    int duration = task == null ? 0 : duration(project, task);
    extents.put(
        id,
        new Extent(
            start,
            duration == 0
                ? end
                : end.orLater(
                    new Moment(
                        Math.min(start.clock() + duration, Limits.WEEKS * calendar.weekSteps()),
                        false))));
  }

  private Moment earliest(Project project, Task task) {
    List<TaskLink> links = TaskLink.of(project, task);
    LocalDate start = task.isStanding() ? null : task.start();
    Id id = new Id(project.name(), task.name());
    Integer needed = neededBy.get(id);
    boolean isWait = hasNoHours(task) && duration(project, task) > 0;
    if (start == null
        && links.isEmpty()
        && !isWait
        && !task.isStanding()
        && needed != null
        && !work.containsKey(id)) {
      int opening =
          workOf(project)
              .map(own -> own.start() - Math.floorMod(own.start(), calendar.daySteps()))
              .min(Comparator.naturalOrder())
              .orElse(calendar.clockAt(project.start()));
      return new Moment(Math.min(opening, needed), opening <= needed);
    }
    int last = Limits.WEEKS * calendar.weekSteps();
    Moment moment =
        start == null ? ZERO : new Moment(Math.min(calendar.clockAt(start), last), true);
    moment =
        isWait
            ? moment.orLater(new Moment(Math.min(calendar.clockAt(project.firstDay()), last), true))
            : moment;
    for (TaskLink link : links) {
      Extent earlier = extent(link.project(), link.task());
      Moment from = link.fromStart() ? earlier.start() : earlier.end();
      moment =
          moment.orLater(from).orLater(new Moment(Math.min(from.clock() + lag(link), last), false));
    }
    return moment;
  }

  /** A milestone cannot be overlapped, so a negative lag counts as none. */
  private int lag(TaskLink link) {
    return calendar.stepsCovering(Math.max(0, link.lagHours()));
  }

  private int duration(Project project, Task task) {
    return calendar.stepsCovering(HeadStart.duration(portfolio, project, task));
  }

  private int endOf(LocalDate day) {
    return calendar.clockAt(day.plusDays(1));
  }

  private Extent extent(String project, @Nullable String task) {
    return Objects.requireNonNull(extents.get(new Id(project, task)));
  }
}
