package p3d.input.imports;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.format.TextStyle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.input.workbook.XmlPart;
import p3d.model.Limits;

/**
 * Adds what MPXJ misses in a GanttProject file: days off, yearly holidays, links from nested tasks,
 * the built-in roles, Rubber links, work on weekends, and whether an earliest start is switched on.
 */
final class GanttExtras implements XmlPart.Listener {
  private static final Map<String, String> BUILT_IN_ROLES =
      Map.of(
          "Default:1", "Project manager",
          "SoftwareDevelopment:2", "Developer",
          "SoftwareDevelopment:3", "Doc writer",
          "SoftwareDevelopment:4", "Tester",
          "SoftwareDevelopment:5", "Graphic designer",
          "SoftwareDevelopment:6", "Doc translator",
          "SoftwareDevelopment:7", "Packager",
          "SoftwareDevelopment:8", "Analyst",
          "SoftwareDevelopment:9", "Web designer");
  private static final Map<String, RelationType> TYPES =
      Map.of(
          "1",
          RelationType.START_START,
          "3",
          RelationType.FINISH_FINISH,
          "4",
          RelationType.START_FINISH);

  private final Place place;
  private final Notes notes;
  private final Deque<Integer> openTasks = new ArrayDeque<>();
  private final Set<Integer> taskIds = new HashSet<>();
  private final List<Consumer<ProjectFile>> additions = new ArrayList<>();
  private final Set<LocalDate> holidays = new TreeSet<>();
  private final List<MonthDay> yearly = new ArrayList<>();
  private final Set<LocalDate> extraDays = new TreeSet<>();
  private final Set<Integer> stronglyLinked = new HashSet<>();
  private final Set<DayOfWeek> weekend = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
  private final Census census;
  private boolean worksWeekends;
  private boolean inLeaf;

  GanttExtras(SourceFile file, Notes notes) {
    place = Place.of(file.name());
    census = new Census(file.path().toString());
    this.notes = notes;
  }

  @Override
  public void start(XmlPart element) throws InputException {
    switch (element.name()) {
      case "task" -> task(element);
      case "depend" -> link(element);
      case "resource" -> {
        census.resource();
        role(uid(element, "id"), BUILT_IN_ROLES.get(element.attribute("function")));
      }
      case "default-week" -> week(element);
      case "only-show-weekends" -> worksWeekends = element.flag("value");
      case "allocation" -> allocation(uid(element, "task-id"), uid(element, "resource-id"));
      case "vacation" ->
          daysOff(uid(element, "resourceid"), date(element, "start"), date(element, "end"));
      case "date" -> holiday(element);
      case "notes" -> notes.leftOut(place, "The tasks' notes.");
      case "previous-tasks" -> notes.leftOut(place, "Baselines.");
      default -> {}
    }
  }

  @Override
  public void end(XmlPart element) throws InputException {
    if (element.name().equals("task")) {
      census.row(inLeaf);
      inLeaf = false;
      openTasks.pop();
    }
  }

  void addTo(ProjectFile file) {
    // GanttProject has no work; MPXJ puts the task's duration there, whatever the load.
    file.getResourceAssignments()
        .forEach(
            assignment -> {
              assignment.setWork(null);
              assignment.setRemainingWork(null);
            });
    additions.forEach(addition -> addition.accept(file));
    LocalDateTime start = file.getEarliestStartDate();
    for (int year = 0; start != null && year <= Limits.WEEKS / 52; year++) {
      int number = start.getYear() + year;
      yearly.stream()
          .filter(day -> day.isValidYear(number))
          .forEach(day -> holidays.add(day.atYear(number)));
    }
    ProjectCalendar calendar = file.getDefaultCalendar();
    calendar.clearCalendarExceptions();
    holidays.removeAll(extraDays);
    holidays.forEach(calendar::addCalendarException);
    extraDays.forEach(day -> addUsualHours(calendar.addCalendarException(day)));
    for (DayOfWeek day : DayOfWeek.values()) {
      boolean works = worksWeekends || !weekend.contains(day);
      calendar.setWorkingDay(day, works);
      ProjectCalendarHours hours = calendar.addCalendarHours(day);
      if (works) {
        addUsualHours(hours);
      }
    }
    file.getTasks().forEach(task -> place(task, calendar));
  }

  private static void addUsualHours(ProjectCalendarHours day) {
    day.add(ProjectCalendarDays.DEFAULT_WORKING_MORNING);
    day.add(ProjectCalendarDays.DEFAULT_WORKING_AFTERNOON);
  }

  /** Only a Strong link pulls a task forward. The file has no ends, and MPXJ's lack the above. */
  private void place(Task task, ProjectCalendar calendar) {
    boolean pulled = task.hasChildTasks();
    for (Task each = task; each != null; each = each.getParentTask()) {
      pulled |= stronglyLinked.contains(each.getUniqueID());
    }
    task.setTaskMode(pulled ? TaskMode.AUTO_SCHEDULED : TaskMode.MANUALLY_SCHEDULED);
    task.setFinish(
        task.getMilestone() && !task.hasChildTasks()
            ? task.getStart()
            : calendar.getDate(task.getStart(), task.getDuration()));
  }

  /** MPXJ does not find the week where older versions put it. */
  private void week(XmlPart element) throws InputException {
    weekend.clear();
    for (DayOfWeek day : DayOfWeek.values()) {
      if (element.flag(day.name().substring(0, 3).toLowerCase(Locale.ROOT))) {
        weekend.add(day);
      }
    }
    if (weekend.size() == DayOfWeek.values().length) {
      throw new InputException(place.before("its week has no work day"));
    }
  }

  private void task(XmlPart element) throws InputException {
    int uid = uid(element, "id");
    if (!taskIds.add(uid)) {
      throw bad(element, "id", "is there twice");
    }
    openTasks.push(uid);
    inLeaf = true;
    date(element, "start");
    number(element, "duration");
    if (!element.attribute("complete").isEmpty()) {
      number(element, "complete");
    }
    if (!element.attribute("cost-manual-value").isEmpty()) {
      notes.leftOut(place, "The tasks' own costs. p3d works cost out from each person's Rate.");
    }
    boolean milestone = element.flag("meeting");
    boolean constrained = element.flag("thirdDate-constraint");
    additions.add(
        file -> {
          Task task = file.getTaskByUniqueID(uid);
          task.setMilestone(milestone || task.getMilestone());
          if (!constrained) {
            task.setConstraintType(ConstraintType.AS_SOON_AS_POSSIBLE);
          }
        });
  }

  private void link(XmlPart element) throws InputException {
    int from = openTasks.getFirst();
    int to = uid(element, "id");
    int days = element.attribute("difference").isEmpty() ? 0 : number(element, "difference");
    RelationType type = TYPES.getOrDefault(element.attribute("type"), RelationType.FINISH_START);
    if (!element.attribute("hardness").equalsIgnoreCase("Rubber")) {
      stronglyLinked.add(to);
    }
    additions.add(
        file -> {
          Task earlier = file.getTaskByUniqueID(from);
          Task later = file.getTaskByUniqueID(to);
          if (later == null) {
            notes.leftOut(
                place,
                "A link from '" + earlier.getName() + "' to a task that is not in the file.");
          } else if (later.getPredecessors().stream()
              .noneMatch(link -> earlier.equals(link.getPredecessorTask()))) {
            later.addPredecessor(
                new Relation.Builder()
                    .predecessorTask(earlier)
                    .type(type)
                    .lag(Duration.getInstance(days, TimeUnit.DAYS)));
          }
        });
  }

  private void role(int uid, @Nullable String role) {
    if (role != null) {
      additions.add(file -> file.getResourceByUniqueID(uid).setGroup(role));
    }
  }

  private void allocation(int task, int person) {
    additions.add(
        file -> {
          if (file.getTaskByUniqueID(task) == null || file.getResourceByUniqueID(person) == null) {
            notes.leftOut(place, "An assignment whose task or person is not in the file.");
          }
        });
  }

  /** The end is the first day back. */
  private void daysOff(int uid, LocalDate from, LocalDate end) {
    additions.add(
        file -> {
          Resource person = file.getResourceByUniqueID(uid);
          if (person == null) {
            notes.leftOut(place, "Days off from " + from + " of someone who is not in the file.");
            return;
          }
          if (person.getCalendar() == null) {
            ProjectCalendar own = file.addDefaultDerivedCalendar();
            own.setParent(file.getDefaultCalendar());
            person.setCalendar(own);
          }
          person
              .getCalendar()
              .addCalendarException(from, end.isAfter(from) ? end.minusDays(1) : from);
        });
  }

  /** A NEUTRAL day only has a colour, but MPXJ makes a holiday of it. */
  private void holiday(XmlPart element) throws InputException {
    String type = element.attribute("type");
    MonthDay day = MonthDay.of(number(element, "month"), number(element, "date"));
    boolean isYearly = element.attribute("year").isEmpty();
    if (type.equals("WORKING_DAY")) {
      if (!isYearly) {
        extraDays.add(day.atYear(number(element, "year")));
      }
      notes.leftOut(
          place,
          "Extra work days, such as "
              + day.getDayOfMonth()
              + " "
              + day.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
              + ".");
    } else if (!type.equals("NEUTRAL") && isYearly) {
      yearly.add(day);
    } else if (!type.equals("NEUTRAL")) {
      holidays.add(day.atYear(number(element, "year")));
    }
  }

  /** MPXJ counts from 1. */
  private int uid(XmlPart element, String attribute) throws InputException {
    return number(element, attribute) + 1;
  }

  private int number(XmlPart element, String attribute) throws InputException {
    try {
      return Integer.parseInt(element.attribute(attribute));
    } catch (NumberFormatException notWhole) {
      throw bad(element, attribute, "is not a whole number");
    }
  }

  private LocalDate date(XmlPart element, String attribute) throws InputException {
    try {
      return LocalDate.parse(element.attribute(attribute));
    } catch (DateTimeException notADate) {
      throw bad(element, attribute, "is not a date such as 2027-03-25");
    }
  }

  private InputException bad(XmlPart element, String attribute, String cause) {
    String name = element.attribute("name");
    String where =
        element.name() + (name.isEmpty() ? "" : " " + Names.quote(name)) + ", " + attribute;
    return new InputException(
        new Place(place.file(), where)
            .before(Names.quote(element.attribute(attribute)) + " " + cause));
  }
}
