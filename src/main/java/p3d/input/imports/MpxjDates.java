package p3d.input.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/** Reads MPXJ's dates, each on the right side of its day. */
final class MpxjDates {
  private static final List<LocalTimeRange> USUAL_HOURS =
      List.of(
          ProjectCalendarDays.DEFAULT_WORKING_MORNING,
          ProjectCalendarDays.DEFAULT_WORKING_AFTERNOON);

  private final ProjectProperties properties;
  private final @Nullable ProjectCalendar calendar;
  private final Map<Integer, LocalDateTime> manualStarts;
  private final boolean isGantt;
  private final boolean isOwn;
  private final Notes notes;

  MpxjDates(
      ProjectFile file, Map<Integer, LocalDateTime> manualStarts, boolean isGantt, Notes notes) {
    properties = file.getProjectProperties();
    calendar = file.getDefaultCalendar();
    isOwn = OwnPlan.isOne(file);
    this.manualStarts = manualStarts;
    this.isGantt = isGantt;
    this.notes = notes;
  }

  /** Some programs write 1970 or the year 1 for no date. MS Project's own begin in 1984. */
  static @Nullable LocalDate day(@Nullable LocalDateTime time) {
    return time == null || time.getYear() < 1984 || time.getYear() > 9999
        ? null
        : time.toLocalDate();
  }

  /** Call it once the item has its work. */
  void addTimes(Task task, Item item) {
    item.startAt(start(task));
    item.finishedOn = day(task.getActualFinish());
    item.endAt(moment(item.finishedOn == null ? task.getFinish() : task.getActualFinish()));
    item.resumes = item.hasProgress() && !item.isMilestone() ? moment(task.getResume()) : null;
    item.deadline = deadline(task.getDeadline(), isPoint(task, item));
    if (isOwn) {
      item.placed = Item.Placed.FREELY;
    }
  }

  private @Nullable Moment start(Task task) {
    boolean isManual = task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
    return Stream.of(
            task.getStart(),
            task.getActualStart(),
            isManual ? manualStarts.get(task.getUniqueID()) : null)
        .map(this::moment)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Call it once the item has its times and its clock. */
  void addConstraint(Task task, Item item) {
    if (isOwn) {
      return;
    }
    ConstraintType type = task.getConstraintType();
    Moment date = moment(task.getConstraintDate());
    boolean isManual = task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
    if (type != null) {
      Constraints.apply(
          item, type, date == null ? null : day(type, date, isPoint(task, item)), notes);
    }
    if (item.plannedStart == null
        && date != null
        && date.day().equals(item.notBefore)
        && isPoint(task, item)) {
      item.startAt(date);
    }
    Moment start = item.isTask() ? item.start() : start(task);
    LocalDate projectStart = day(properties.getStartDate());
    if (start == null) {
      if (projectStart != null
          && task.getPredecessors().isEmpty()
          && !isBound(type)
          && item.isTask()) {
        item.startNoSoonerThan(projectStart);
      }
    } else if (isManual && !item.isTask()) {
      item.notBefore = start.firstDayAfter();
      item.placed = Item.Placed.FIXED;
    } else if (isManual) {
      item.placed = isGantt ? Item.Placed.BY_HAND : Item.Placed.FIXED;
    } else if (isBound(type) && keeps(task)) {
      item.placed = Item.Placed.FIXED;
    }
  }

  private static boolean isBound(@Nullable ConstraintType type) {
    return type == ConstraintType.MUST_START_ON || type == ConstraintType.MUST_FINISH_ON;
  }

  private static boolean keeps(Task task) {
    boolean atStart = task.getConstraintType() == ConstraintType.MUST_START_ON;
    LocalDate day = day(task.getConstraintDate());
    return day != null && day.equals(day(atStart ? task.getStart() : task.getFinish()));
  }

  private static LocalDate day(ConstraintType type, Moment date, boolean isPoint) {
    return switch (type) {
      case FINISH_NO_EARLIER_THAN, FINISH_NO_LATER_THAN, MUST_FINISH_ON, FINISH_ON ->
          isPoint ? date.day() : date.lastDayBefore();
      default -> isPoint ? date.day() : date.firstDayAfter();
    };
  }

  /** A milestone takes no time, so it stays on its day at any hour. */
  private static boolean isPoint(Task task, Item item) {
    return !task.hasChildTasks() && item.isMilestone() && item.duration == 0;
  }

  @Nullable LocalDate deadline(@Nullable LocalDateTime time, boolean isPoint) {
    Moment moment = rounded(time);
    return moment == null ? null : isPoint ? moment.day() : moment.lastDayBefore();
  }

  /** A project starts with its first task, since the day in its properties may be long stale. */
  void addStart(Item project) {
    List<Item> tasks =
        project.all().stream().filter(item -> item.isTask() && !item.inactive).toList();
    boolean undated = tasks.isEmpty() || tasks.stream().anyMatch(task -> task.plannedStart == null);
    project.startPart = 0;
    project.plannedStart =
        Stream.concat(
                tasks.stream().map(task -> task.plannedStart),
                Stream.of(undated ? day(properties.getStartDate()) : null))
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null);
  }

  void addAsOf(Source source, Collection<Task> tasks) {
    Moment status = rounded(properties.getStatusDate());
    source.hasStatusDate = status != null;
    if (status != null) {
      source.asOf = status.firstDayAfter();
      source.asOfReason = "the status date";
      return;
    }
    // MS Project takes the planned dates for actual ones, even those that are still to come.
    LocalDate saved = Objects.requireNonNullElse(day(properties.getLastSaved()), LocalDate.MAX);
    source.asOf =
        tasks.stream()
            .flatMap(task -> Stream.of(task.getActualStart(), task.getActualFinish()))
            .map(this::rounded)
            .filter(actual -> actual != null && !actual.day().isAfter(saved))
            .map(Moment::firstDayAfter)
            .max(Comparator.naturalOrder())
            .orElse(null);
    source.asOfReason = "the last actual start or finish";
  }

  /** A date that is typed without a time gets 8:00 or 17:00, whatever the calendar's hours. */
  private @Nullable Moment rounded(@Nullable LocalDateTime time) {
    Moment moment = moment(time);
    if (time == null || moment == null) {
      return null;
    }
    boolean isMorning = time.getHour() <= 9 && time.getMinute() == 0 && moment.part() <= 0.25;
    boolean isEvening = time.getHour() >= 17 && moment.part() >= 0.75;
    return isMorning || isEvening ? new Moment(moment.day(), isEvening ? 1 : 0) : moment;
  }

  private @Nullable Moment moment(@Nullable LocalDateTime time) {
    LocalDate day = day(time);
    if (time == null || day == null) {
      return null;
    }
    List<LocalTimeRange> hours = calendar == null ? null : calendar.getHours(day);
    double whole = 0;
    double passed = 0;
    for (LocalTimeRange range : hours == null || hours.isEmpty() ? USUAL_HOURS : hours) {
      double length = range.getDurationAsMilliseconds() / 1000.0;
      int from = Objects.requireNonNullElse(range.getStart(), LocalTime.MIDNIGHT).toSecondOfDay();
      whole += length;
      passed += Math.max(0, Math.min(length, time.toLocalTime().toSecondOfDay() - from));
    }
    double part = whole > 0 ? passed / whole : 0;
    return new Moment(day, part > 1 - Clock.NOISE ? 1 : part);
  }
}
