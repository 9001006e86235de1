package p3d.input.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mpxj.RelationType;

/**
 * Works out the times of day that MS Project's CSV leaves out. Without them, a task that starts on
 * the day when another ends would seem to break its link.
 */
final class ProjectTimes {
  private static final double DAY = 8;

  /** A row's links, and whether it gives the times of its start and its end. */
  private record Stated(List<Link> links, boolean start, boolean end) {}

  private final Source source;
  private final Map<Item, Stated> stated = new HashMap<>();

  ProjectTimes(Source source) {
    this.source = source;
  }

  void add(Item item, List<Link> links, boolean timedStart, boolean timedEnd) {
    stated.put(item, new Stated(links, timedStart, timedEnd));
  }

  /** The second pass is for links from rows further down. */
  void settle() {
    settle(source.root, 0);
    settle(source.root, 0);
  }

  private void settle(Item item, double parentReady) {
    Stated row = stated.get(item);
    double ready = parentReady;
    for (Link link : row == null ? List.<Link>of() : row.links()) {
      ready = Math.max(ready, ready(link, item));
    }
    if (row != null && !row.start() && item.plannedStart != null) {
      double part = ready - item.clock.at(item.plannedStart);
      boolean fits = item.duration == 0 ? part < 1 + Clock.NOISE : part < 1 - Clock.NOISE;
      item.startPart = part > Clock.NOISE && fits ? Math.min(1, part) : 0;
    }
    for (Item child : item.children) {
      settle(child, ready);
    }
    if (row != null && !row.end()) {
      settleEnd(item);
    }
  }

  /** Returns the start that a link allows, on the clock; 0 if that is not known. */
  private double ready(Link link, Item later) {
    Item earlier = link.earlier().file().isEmpty() ? source.byId.get(link.earlier().id()) : null;
    RelationType type = link.type();
    boolean fromStart = type == RelationType.START_START || type == RelationType.START_FINISH;
    boolean toEnd = type == RelationType.FINISH_FINISH || type == RelationType.START_FINISH;
    Moment from = earlier == null ? null : fromStart ? earlier.start() : earlier.end();
    if (earlier == null || from == null) {
      return 0;
    }
    double lag =
        switch (link.measure()) {
          case WORKING_HOURS -> link.lag();
          case CALENDAR_HOURS -> link.lag() * 40 / 168;
          case PERCENT -> link.lag() * earlier.duration / 100;
        };
    return later.clock.at(from) + (lag - (toEnd ? later.duration : 0)) / DAY;
  }

  private static void settleEnd(Item item) {
    Moment end = item.isTask() ? endByDuration(item) : lastEnd(item);
    if (end != null && (item.plannedEnd == null || end.day().equals(item.plannedEnd))) {
      item.endAt(end);
    }
  }

  private static @Nullable Moment endByDuration(Item task) {
    Moment start = task.start();
    if (start == null || task.duration == 0) {
      return task.isMilestone() ? start : null;
    }
    double time = task.clock.at(start) + task.duration / DAY;
    double day = Math.ceil(time - Clock.NOISE) - 1;
    return new Moment(task.clock.moment(day).day(), Math.min(1, time - day));
  }

  private static @Nullable Moment lastEnd(Item summary) {
    Moment last = null;
    for (Item child : summary.children) {
      Moment end = child.end();
      if (end != null && (last == null || summary.clock.at(end) > summary.clock.at(last))) {
        last = end;
      }
    }
    return last;
  }
}
