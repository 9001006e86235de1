package p3d.cli;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import p3d.model.PlanDiff;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;

/** Spells what changed between two plans. */
final class DiffSummary {
  private static final int MOST_WEEKS = 8;

  private DiffSummary() {}

  static List<String> lines(PlanDiff diff, Set<DayOfWeek> workDays, int mostRows) {
    if (diff.isEmpty()) {
      return List.of("No changes: the finishes, managers and weekly bookings are the same.");
    }
    List<String> lines = new ArrayList<>();
    lines.add("The plan's finish: " + move(diff.oldFinish(), diff.newFinish(), workDays) + ".");
    section(
        lines,
        "Finishes that moved",
        diff.finishes(),
        mostRows,
        moved -> moved.project() + ": " + move(moved.before(), moved.after(), workDays));
    section(
        lines,
        "New managers",
        diff.managers(),
        mostRows,
        change -> change.project() + ": " + change.before() + " -> " + change.after());
    section(
        lines,
        "People whose weeks changed",
        diff.people(),
        mostRows,
        change ->
            change.person()
                + ": "
                + Words.list(
                    change.mondays().stream().map(WorkCalendar::weekLabel).toList(), MOST_WEEKS));
    return lines;
  }

  private static <T> void section(
      List<String> lines, String heading, List<T> items, int mostRows, Function<T, String> text) {
    if (!items.isEmpty()) {
      lines.add(heading + ":");
      items.stream().limit(mostRows).forEach(item -> lines.add("  " + text.apply(item)));
    }
    if (items.size() > mostRows) {
      lines.add("  and " + (items.size() - mostRows) + " more; p3d diff lists all");
    }
  }

  static String move(
      @Nullable LocalDate before, @Nullable LocalDate after, Set<DayOfWeek> workDays) {
    if (before == null && after == null) {
      return "no work in either plan";
    }
    if (before == null || after == null) {
      return before == null ? "new, ends " + after : "no longer planned, was to end " + before;
    }
    return (before.equals(after) ? "" : before + " -> ")
        + after
        + ", "
        + Words.shift(before, after, workDays);
  }
}
