package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mpxj.RelationType;
import p3d.model.Limits;
import p3d.model.Settings;
import p3d.model.text.Words;

/** Turns the sources' links into those that p3d has: between tasks. */
final class Linking {
  /** So many links of the longest names still fit a cell. */
  private static final int MOST_IN_A_CELL = 70;

  private static final int MOST_FOR_ONE_LINK = 400;

  private final Settings settings;
  private final Notes notes;
  private final List<Joint> joints;
  private final Map<Item, List<Item>> followers = new HashMap<>();
  private final Map<Item, List<Item>> followed = new HashMap<>();

  Linking(List<Source> sources, Settings settings, Notes notes) {
    this.settings = settings;
    this.notes = notes;
    joints = CycleBreaker.without(sources, Joint.find(sources, notes), notes);
    for (Joint joint : joints) {
      if (joint.link().type() == RelationType.FINISH_START && joint.link().lag() >= 0) {
        followers.computeIfAbsent(joint.earlier(), first -> new ArrayList<>()).add(joint.later());
        followed.computeIfAbsent(joint.later(), first -> new ArrayList<>()).add(joint.earlier());
      }
    }
  }

  void apply(List<Item> projects) {
    projects.forEach(project -> project.tasks.forEach(this::settleDuration));
    joints.forEach(this::add);
    Inactive.bridge(projects, notes);
  }

  /** A task needs a Duration where it lasts longer than its work takes. */
  private void settleDuration(Item task) {
    if (task.isOver() || task.inactive || task.lasts > 0) {
      return;
    }
    Moment start = task.start();
    Moment end = task.end();
    // Elapsed time runs through holidays, as the plan's clock does.
    Clock clock = new Clock(settings.workDays(), List.of());
    double hours =
        task.waiting == 0
            ? task.hasFixedDuration ? task.duration : task.idle
            : start == null || end == null
                ? working(task.waiting)
                : Math.rint((clock.at(end) - clock.at(start)) * settings.dayHours());
    if (hours >= settings.weekHours() * Limits.WEEKS) {
      notes.leftOut(task.place, "Its duration, which is beyond " + Limits.WEEKS + " weeks.");
    } else if (hours > (task.shares.isEmpty() ? 0 : task.busiest()) + Clock.NOISE) {
      task.lasts = Effort.round(hours);
      if (task.waiting > 0) {
        notes.changed(
            task.place,
            "Its %s elapsed days count as a Duration of %s working hours."
                .formatted(Words.number(task.waiting / 24), Words.number(hours)));
      }
    }
  }

  /** Call it once the links are final. */
  void fitInCells(List<Item> projects) {
    for (Item project : projects) {
      List.copyOf(project.tasks).forEach(this::fitInACell);
    }
  }

  /** Returns the tasks under an item that no other task under it waits for. */
  List<Item> lastTasks(Item item) {
    return outermost(item, item, followers);
  }

  private List<Item> firstTasks(Item item) {
    return outermost(item, item, followed);
  }

  private static List<Item> outermost(Item item, Item within, Map<Item, List<Item>> neighbours) {
    if (item.isTask()) {
      return List.of(item);
    }
    List<Item> tasks = new ArrayList<>();
    for (Item child : item.children) {
      if (child.inactive == within.inactive
          && neighbours.getOrDefault(child, List.of()).stream()
              .noneMatch(other -> other.inactive == within.inactive && other.isWithin(within))) {
        tasks.addAll(outermost(child, within, neighbours));
      }
    }
    return tasks;
  }

  private void add(Joint joint) {
    RelationType type = joint.link().type();
    double lag = lag(joint);
    Item later = joint.later();
    if (type == RelationType.FINISH_START
        && lag == 0
        && isWholeProject(joint.earlier())
        && isWholeProject(later)
        && later.afterProjects.size() < MOST_IN_A_CELL) {
      later.afterProjects.add(joint.earlier());
      return;
    }
    boolean fromStart = type == RelationType.START_START || type == RelationType.START_FINISH;
    boolean toEnd = type == RelationType.FINISH_FINISH || type == RelationType.START_FINISH;
    List<Item> from = fromStart ? opener(joint) : lastTasks(joint.earlier());
    List<Item> to = toEnd ? lastTasks(later) : firstTasks(later);
    if (!joint.earlier().inactive
        && from.size() > 1
        && to.size() > 1
        && (long) from.size() * to.size() > MOST_FOR_ONE_LINK) {
      Item end =
          gather(
              "End of " + joint.earlier().name,
              from.get(0),
              from.stream().map(task -> new Item.Edge(task, false, 0)).toList());
      end.startAt(joint.earlier().end());
      end.endAt(joint.earlier().end());
      end.placed = Item.Placed.FREELY;
      from = List.of(end);
    }
    if (!(Math.abs(lag) < settings.weekHours() * Limits.WEEKS)) {
      notes.leftOut(
          later.place,
          "Its lag after "
              + joint.earlier().label()
              + ", which is beyond "
              + Limits.WEEKS
              + " weeks.");
      lag = 0;
    }
    for (Item task : to) {
      for (Item earlier : from) {
        task.after.add(new Item.Edge(earlier, fromStart, Effort.round(lag) + 0.0, toEnd));
      }
    }
  }

  private static boolean isWholeProject(Item item) {
    return item.isProject
        && !item.tasks.isEmpty()
        && item.all().stream().filter(each -> each.isProject).count() == 1;
  }

  /** A summary starts with whichever task comes first, but a link must name one. */
  private List<Item> opener(Joint joint) {
    List<Item> first = firstTasks(joint.earlier());
    if (first.size() <= 1) {
      return first;
    }
    Item opener =
        Collections.min(
            first,
            Comparator.comparing(
                task -> Objects.requireNonNullElse(task.plannedStart, LocalDate.MAX)));
    notes.guessed(
        joint.later().place,
        "Its link from the start of "
            + joint.earlier().label()
            + " counts from that of "
            + opener.label()
            + ".");
    return List.of(opener);
  }

  private double lag(Joint joint) {
    Link link = joint.link();
    if (link.lag() == 0 || link.measure() == Link.Measure.WORKING_HOURS) {
      return link.lag();
    }
    boolean isPercent = link.measure() == Link.Measure.PERCENT;
    double hours =
        isPercent ? Math.rint(link.lag() * joint.earlier().duration / 100) : working(link.lag());
    notes.changed(
        joint.later().place,
        "Its lag of %s after %s counts as %s working hours."
            .formatted(
                isPercent
                    ? Words.number(link.lag()) + "%"
                    : Words.number(link.lag() / 24) + " elapsed days",
                joint.earlier().label(),
                Words.number(hours + 0.0)));
    return hours;
  }

  /** On average over the days of the week on which the wait may begin. */
  private double working(double calendarHours) {
    return Math.rint(calendarHours * settings.weekHours() / (7 * 24));
  }

  private void fitInACell(Item task) {
    while (task.after.size() > MOST_IN_A_CELL) {
      List<Item.Edge> edges = List.copyOf(task.after);
      task.after.clear();
      for (int from = 0; from < edges.size(); from += MOST_IN_A_CELL) {
        List<Item.Edge> some = edges.subList(from, Math.min(edges.size(), from + MOST_IN_A_CELL));
        task.after.add(
            new Item.Edge(
                gather("Ready for " + task.name, task, some),
                false,
                0,
                some.stream().allMatch(Item.Edge::toEnd)));
      }
    }
  }

  private Item gather(String name, Item beside, List<Item.Edge> edges) {
    Item milestone = milestone(name, beside, edges);
    notes.changed(
        beside.place,
        "The milestone "
            + milestone.label()
            + " gathers links that are too many for a cell. It allows no overlap.");
    return milestone;
  }

  private static Item milestone(String name, Item beside, List<Item.Edge> edges) {
    Item milestone = new Item(beside.place, beside.id, Naming.tidy(name, ""));
    milestone.parent = beside.project();
    milestone.clock = beside.clock;
    milestone.after.addAll(edges);
    beside.project().tasks.add(milestone);
    return milestone;
  }
}
