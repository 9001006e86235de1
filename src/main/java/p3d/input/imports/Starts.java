package p3d.input.imports;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.model.Settings;
import p3d.model.text.Words;

/**
 * Gives a Start to each task that its links alone would not put where the source has it: one placed
 * by hand, one that is begun, and one that follows finished work.
 */
final class Starts {
  /** Days by which a link may seem broken only because times are rounded. */
  private static final double SLACK = 0.1;

  /** The plan's clock, on which a lag also runs through holidays. */
  private final Clock clock;

  private final double dayHours;
  private final @Nullable LocalDate asOf;
  private final Notes notes;

  /** The tasks that follow something that is still to come. */
  private final Set<Item> waiting = new HashSet<>();

  Starts(Settings settings, @Nullable LocalDate asOf, Notes notes) {
    clock = new Clock(settings.workDays(), List.of());
    dayHours = settings.dayHours();
    this.asOf = asOf;
    this.notes = notes;
  }

  void apply(List<Item> projects) {
    for (Item task : ItemOrder.of(projects)) {
      dateProgress(task);
      endRunningWait(task);
      List<Item.Edge> edges = List.copyOf(task.after);
      task.after.clear();
      if (task.isOver()) {
        edges.forEach(edge -> afterTheFact(task, edge));
      } else {
        keepOwnStart(task);
        edges.forEach(edge -> follow(task, edge));
        keepLateStart(task);
        followEvenings(task);
      }
    }
  }

  /**
   * A wait that has begun would begin anew with the plan, so it becomes a milestone on its last
   * day.
   */
  private void endRunningWait(Item task) {
    Moment end = task.end();
    boolean runs =
        task.hasProgress()
            || (asOf != null
                && task.plannedStart != null
                && task.plannedStart.isBefore(asOf)
                && task.after.stream().allMatch(this::isPast));
    if (task.shares.isEmpty() && task.lasts > 0 && end != null && runs) {
      task.lasts = 0;
      task.begun = true;
      task.startAt(end);
      notes.changed(task.place, "The wait has begun, so it becomes a milestone on its last day.");
    }
  }

  /** Where nothing dates the work that is done, it took its duration, as soon as it could. */
  private void dateProgress(Item task) {
    LocalDate first = task.notBefore == null ? task.project().plannedStart : task.notBefore;
    if (asOf != null || first == null || !task.hasProgress() || task.end() != null) {
      return;
    }
    if (task.start() == null) {
      double ready = task.clock.at(first);
      for (Item.Edge edge : task.after) {
        Moment from = origin(edge);
        ready =
            from == null
                ? ready
                : Math.max(ready, task.clock.at(from) + edge.lagToStartOf(task) / dayHours);
      }
      task.startAt(task.clock.moment(ready));
    }
    Moment start = task.start();
    if (task.isOver() && start != null) {
      task.endAt(task.clock.moment(task.clock.at(start) + task.duration / dayHours));
    }
  }

  /** The plan passes links on through finished work, which in truth waits for nothing more. */
  private void afterTheFact(Item task, Item.Edge edge) {
    if (edge.earlier().isOver()) {
      task.after.add(edge.withLag(0));
    } else {
      notes.leftOut(
          task.place,
          "Its link from " + edge.earlier().label() + ", which is open, because it is finished.");
    }
  }

  private void keepOwnStart(Item task) {
    Moment start = task.openFrom();
    if (start == null || task.placed == Item.Placed.FREELY) {
      return;
    }
    if (task.placed == Item.Placed.FIXED || task.hasProgress()) {
      task.notBefore = firstDay(task, start);
    } else if (task.placed == Item.Placed.BY_HAND) {
      task.startNoSoonerThan(firstDay(task, start));
    } else {
      return;
    }
    notes.changed(
        Place.of(task.place.file()),
        "A task that was placed by hand has that day as its Start, and one that is begun the day"
            + " on which it goes on. Clear a Start to let p3d plan the task sooner.");
  }

  private void follow(Item task, Item.Edge edge) {
    Item earlier = edge.earlier();
    Moment from = origin(edge);
    if (!isPast(edge) || (from == null && !earlier.isOver())) {
      waiting.add(task);
      Item.Edge kept = overrulesLinks(task) ? loosened(task, edge) : edge;
      if (kept != null) {
        task.after.add(kept);
      }
      return;
    }
    // The plan has the past at its own start, so a lag would begin anew.
    boolean isSettled =
        task.hasProgress() || (task.placed == Item.Placed.FIXED && task.start() != null);
    if (earlier.isOver() || earlier.isMilestone()) {
      double lag = from == null && !isSettled ? edge.lag() : 0;
      task.after.add(edge.withLag(lag));
    } else {
      notes.changed(
          task.place,
          "Its link from the start of " + earlier.label() + ", which has begun, is now a date.");
    }
    if (from != null && !isSettled) {
      LocalDate day = dayAfter(from, edge.lagToStartOf(task), task);
      // A source that gives no hours may have both on one day.
      boolean sameDay =
          edge.lagToStartOf(task) == 0
              && from.day().equals(task.plannedStart)
              && task.startPart < 1;
      task.startNoSoonerThan(sameDay ? from.day() : day);
      if (edge.lag() > 0) {
        notes.changed(
            task.place,
            "Its lag after %s lies partly or wholly in the past, and lets it start on %s."
                .formatted(earlier.label(), day));
      }
    }
  }

  private static boolean overrulesLinks(Item task) {
    for (Item item = task; item != null; item = item.parent) {
      if (item.placed == Item.Placed.FIXED) {
        return true;
      }
    }
    return task.hasProgress();
  }

  /** Returns whether what a link counts from has happened. */
  private boolean isPast(Item.Edge edge) {
    Item earlier = edge.earlier();
    if (earlier.isOver()
        || (earlier.hasProgress() && (edge.fromStart() || earlier.isMilestone()))) {
      return true;
    }
    // Few people tick their milestones off.
    return earlier.isMilestone()
        && asOf != null
        && earlier.plannedStart != null
        && earlier.plannedStart.isBefore(asOf)
        && !waiting.contains(earlier);
  }

  /** Returns when a link's lag begins in the source. */
  private static @Nullable Moment origin(Item.Edge edge) {
    Item earlier = edge.earlier();
    return edge.fromStart() || (earlier.isMilestone() && !earlier.isOver())
        ? earlier.start()
        : earlier.end();
  }

  /** Returns the link, or as much of it as lets the task start when the source says, if any. */
  private Item.@Nullable Edge loosened(Item task, Item.Edge edge) {
    Item earlier = edge.earlier();
    Moment start = edge.toEnd() ? task.end() : task.openFrom();
    Moment from = origin(edge);
    Moment begins = earlier.openFrom();
    if (start == null || from == null || begins == null) {
      return edge;
    }
    Moment end = task.end();
    double gap = clock.at(start) - clock.at(from);
    double lead = clock.at(start) - clock.at(begins);
    boolean endsFirst =
        !edge.toEnd() && !edge.fromStart() && end != null && clock.at(end) < clock.at(from) - SLACK;
    if (gap > edge.lag() / dayHours - SLACK && lead > -SLACK && !endsFirst) {
      return edge;
    }
    Item.Edge kept =
        gap > -SLACK
            ? edge.withLag(hours(gap))
            : lead > -SLACK ? new Item.Edge(earlier, true, hours(lead), edge.toEnd()) : null;
    notes.warn(
        Place.of(task.place.file()),
        "Some tasks start sooner than their links allow. They keep their starts, and those links give way.");
    notes.changed(
        task.place,
        "It starts sooner than its link from %s allows, so that link %s."
            .formatted(
                earlier.label(),
                kept == null
                    ? "is left out"
                    : "counts %s h from that task's %s"
                        .formatted(Words.number(kept.lag()), kept.fromStart() ? "start" : "end")));
    return kept;
  }

  private double hours(double days) {
    return Math.max(0, Math.floor((days + Clock.NOISE) * dayHours));
  }

  /** Something holds it that p3d does not have: levelling, a calendar, a task of another file. */
  private void keepLateStart(Item task) {
    Moment start = task.start();
    Item project = task.project();
    if (start == null || task.placed != Item.Placed.BY_LINKS || task.hasProgress()) {
      return;
    }
    // Work waits for the end of a holiday anyway, and a milestone does not.
    Clock own = task.isMilestone() ? clock : task.clock;
    double ready = own.at(Objects.requireNonNullElse(project.plannedStart, start.day()));
    if (task.notBefore != null) {
      ready = Math.max(ready, own.at(task.notBefore));
    }
    for (Item.Edge edge : task.after) {
      Moment from = soonest(edge);
      if (from == null) {
        return;
      }
      ready =
          Math.max(
              ready, own.at(clock.moment(clock.at(from) + edge.lagToStartOf(task) / dayHours)));
    }
    LocalDate day = firstDay(task, start);
    if (task.isMilestone() && task.after.isEmpty() && task.notBefore == null) {
      task.notBefore = day;
    } else if (own.at(day) > ready + Clock.NOISE || own.at(start) > ready + 1 - Clock.NOISE) {
      task.notBefore = day;
      notes.guessed(
          task.place,
          "It starts on %s in the file, and its links alone would let it start sooner. That day is its Start."
              .formatted(day));
    }
  }

  /** With no Duration, part-time work may hand over sooner than it should. */
  private @Nullable Moment soonest(Item.Edge edge) {
    Item earlier = edge.earlier();
    Moment start = earlier.openFrom();
    Moment end = origin(edge);
    double busiest = earlier.lasts > 0 ? earlier.duration : earlier.busiest();
    if (start == null
        || end == null
        || edge.fromStart()
        || earlier.isOver()
        || busiest >= earlier.duration) {
      return end;
    }
    double days = Math.max(0, clock.at(end) - clock.at(start));
    return clock.moment(clock.at(start) + days * busiest / earlier.duration);
  }

  /** A Start is a morning, so a milestone that is dated in the evening would free its day. */
  private void followEvenings(Item task) {
    for (Item.Edge edge : task.after) {
      Item earlier = edge.earlier();
      Moment from = earlier.start();
      if (from != null
          && from.part() == 1
          && earlier.isMilestone()
          && from.day().equals(earlier.notBefore)
          && edge.lag() >= 0
          && !edge.toEnd()
          && !task.hasProgress()
          && task.placed != Item.Placed.FIXED) {
        task.startNoSoonerThan(dayAfter(from, edge.lag(), task));
      }
    }
  }

  private LocalDate dayAfter(Moment from, double lag, Item task) {
    // The source's lag stands still on its holidays.
    double time = task.clock.at(from) + lag / dayHours;
    return task.clock
        .moment(task.isMilestone() && (lag > 0 || from.part() > 0) ? time - 2 * Clock.NOISE : time)
        .day();
  }

  /** A milestone takes no time, so it can lie in an evening. */
  private LocalDate firstDay(Item task, Moment start) {
    return task.isMilestone() ? start.day() : clock.workDayFrom(start.firstDayAfter());
  }
}
