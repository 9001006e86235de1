package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.model.Person;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.ProjectFigures;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;

/** When, and by whom, a trial plan has each imported task done. Times are on the plan's clock. */
final class Trial {
  record Span(double start, double end) {}

  final Clock clock;
  final Settings settings;
  private final WorkCalendar calendar;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<Item, List<Slot>> slots = new HashMap<>();
  private final Map<Item, LocalDate> projectStarts = new HashMap<>();
  private final Map<Item, Span> spans = new HashMap<>();

  /** Each person's booked hours up to a time. */
  private final Map<String, NavigableMap<Double, Double>> booked = new HashMap<>();

  Trial(Assembly assembly, Portfolio portfolio, PlanFigures figures) {
    settings = portfolio.settings();
    clock = new Clock(settings.workDays(), List.of());
    calendar = figures.calendar();
    portfolio.people().forEach(person -> people.put(person.name(), person));
    for (ProjectFigures project : figures.projects()) {
      for (TaskFigures task : project.tasks()) {
        Item item = assembly.item(project.project(), task.task());
        slots.put(item, task.slots());
        projectStarts.put(item.project(), project.project().start());
        for (Slot slot : task.slots()) {
          booked
              .computeIfAbsent(slot.person(), first -> new TreeMap<>(Map.of(0.0, 0.0)))
              .put(at(slot, slot.to()), slot.hours());
        }
      }
    }
    for (NavigableMap<Double, Double> hours : booked.values()) {
      double sum = 0;
      for (Map.Entry<Double, Double> slot : hours.entrySet()) {
        sum += slot.getValue();
        slot.setValue(sum);
      }
    }
    ItemOrder.of(List.copyOf(projectStarts.keySet())).forEach(task -> spans.put(task, find(task)));
  }

  private double at(Slot slot, double hours) {
    return clock.at(slot.date()) + hours / settings.dayHours();
  }

  private Span find(Item task) {
    List<Slot> own = slotsOf(task);
    if (own.isEmpty()) {
      double ready =
          toStart(task).stream().mapToDouble(this::ready).reduce(release(task), Math::max);
      return new Span(ready, ready + task.lasts / settings.dayHours());
    }
    double start = own.stream().mapToDouble(slot -> at(slot, slot.from())).min().orElseThrow();
    return new Span(
        start,
        own.stream()
            .mapToDouble(slot -> at(slot, slot.to()))
            .reduce(
                start + task.lasts * task.left() / task.hours() / settings.dayHours(), Math::max));
  }

  Span span(Item task) {
    return Objects.requireNonNull(spans.get(task));
  }

  /** Returns the first time that the dates allow. */
  double release(Item task) {
    LocalDate first = settings.planStart();
    return clock.at(
        Collections.max(
            List.of(
                first,
                projectStarts.getOrDefault(task.project(), first),
                Objects.requireNonNullElse(task.notBefore, first))));
  }

  /** Returns a task's links, with one for each project that its own follows. */
  List<Item.Edge> links(Item task) {
    List<Item.Edge> links = new ArrayList<>(toStart(task));
    if (task.after.stream().noneMatch(edge -> edge.earlier().project().equals(task.project()))) {
      task.project()
          .afterProjects
          .forEach(project -> links.add(new Item.Edge(last(project), false, 0)));
    }
    return links;
  }

  private static List<Item.Edge> toStart(Item task) {
    return task.after.stream()
        .map(edge -> new Item.Edge(edge.earlier(), edge.fromStart(), edge.lagToStartOf(task)))
        .toList();
  }

  Item last(Item project) {
    return Collections.max(project.tasks, Comparator.comparing(task -> span(task).end()));
  }

  double ready(Item.Edge edge) {
    return ready(edge, span(edge.earlier()));
  }

  /** Returns when a link lets its follower start, if the earlier task has this span. */
  double ready(Item.Edge edge, Span earlier) {
    double from = edge.fromStart() ? earlier.start() : earlier.end();
    return Math.max(earlier.start(), from + edge.lag() / settings.dayHours());
  }

  int headcount() {
    return people.size();
  }

  List<Person> team(Item task) {
    return slotsOf(task).stream()
        .map(Slot::person)
        .distinct()
        .map(name -> Objects.requireNonNull(people.get(name)))
        .toList();
  }

  /** Returns the days' worth of other work that someone does in a span. */
  double busyElsewhere(Person person, Item task, Span span) {
    NavigableMap<Double, Double> hours = Objects.requireNonNull(booked.get(person.name()));
    double own =
        slotsOf(task).stream()
            .filter(slot -> slot.person().equals(person.name()))
            .filter(slot -> at(slot, slot.to()) <= span.end() + Clock.NOISE)
            .mapToDouble(Slot::hours)
            .sum();
    // A part-timer's week may be used up before the span begins.
    double from =
        person.weeklyHours() < settings.weekHours()
            ? clock.at(WorkCalendar.mondayOf(clock.moment(span.start()).day()))
            : span.start();
    double others = until(hours, span.end()) - until(hours, from) - own;
    return others / person.weeklyHours() * settings.workDays().size();
  }

  private static double until(NavigableMap<Double, Double> hours, double time) {
    return Objects.requireNonNull(hours.floorEntry(time + Clock.NOISE)).getValue();
  }

  /** Returns the first of a task's people who is away in a span on a work day of its source. */
  @Nullable Person absentee(Item task, Span span) {
    for (Person person : team(task)) {
      for (double time = span.start(); time < span.end(); time++) {
        LocalDate day = clock.moment(time).day();
        if (task.clock.workDayFrom(day).equals(day) && !calendar.isPresent(person, day)) {
          return person;
        }
      }
    }
    return null;
  }

  private List<Slot> slotsOf(Item task) {
    return slots.getOrDefault(task, List.of());
  }
}
