package p3d.check;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Dependency;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.Task;

/** The order of all planned projects' tasks, and the deadlines of the milestones that it places. */
final class OrderRules {
  private final Timetable timetable;
  private final WorkTime time;
  private final Map<Key, Span> spans = new HashMap<>();

  /** A task or, with none, the end of a project. */
  private record Key(String project, @Nullable String task) {}

  private record Link(Span before, boolean fromStart, boolean toEnd, double lag) {}

  /** Where a task lies on the clock. The end of a project counts as a milestone. */
  private static final class Span {
    final Project project;
    final @Nullable Task task;
    final List<Link> links = new ArrayList<>();
    final List<Span> followers = new ArrayList<>();
    int awaited;
    double start = Double.POSITIVE_INFINITY;
    double freshStart = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;
    double duration;

    /** Whether it has fresh work, or waits for some. */
    boolean movable;

    Span(Project project, @Nullable Task task) {
      this.project = project;
      this.task = task;
    }

    boolean isFresh() {
      return Double.isFinite(freshStart);
    }

    String place() {
      return task == null ? project.name() : Timetable.place(project, task);
    }

    String nameFor(Span follower) {
      return task != null && project.name().equals(follower.project.name()) ? task.name() : place();
    }
  }

  OrderRules(Timetable timetable) {
    this.timetable = timetable;
    time = timetable.time;
  }

  void check() {
    List<Span> all = new ArrayList<>();
    for (Project project : timetable.portfolio.projects()) {
      if (!timetable.isLeftOut(project)) {
        tasks(project).forEach(task -> all.add(add(project, task)));
        all.add(add(project, null));
      }
    }
    all.forEach(this::link);
    // A queue, not recursion, because a chain of tasks may be very long.
    Deque<Span> ready = new ArrayDeque<>();
    all.stream().filter(span -> span.awaited == 0).forEach(ready::add);
    while (!ready.isEmpty()) {
      Span span = ready.remove();
      if (span.isFresh()) {
        order(span);
      } else {
        placeMilestone(span);
      }
      span.duration = span.task == null ? 0 : timetable.duration(span.project, span.task);
      span.end = Math.max(span.end, span.start + span.duration);
      if (!span.isFresh() || span.duration > 0) {
        milestoneDeadline(span);
        projectDeadline(span);
      }
      for (Span follower : span.followers) {
        follower.awaited--;
        if (follower.awaited == 0) {
          ready.add(follower);
        }
      }
    }
  }

  /** Standing work has no links, and its project does not end with it. */
  private static Stream<Task> tasks(Project project) {
    return project.tasks().stream().filter(task -> task.repeat() == null);
  }

  private Span add(Project project, @Nullable Task task) {
    Span span = new Span(project, task);
    for (Slot slot : task == null ? List.<Slot>of() : timetable.of(project, task)) {
      double start = timetable.start(slot);
      span.start = Math.min(span.start, start);
      span.end = Math.max(span.end, timetable.end(slot));
      if (timetable.isFresh(slot)) {
        span.freshStart = Math.min(span.freshStart, start);
        span.movable = true;
      }
    }
    spans.put(new Key(project.name(), task == null ? null : task.name()), span);
    return span;
  }

  private void link(Span span) {
    String project = span.project.name();
    span.project.after().forEach(other -> link(span, new Key(other, null), false, false, 0));
    Task task = span.task;
    if (task == null) {
      tasks(span.project)
          .forEach(each -> link(span, new Key(project, each.name()), false, false, 0));
      return;
    }
    task.after().forEach(name -> link(span, new Key(project, name), false, false, task.lagHours()));
    for (Dependency link : task.links()) {
      link(
          span,
          new Key(Objects.requireNonNullElse(link.project(), project), link.task()),
          link.fromStart(),
          link.toEnd(),
          Objects.requireNonNullElse(link.lagHours(), task.lagHours()));
    }
  }

  private void link(Span span, Key key, boolean fromStart, boolean toEnd, double lag) {
    Span before = spans.get(key);
    if (before == null) {
      if (!spans.containsKey(new Key(key.project(), null))) {
        timetable.report(
            Rule.ORDER, span.project.name() + " follows " + key.project() + ", which is left out");
      }
      return;
    }
    span.links.add(new Link(before, fromStart, toEnd, time.roundedUp(lag)));
    span.awaited++;
    before.followers.add(span);
  }

  private void order(Span span) {
    for (Link link : span.links) {
      Span before = link.before();
      boolean boundsOverlap = !link.fromStart() && before.isFresh();
      if (link.toEnd()) {
        if (span.end < ready(span, link)) {
          timetable.report(
              Rule.ORDER, span.place() + " ends too early after " + before.nameFor(span));
        }
      } else if (span.freshStart < ready(span, link)
          || (boundsOverlap && span.freshStart < before.start)) {
        timetable.report(
            Rule.ORDER, span.place() + " starts too early after " + before.nameFor(span));
      } else if (!link.fromStart() && span.end < before.end) {
        timetable.report(
            Rule.ORDER, span.place() + " ends before " + before.nameFor(span) + " does");
      }
    }
  }

  private void placeMilestone(Span span) {
    LocalDate firstDay = span.task == null ? null : span.task.start();
    span.end = Math.max(span.end, firstDay == null ? 0 : Math.max(0, time.clock(firstDay, 0)));
    if (span.task != null
        && span.task.needs().stream().allMatch(need -> need.hours() == 0)
        && timetable.duration(span.project, span.task) > 0) {
      // A wait, unlike a milestone, does not begin before its project.
      span.end =
          Math.max(
              span.end,
              time.clock(
                  Objects.requireNonNullElse(span.project.earliestStart(), span.project.start()),
                  0));
    }
    for (Link link : span.links) {
      span.end = Math.max(span.end, ready(span, link));
      span.movable |= link.before().movable;
    }
    span.start = Math.min(span.start, span.end);
  }

  /** A project ends with its last milestone, so each is held to the project's deadline too. */
  private void projectDeadline(Span span) {
    Task task = span.task;
    LocalDate lastDay = span.project.deadline();
    if (task == null
        || lastDay == null
        || span.end <= 0
        || !isMendable(span)
        || (span.duration == 0
            && (task.needs().stream().anyMatch(need -> need.hours() > 0)
                || !timetable.of(span.project, task).isEmpty()))) {
      return;
    }
    LocalDate firstDay = task.start();
    if (span.end > time.endOf(lastDay) || (firstDay != null && firstDay.isAfter(lastDay))) {
      timetable.report(
          Rule.DEADLINE,
          span.project.name()
              + " ends after "
              + lastDay
              + (span.duration > 0 ? ", with the Duration of " : ", with its milestone ")
              + task.name());
    }
  }

  /** A re-plan cannot mend a milestone that waits for nothing but the past. */
  private boolean isMendable(Span span) {
    return span.movable || timetable.portfolio.history() == null;
  }

  private void milestoneDeadline(Span span) {
    LocalDate lastDay = span.task == null ? null : span.task.deadline();
    if (lastDay != null && isMendable(span) && span.end > time.endOf(lastDay)) {
      timetable.report(
          Rule.DEADLINE,
          span.place()
              + (span.duration > 0 ? " lasts until after " : " is reached after ")
              + lastDay);
    }
  }

  /** Returns the first hour that a link allows. An overlap needs fresh work on both sides. */
  private static double ready(Span span, Link link) {
    Span before = link.before();
    double lag = span.isFresh() && before.isFresh() ? link.lag() : Math.max(0, link.lag());
    return (link.fromStart() ? before.start : before.end) + lag;
  }
}
