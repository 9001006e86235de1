package p3d.planner;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.model.Dependency;
import p3d.model.History;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/**
 * Every way to do one task of a tiny portfolio within a short horizon, short of bookings that serve
 * no purpose. It knows the calendar and the portfolio, but nothing of the task graph.
 */
final class Placements {
  /** A bit stands for one person's step. */
  static final int STEPS_A_PERSON = 21;

  private static final int HORIZON_STEPS = 12;
  private static final int MOST = 1200;

  private final Portfolio portfolio;
  private final WorkCalendar calendar;

  /** The steps to which a load is rounded down. */
  private final int loadUnit;

  private final List<Slot> fixed;
  private final List<Slot> standing;
  private final LocalDate asOf;
  private final int firstWeek;
  final int lastWeek;

  /** False once some ways were passed over for being too many. */
  boolean complete = true;

  /** One way: the bits of each of the task's needs, all of them, and its span in steps. */
  record Way(List<Long> byNeed, long bits, int start, int end) {
    static Way of(List<Long> byNeed) {
      long bits = byNeed.stream().reduce(0L, (a, b) -> a | b);
      long steps =
          (bits | bits >> STEPS_A_PERSON | bits >> (2 * STEPS_A_PERSON))
              & ((1L << STEPS_A_PERSON) - 1);
      return new Way(
          byNeed,
          bits,
          Long.numberOfTrailingZeros(steps),
          Long.SIZE - Long.numberOfLeadingZeros(steps));
    }
  }

  /** The steps that one person could give a need in one week. */
  private record Chance(long open, int least, int most, double hoursAStep) {}

  Placements(Portfolio portfolio, List<Slot> standing) {
    this.standing = standing;
    this.portfolio = portfolio;
    calendar = new WorkCalendar(portfolio);
    History history = portfolio.history();
    Portfolio plain = Portfolio.of(portfolio.people(), List.of(), List.of(), portfolio.settings());
    loadUnit =
        calendar.stepsPerHour() / new WorkCalendar(plain.withHistory(history)).stepsPerHour();
    fixed = history == null ? List.of() : history.fixed();
    asOf = history == null ? calendar.monday(1) : history.asOf();
    firstWeek = Math.max(1, calendar.weekOf(asOf));
    lastWeek = firstWeek - 1 + HORIZON_STEPS / calendar.weekSteps();
  }

  /** Returns the ways by their end; none has any bits if there is nothing to do. */
  List<Way> of(Project project, Task task) {
    Stream<List<Long>> ways =
        task.together()
            ? meetings(project, task)
            : combined(task, need -> of(project, task, need)).stream();
    return ways.map(Way::of).sorted(Comparator.comparingInt(Way::end)).toList();
  }

  private List<List<Long>> combined(Task task, Function<Need, List<Long>> waysOfNeed) {
    List<List<Long>> ways = List.of(List.of());
    for (Need need : task.needs()) {
      List<Long> own = waysOfNeed.apply(need);
      ways =
          ways.stream()
              .flatMap(
                  way ->
                      own.stream()
                          .filter(bits -> way.stream().noneMatch(other -> (other & bits) != 0))
                          .map(bits -> Stream.concat(way.stream(), Stream.of(bits)).toList()))
              .limit(MOST)
              .toList();
      complete &= ways.size() < MOST;
    }
    return ways;
  }

  /** Tries every unbroken stretch, and leaves it to the checker who is free then. */
  private Stream<List<Long>> meetings(Project project, Task task) {
    double hours =
        task.needs().stream()
            .mapToDouble(need -> portfolio.hoursLeft(project, task, need))
            .max()
            .orElse(0);
    if (hours <= Need.TOLERANCE) {
      return combined(task, need -> List.of(0L)).stream();
    }
    int length = calendar.stepsCovering(hours);
    return IntStream.rangeClosed(0, lastWeek * calendar.weekSteps() - offset() - length)
        .mapToObj(start -> ((1L << length) - 1) << start)
        .flatMap(steps -> combined(task, need -> attending(project, task, need, steps)).stream());
  }

  private List<Long> attending(Project project, Task task, Need need, long steps) {
    if (portfolio.hoursLeft(project, task, need) <= Need.TOLERANCE) {
      return List.of(0L);
    }
    Stream<Long> each =
        portfolio.people().stream()
            .filter(person -> mayWork(person, need))
            .map(person -> steps << firstBit(person));
    return need.people().isEmpty() ? each.toList() : List.of(each.reduce(0L, (a, b) -> a | b));
  }

  private static boolean mayWork(Person person, Need need) {
    return need.roleOf(person) != null
        && (need.people().isEmpty() || need.people().contains(person.name()));
  }

  private int firstBit(Person person) {
    return portfolio.people().indexOf(person) * STEPS_A_PERSON;
  }

  private List<Long> of(Project project, Task task, Need need) {
    NeedId id = new NeedId(project.name(), task.name(), need.role());
    double left = portfolio.hoursLeft(project, task, need) - Need.TOLERANCE;
    List<Chance> chances = new ArrayList<>();
    for (int week = firstWeek; week <= lastWeek; week++) {
      for (Person person : portfolio.people()) {
        double pace = need.paceOf(person.inWeekOf(calendar.monday(week)));
        if (pace > 0) {
          left -=
              pace
                  * fixedHours(
                      person, week, slot -> slot.need().equals(id) && !slot.date().isBefore(asOf));
          if (mayWork(person, need)) {
            chances.add(chance(project, task, need, person, week));
          }
        }
      }
    }
    if (left <= 0) {
      return List.of(0L);
    }
    // A booking beyond the effort can keep a pin, let an overlapping task end last, or give a
    // start-to-start link an early first hour.
    int spare =
        Math.max(0, need.people().size() - 1)
            + (overlaps(task) ? 1 : 0)
            + (isFollowed(project, task, (follower, link) -> link.fromStart())
                    || task.duration() != null
                ? 1
                : 0);
    boolean padded =
        project.tasks().stream().anyMatch(Placements::overlaps)
            || isFollowed(project, task, Placements::isOverlap);
    List<Long> found = new ArrayList<>();
    extend(chances, 0, left, spare, padded, found);
    return found;
  }

  static double lagHours(Task follower, Dependency link) {
    return Objects.requireNonNullElse(link.lagHours(), follower.lagHours());
  }

  static boolean names(Project from, Dependency link, Project project, Task task) {
    return Objects.requireNonNullElse(link.project(), from.name()).equals(project.name())
        && link.task().equals(task.name());
  }

  private static boolean isOverlap(Task follower, Dependency link) {
    return link.toEnd() || (!link.fromStart() && lagHours(follower, link) < 0);
  }

  private static boolean overlaps(Task task) {
    return task.dependencies().stream().anyMatch(link -> isOverlap(task, link));
  }

  private boolean isFollowed(Project project, Task task, BiPredicate<Task, Dependency> how) {
    for (Project other : portfolio.projects()) {
      for (Task follower : other.tasks()) {
        if (follower.dependencies().stream()
            .anyMatch(link -> names(other, link, project, task) && how.test(follower, link))) {
          return true;
        }
      }
    }
    return false;
  }

  private Chance chance(Project project, Task task, Need need, Person person, int week) {
    long open = 0;
    for (int clock = (week - 1) * calendar.weekSteps();
        clock < week * calendar.weekSteps();
        clock++) {
      LocalDate date = calendar.dateAt(clock);
      int step = clock % calendar.daySteps();
      if (step >= calendar.arrives(person, date)
          && step < calendar.leaves(person, date)
          && standing.stream()
              .noneMatch(
                  slot ->
                      slot.person().equals(person.name())
                          && slot.date().equals(date)
                          && slot.from() * calendar.stepsPerHour() <= step
                          && step < slot.to() * calendar.stepsPerHour())
          && !date.isBefore(asOf)
          && !date.isBefore(project.firstDay())
          && !date.isBefore(Objects.requireNonNullElse(task.start(), date))
          && !date.isAfter(Objects.requireNonNullElse(task.deadline(), date))) {
        open |= 1L << (firstBit(person) + clock - offset());
      }
    }
    int most = calendar.capacitySteps(person, week);
    Double load = task.maxLoad();
    if (load != null) {
      most =
          Math.min(
              most, -calendar.stepsCovering(-load * person.weeklyHours()) / loadUnit * loadUnit);
    }
    double factor = 1 / need.paceOf(person.inWeekOf(calendar.monday(week)));
    double least =
        Math.min(portfolio.settings().minBookingHours(), (double) most / calendar.stepsPerHour());
    if (!portfolio.settings().padSmallTasks()) {
      least = Math.min(least, need.hours() * factor);
    }
    double begun =
        fixedHours(
            person,
            week,
            slot -> slot.project().equals(project.name()) && slot.task().equals(task.name()));
    // These lower the least booking, in ways that are left to the checker.
    boolean anySize =
        task.duration() != null
            || task.throughout()
            || !person.terms().isEmpty()
            || !standing.isEmpty();
    return new Chance(
        open,
        anySize ? 0 : Math.max(1, calendar.stepsCovering(least - begun)),
        most,
        1 / factor / calendar.stepsPerHour());
  }

  private void extend(
      List<Chance> chances, long bits, double left, int spare, boolean padded, List<Long> found) {
    if (left <= 0) {
      found.add(bits);
    }
    complete &= found.size() < MOST;
    for (int at = 0; at < chances.size() && (left > 0 || spare > 0) && found.size() < MOST; at++) {
      Chance chance = chances.get(at);
      for (long steps = chance.open(); steps != 0; steps = (steps - 1) & chance.open()) {
        int count = Long.bitCount(steps);
        boolean needed =
            count == chance.least()
                || (chance.least() == 0
                    && count <= calendar.stepsCovering(portfolio.settings().minBookingHours()))
                || left > (count - (padded ? 2 : 1)) * chance.hoursAStep();
        if (count >= chance.least() && count <= chance.most() && needed) {
          extend(
              chances.subList(at + 1, chances.size()),
              bits | steps,
              left - count * chance.hoursAStep(),
              left > 0 ? spare : spare - 1,
              padded,
              found);
        }
      }
    }
  }

  private double fixedHours(Person person, int week, Predicate<Slot> which) {
    return fixed.stream()
        .filter(slot -> slot.person().equals(person.name()) && calendar.weekOf(slot.date()) == week)
        .filter(which)
        .mapToDouble(Slot::hours)
        .sum();
  }

  /** Returns the day of a way's last step. */
  LocalDate lastDay(Way way) {
    return calendar.dateAt(offset() + way.end() - 1);
  }

  List<Slot> slots(Project project, Task task, Way way) {
    List<Slot> slots = new ArrayList<>();
    double step = 1.0 / calendar.stepsPerHour();
    for (int need = 0; need < way.byNeed().size(); need++) {
      for (long bits = way.byNeed().get(need); bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        int clock = offset() + bit % STEPS_A_PERSON;
        double from = (clock % calendar.daySteps()) * step;
        slots.add(
            new Slot(
                portfolio.people().get(bit / STEPS_A_PERSON).name(),
                project.name(),
                task.name(),
                task.needs().get(need).role(),
                calendar.dateAt(clock),
                from,
                from + step));
      }
    }
    return slots;
  }

  /** Returns the clock at the first step of a way's bits. */
  int offset() {
    return (firstWeek - 1) * calendar.weekSteps();
  }
}
