package p3d.input.sheets;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.BadValue;
import p3d.input.text.LinkText;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.model.Dependency;
import p3d.model.Limits;

/** Reads the After cells of one project's tasks. */
final class AfterCells {
  /** Names may hold '>' too, so each is tried, up to this many. */
  private static final int MOST_ARROWS = 10;

  private final String project;
  private final Directory<List<Row>> own;
  private final TaskNames all;
  private final Rounding rounding;
  private final double longestLag;

  /** A task, with no project if it is in this one. */
  private record Target(@Nullable String project, String task, List<Row> rows) {}

  AfterCells(
      String project,
      Directory<List<Row>> own,
      TaskNames all,
      Rounding rounding,
      double longestLag) {
    this.project = project;
    this.own = own;
    this.all = all;
    this.rounding = rounding;
    this.longestLag = longestLag;
  }

  /** Returns the links that can be read, and reports the others. */
  Set<Dependency> read(Row row) {
    Set<Dependency> links = new LinkedHashSet<>();
    String whole = row.text(Column.AFTER);
    if (whole == null || Lists.isDash(whole)) {
      return links;
    }
    for (String item : own.items(row, Column.AFTER, text -> reading(text) != null)) {
      LinkText reading = reading(item);
      Target target = reading == null ? null : target(reading.target());
      if (reading == null || target == null) {
        reportUnknown(item, row);
        continue;
      }
      try {
        links.add(
            new Dependency(
                target.project(),
                target.task(),
                reading.kind().startsWith("S"),
                lag(reading, row),
                reading.kind().endsWith("F")));
        TaskKinds.refuseFollower(target.rows(), row);
      } catch (BadValue bad) {
        row.fault(Column.AFTER, Names.quote(item) + " " + bad.getMessage());
      }
    }
    return links;
  }

  private @Nullable LinkText reading(String item) {
    for (LinkText reading : LinkText.readings(item)) {
      // In "A +1d, B" the lag would swallow the next item.
      boolean isList = reading.lag().contains(",") && reading.lag().matches(".*,(?!\\d).*");
      if (!isList && target(reading.target()) != null) {
        return reading;
      }
    }
    return null;
  }

  private @Nullable Target target(String text) {
    Directory.Entry<List<Row>> task = own.get(text);
    if (task != null) {
      return new Target(null, task.name(), task.value());
    }
    int arrow = text.indexOf('>');
    for (int tried = 0; arrow >= 0 && tried < MOST_ARROWS; tried++) {
      Directory.Entry<List<Row>> other = all.projects().get(text.substring(0, arrow).strip());
      task = other == null ? null : all.of(other).get(text.substring(arrow + 1).strip());
      if (other != null && task != null) {
        return new Target(
            other.name().equals(project) ? null : other.name(), task.name(), task.value());
      }
      arrow = text.indexOf('>', arrow + 1);
    }
    return null;
  }

  private @Nullable Double lag(LinkText reading, Row row) throws BadValue {
    if (reading.lag().isEmpty()) {
      return null;
    }
    BadValue unclear =
        new BadValue(
            "is neither a task nor one with a lag; write a lag with its unit, as in +8h or -1d");
    // Without a unit, a misspelt "Phase-2" would pass for an overlap with "Phase".
    if (reading.lag().chars().noneMatch(Character::isLetter)) {
      throw unclear;
    }
    double size;
    try {
      size = row.duration(reading.lag().substring(1));
    } catch (BadValue notHours) {
      throw unclear;
    }
    if (size > longestLag) {
      throw new BadValue("has a lag beyond the limit of " + Limits.WEEKS + " weeks; shorten it");
    }
    double hours = reading.lag().startsWith("-") ? 0 - size : size;
    rounding.noteSteps(row, Column.AFTER, hours);
    return hours;
  }

  private void reportUnknown(String item, Row row) {
    List<LinkText> readings = LinkText.readings(item);
    LinkText shortest = readings.get(readings.size() - 1);
    // In a name like "Phase-2", what follows the dash is no lag.
    String name = item.contains(" ") && !shortest.lag().matches("-\\d+") ? shortest.target() : item;
    int arrow = name.indexOf('>');
    if (arrow >= 0) {
      Directory.Entry<List<Row>> other =
          all.projects().find(name.substring(0, arrow).strip(), row, Column.AFTER);
      String task = name.substring(arrow + 1).strip();
      if (other != null && all.of(other).find(task, row, Column.AFTER) != null) {
        reportList(item, row);
      }
    } else if (own.get(name) != null) {
      reportList(item, row);
    } else if (all.projects().get(name) != null) {
      row.fault(
          Column.AFTER,
          Names.quote(name)
              + " is a project, not a task of "
              + Names.quote(project)
              + "; write 'Project > Task', or name it under After in Projects");
    } else {
      own.find(name, row, Column.AFTER);
    }
  }

  private static void reportList(String item, Row row) {
    row.fault(Column.AFTER, Names.quote(item) + " reads as one link; separate links with ';'");
  }
}
