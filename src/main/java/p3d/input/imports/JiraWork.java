package p3d.input.imports;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.Durations;
import p3d.input.text.Numbers;
import p3d.input.text.Unit;
import p3d.input.text.Week;
import p3d.model.text.Words;

/** Works out each issue's hours from its estimates, its story points or, failing both, a guess. */
final class JiraWork {
  private static final double USUAL_POINT = 4;
  private static final double UNESTIMATED = 8;
  private static final Week JIRA_WEEK = new Week(8, 5);

  /** What an issue states. Zero stands for none, except in remaining. */
  private record Figures(double original, @Nullable Double remaining, double spent, double points) {
    boolean hasTime() {
      return original > 0 || (remaining != null && remaining > 0);
    }

    boolean hasEstimate() {
      return hasTime() || points > 0;
    }
  }

  private final Map<Item, Figures> figures = new LinkedHashMap<>();
  private final Notes notes;
  private double pointHours = USUAL_POINT;
  private String pointReason = "for want of issues with both points and an estimate";

  private JiraWork(Notes notes) {
    this.notes = notes;
  }

  static void settle(Map<Item, CsvTable.Row> issues, Map<Item, JiraStatus> statuses, Notes notes) {
    JiraWork work = new JiraWork(notes);
    issues.forEach((item, row) -> work.figures.put(item, figures(row, statuses.get(item))));
    work.valuePoints();
    issues.forEach((item, row) -> work.settle(item, assignee(row)));
  }

  static String assignee(CsvTable.Row row) {
    String name = row.text("assignee");
    return Translations.JIRA_VALUES.english(name).equals("unassigned") ? "" : name;
  }

  private static Figures figures(CsvTable.Row row, @Nullable JiraStatus status) {
    CsvTable.Parser<Double> time = text -> time(text, row.table());
    Double remaining = row.parsed(time, "remainingestimate", "timeestimate");
    double spent = Objects.requireNonNullElse(row.parsed(time, "timespent"), 0.0);
    // Jira leaves a remaining 0 where the estimate came later, or the issue was reopened.
    boolean notBegun =
        status == JiraStatus.WAITING || (spent == 0 && status != JiraStatus.UNDER_WAY);
    return new Figures(
        Objects.requireNonNullElse(
            row.parsed(time, "originalestimate", "timeoriginalestimate"), 0.0),
        notBegun && remaining != null && remaining == 0 ? null : remaining,
        spent,
        Objects.requireNonNullElse(
            row.parsed(
                text -> inRange(Numbers.parse(text, mark -> mark)),
                "storypoints",
                "storypointestimate"),
            0.0));
  }

  /** Seconds are whole, so a mark before three digits separates thousands. */
  private static double time(String text, CsvTable table) throws BadValue {
    try {
      if (text.matches("[^\\p{L}:]*")) {
        return inRange(Numbers.parse(text, mark -> mark == '.' ? ',' : '.') / 3600);
      }
      if (text.matches("[\\d.,]+[eE]\\+?\\d+")) {
        return inRange(Numbers.parse(text, mark -> mark) / 3600);
      }
      return inRange(
          Durations.hours(
              text.replaceAll("(?<=\\d)m\\b", "min"), table::decimalMark, Unit.HOURS, JIRA_WEEK));
    } catch (BadValue bad) {
      throw new BadValue(bad.getMessage() + "; write seconds, or a time such as 1d 4h");
    }
  }

  private static double inRange(double value) throws BadValue {
    if (!(value >= 0 && value <= Effort.MOST_HOURS / 10)) {
      throw new BadValue(value < 0 ? "is negative" : "is too large");
    }
    return value;
  }

  private void valuePoints() {
    double[] ratios =
        figures.values().stream()
            .filter(each -> each.original() > 0 && each.points() > 0)
            .mapToDouble(each -> each.original() / each.points())
            .sorted()
            .toArray();
    if (ratios.length > 0) {
      pointHours = ratios[ratios.length / 2];
      pointReason =
          "the median of "
              + Words.count(ratios.length, "issue")
              + " with both points and an estimate";
    }
  }

  private void settle(Item item, String person) {
    Figures own = of(item);
    double hours = item.children.isEmpty() || hasOwnWork(item, own) ? hours(item, own) : 0;
    if (hours == 0) {
      if (!person.isEmpty()) {
        notes.leftOut(
            item.place, "Its assignee, " + person + ", because it has no hours of its own.");
      }
      return;
    }
    double left = item.finished ? 0 : left(item, own, hours);
    if (item.finished) {
      item.estimate = own.original();
      item.actual = own.spent();
    }
    item.duration = hours;
    item.shares.add(new Item.Share(person.isEmpty() ? null : person, hours, left, 1));
  }

  /**
   * Jira adds a story's time to its sub-tasks'. An epic's estimate, and points, cover the whole.
   */
  private boolean hasOwnWork(Item item, Figures own) {
    boolean partsEstimated = item.all().stream().skip(1).anyMatch(part -> of(part).hasEstimate());
    if (partsEstimated && own.hasEstimate() && (item.isProject || !own.hasTime())) {
      notes.leftOut(item.place, "Its own estimate, because the issues under it have theirs.");
      return false;
    }
    return own.hasEstimate();
  }

  private double hours(Item item, Figures own) {
    if (own.hasTime()) {
      return own.original() > 0
          ? own.original()
          : own.spent() + Objects.requireNonNullElse(own.remaining(), 0.0);
    }
    if (own.points() > 0) {
      notes.warn(
          Place.of(item.place.file()),
          "A story point counts as " + Words.number(pointHours) + " h, " + pointReason + ".");
      notes.guessed(
          item.place,
          "Its "
              + Words.number(own.points())
              + " story points count as "
              + Words.number(own.points() * pointHours)
              + " h.");
      return own.points() * pointHours;
    }
    if (item.finished) {
      return own.spent();
    }
    Item parent = Objects.requireNonNull(item.parent);
    if (!parent.shares.isEmpty() || (of(parent).hasEstimate() && hasOwnWork(parent, of(parent)))) {
      notes.guessed(
          item.place,
          "It has no estimate, so its parent's covers it, and it has no hours of its own.");
      return 0;
    }
    notes.warn(
        Place.of(item.place.file()),
        "Open issues with no estimate count as " + Words.number(UNESTIMATED) + " h each.");
    notes.guessed(
        item.place, "It has no estimate, and counts as " + Words.number(UNESTIMATED) + " h.");
    return own.spent() + UNESTIMATED;
  }

  private double left(Item item, Figures own, double hours) {
    Double remaining = own.remaining();
    double left = remaining != null && own.hasTime() ? remaining : Math.max(0, hours - own.spent());
    if (left == 0) {
      notes.warn(
          Place.of(item.place.file()),
          "No work is planned for open issues whose time is used up. Import notes lists them.");
      notes.guessed(
          item.place,
          "It is open, but has no time left, so no work is planned. Give it a Remaining if it needs more.");
    }
    return left;
  }

  private Figures of(Item item) {
    return figures.getOrDefault(item, new Figures(0, null, 0, 0));
  }
}
