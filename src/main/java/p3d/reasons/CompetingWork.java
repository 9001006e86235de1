package p3d.reasons;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import p3d.explain.Wait;
import p3d.graph.Availability;
import p3d.graph.Bits;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;

/** Says what the people whom a task waits for are doing. */
final class CompetingWork {
  private static final int MOST_PROJECTS = 3;

  private final TaskGraph graph;
  private final Schedule plan;

  /** By person and week. */
  private final Map<Integer, List<Entry>> diary = new HashMap<>();

  private record Entry(TaskNode task, int booking) {}

  CompetingWork(Schedule plan) {
    this.plan = plan;
    graph = plan.graph();
    for (TaskNode task : graph.tasks()) {
      Placement placement = plan.placement(task);
      for (int at = 0; at < placement.size(); at++) {
        diary
            .computeIfAbsent(
                key(placement.person(at), placement.week(at)), key -> new ArrayList<>())
            .add(new Entry(task, at));
      }
    }
  }

  private static int key(int person, int week) {
    return person * Limits.WEEKS + week;
  }

  /** Returns a sentence or two. */
  String during(Wait wait) {
    TaskNode task = wait.task();
    List<PersonNode> people = able(wait);
    Map<Integer, Integer> byProject = new TreeMap<>();
    int free = 0;
    int away = 0;
    for (PersonNode person : people) {
      away += daysAway(person, wait);
      for (int week = wait.ready() / graph.weekSteps();
          week < graph.weeksUntil(wait.end());
          week++) {
        free += addWeek(wait, person, week, byProject);
      }
    }
    boolean one = people.size() == 1;
    String who = Phrases.and(people.stream().map(PersonNode::name).toList());
    if (one && !task.isMeeting() && wait.need().isForManager()) {
      who = "its manager " + who;
    } else if (!task.isMeeting() && !wait.need().required().isEmpty()) {
      who += one ? ", who is pinned to it," : ", who are pinned to it,";
    }
    boolean idle = free >= graph.calendar().daySteps();
    String spare = idle ? ", with " + hours(free) + " to spare" : "";
    boolean full =
        idle
            && !task.isMeeting()
            && people.stream().anyMatch(person -> !plan.placement(task).has(person.index()))
            && plan.placement(task).people().stream()
                    .filter(person -> !task.past().isVeteran(person))
                    .count()
                >= task.seats();
    return "Meanwhile "
        + who
        + (byProject.isEmpty()
            ? (one ? " has" : " have") + " no other work" + (idle ? spare : ", but too few hours")
            : (one ? " works " : " work ") + work(task, byProject) + spare)
        + (away == 0 ? "." : ". Leave takes " + Words.number(away) + " of their days.")
        + (full ? " Max people lets nobody else join the task." : "");
  }

  private int daysAway(PersonNode node, Wait wait) {
    WorkCalendar calendar = graph.calendar();
    Person person = node.input();
    Set<DayOfWeek> own = person.workDays();
    int daySteps = calendar.daySteps();
    int days = 0;
    for (int day = wait.ready() / daySteps * daySteps; day < wait.end(); day += daySteps) {
      if (!node.availability().isOpen(day)) {
        LocalDate date = calendar.dateAt(day);
        boolean expected =
            isEmployed(person, date, date)
                && !date.isBefore(graph.settings().planStart())
                && (own == null || own.contains(date.getDayOfWeek()));
        days += expected && !calendar.isPresent(person, date) ? 1 : 0;
      }
    }
    return days;
  }

  /** The other managers do not count, as they may not work on the project. */
  private List<PersonNode> able(Wait wait) {
    LocalDate first = graph.calendar().dateAt(wait.ready());
    LocalDate last = graph.calendar().dateAt(wait.end() - 1);
    int manager = plan.manager(graph.projectOf(wait.task()));
    return (wait.task().isMeeting() ? wait.task().needs() : List.of(wait.need()))
        .stream()
            .flatMap(
                need ->
                    need.candidates().stream()
                        .filter(
                            person ->
                                person.index() == manager || !need.role().manages(person.index())))
            .filter(person -> isEmployed(person.input(), first, last))
            .distinct()
            .sorted(Comparator.comparingInt(PersonNode::index))
            .toList();
  }

  private static boolean isEmployed(Person person, LocalDate first, LocalDate last) {
    LocalDate from = person.from();
    LocalDate until = person.until();
    return (from == null || !from.isAfter(last)) && (until == null || !until.isBefore(first));
  }

  /** Adds up someone's other work during a wait, and returns the steps that could be booked. */
  private int addWeek(Wait wait, PersonNode person, int week, Map<Integer, Integer> byProject) {
    Availability own = person.availability();
    int monday = week * graph.weekSteps();
    int from = Math.max(0, wait.ready() - monday);
    int to = Math.min(graph.weekSteps(), wait.end() - monday);
    int open = own.openSteps(monday + from, monday + to);
    int room = own.room(week);
    boolean onIt = false;
    List<Entry> entries = diary.getOrDefault(key(person.index(), week), List.of());
    for (Entry entry : entries) {
      Placement placement = plan.placement(entry.task());
      int steps = 0;
      for (int word = 0; word * Long.SIZE < to; word++) {
        long within = Bits.from(from - word * Long.SIZE) & ~Bits.from(to - word * Long.SIZE);
        steps += Long.bitCount(placement.bits(entry.booking(), word) & within);
      }
      open -= steps;
      room -= placement.steps(entry.booking());
      if (entry.task().equals(wait.task())) {
        onIt = true;
      } else if (steps > 0) {
        byProject.merge(entry.task().project(), steps, Integer::sum);
      }
    }
    int free = Math.max(0, Math.min(open, room));
    return onIt || (free >= own.least(week) && entries.size() < own.taskPlaces(week)) ? free : 0;
  }

  private String work(TaskNode task, Map<Integer, Integer> byProject) {
    List<Map.Entry<Integer, Integer>> sorted =
        byProject.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList();
    int named = sorted.size() <= MOST_PROJECTS + 1 ? sorted.size() : MOST_PROJECTS;
    List<String> parts = new ArrayList<>();
    for (Map.Entry<Integer, Integer> entry : sorted.subList(0, named)) {
      parts.add(
          hours(entry.getValue())
              + (entry.getKey() == task.project() ? " on other tasks of " : " on ")
              + graph.projects().get(entry.getKey()).name());
    }
    if (named < sorted.size()) {
      parts.add(
          hours(sorted.stream().skip(named).mapToInt(Map.Entry::getValue).sum())
              + " on "
              + Words.count(sorted.size() - named, "more project"));
    }
    return Phrases.and(parts);
  }

  private String hours(int steps) {
    return Words.number((double) steps / graph.calendar().stepsPerHour()) + " h";
  }
}
