package p3d.output.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.History;
import p3d.model.PlanDiff;
import p3d.model.PlanFigures;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.money.Money;
import p3d.output.money.MoneyWords;
import p3d.output.money.Sums;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.PlanView;
import p3d.output.view.SummaryTables;
import p3d.output.view.Table;
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;

/** The answer on one page: the finish, how sure it is, and what calls for a decision. */
final class SummarySheet {
  private static final int LABEL_WIDTH = 32;
  private static final int VALUE_WIDTH = 21;
  private static final int VALUE_COLUMNS = 3;
  private static final int LAST_WIDTH = 15;
  private static final int LINE_HEIGHT = 15;
  private static final int MOST_LINES = 25;
  private static final int MOST_NOTES = 5;

  private final Sheet sheet;
  private int row;

  private SummarySheet(Sheet sheet) {
    this.sheet = sheet;
  }

  static void write(Workbook workbook, PlanView view, List<String> notes, List<String> broken)
      throws IOException {
    Sheet sheet = new Sheet(workbook, "Summary");
    sheet.cells.hideGridLines();
    sheet.cells.pageOrientation("portrait");
    for (int column = 0; column <= VALUE_COLUMNS; column++) {
      sheet.cells.width(column, column == 0 ? LABEL_WIDTH : VALUE_WIDTH);
    }
    // The late projects may have a fifth column.
    sheet.cells.width(VALUE_COLUMNS + 1, LAST_WIDTH);
    SummarySheet summary = new SummarySheet(sheet);
    if (!view.mark().isEmpty()) {
      summary.heading(view.marked("not the accepted plan"), 16, Palette.LATE);
    }
    summary.broken(BrokenDeadlines.of(view.result(), broken));
    Steadiness steadiness = view.result().steadiness();
    if (steadiness != null) {
      steadiness.droppedBids().forEach(sentence -> summary.fact("Bid dropped", sentence));
    }
    summary.warnings(Notes.warningsIn(notes));
    summary.answer(view.result(), view.figures().end().orElse(null));
    Forecast forecast = view.forecast();
    if (forecast != null && !forecast.projects().isEmpty()) {
      summary.fact("Dates to promise", forecast.advice() + " The sheet Forecast has them.");
    }
    summary.notes(notes);
    summary.figures(view);
    summary.replan(view.result());
    SummaryTables.of(view).forEach(summary::list);
    sheet.cells.finish();
  }

  private void broken(BrokenDeadlines broken) {
    if (!broken.isEmpty()) {
      heading(broken.title(), 16, Palette.LATE);
      broken.sentences().forEach(sentence -> fact("Broken deadline", sentence));
      fact("", broken.advice());
      row++;
    }
  }

  private void warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      heading(
          Words.count(warnings.size(), "warning") + ": this plan may not be what you meant",
          14,
          Palette.LATE);
      warnings.stream().limit(MOST_NOTES).forEach(warning -> fact("Warning", warning));
      if (warnings.size() > MOST_NOTES) {
        fact("More warnings", "The sheet Notes lists them all.");
      }
      row++;
    }
  }

  private void answer(PlanResult result, @Nullable LocalDate end) {
    Optional<LocalDate> finish = Optional.ofNullable(end);
    heading(
        finish.map(day -> "The plan ends on " + Words.day(day)).orElse("No work to plan"),
        16,
        Palette.INK);
    row++;
    fact("Finish", finish.orElse(null));
    fact("Finish week", finish.map(WorkCalendar::weekLabel).orElse(null));
    fact("Week 1 begins", result.plan().start());
    fact("Makespan in weeks", result.plan().makespanWeeks());
    fact("Lower bound in weeks", result.lowerBoundWeeks());
    fact("Verdict", result.verdict());
    fact("Bottleneck", result.bottleneck());
  }

  private void notes(List<String> notes) {
    List<String> others = Notes.withoutWarnings(notes);
    others.stream().limit(MOST_NOTES).forEach(note -> fact("Note", note));
    if (others.size() > MOST_NOTES) {
      fact("More notes", "The sheet Notes lists all " + Words.number(notes.size()) + ".");
    }
  }

  private void figures(PlanView view) {
    PlanFigures figures = view.figures();
    List<ProjectFigures> projects = figures.projects();
    section("Figures");
    fact("Projects planned", projects.stream().filter(each -> !each.leftOut()).count());
    fact("Projects late", projects.stream().filter(each -> each.weeksLate() > 0).count());
    fact("Projects left out", projects.stream().filter(ProjectFigures::leftOut).count());
    fact("Value left out", figures.valueLeftOut());
    if (figures.lateCost() > 0) {
      fact("Late cost", figures.lateCost());
      fact("Value lost (left out + late cost)", figures.valueLost());
    }
    fact(
        "Starts brought forward", projects.stream().filter(ProjectFigures::broughtForward).count());
    fact("Lateness (priority x weeks late)", figures.lateness());
    fact("Lower bound on lateness", view.result().lowerBoundLateness());
    fact("Flow (priority x finish week)", figures.flow());
    fact("Lower bound on flow", view.result().lowerBoundFlow());
    fact("People per task", Math.rint(figures.peoplePerTask() * 100) / 100);
    fact("Interruptions", figures.interruptions());
    fact("Booked hours", view.timetable().stream().mapToDouble(Slot::hours).sum());
    fact("Idle hours", figures.idleHours());
    Money money = view.money();
    if (money != null) {
      money(money);
    }
  }

  private void money(Money money) {
    Sums total = money.total();
    if (money.hasRevenue()) {
      section("Money");
      fact("Revenue", total.revenue());
    }
    fact("Cost", total.cost());
    if (money.hasRevenue()) {
      fact("Margin", total.margin());
      fact("Billable utilisation", MoneyWords.utilisation(money.breakdown()));
    }
    if (money.hasTentative()) {
      fact("Tentative revenue", total.tentativeRevenue());
      fact("Tentative cost", total.tentativeCost());
      fact("Expected revenue", total.expectedRevenue());
    }
    if (!money.caveat().isEmpty()) {
      fact("", money.caveat());
    }
  }

  private void replan(PlanResult result) {
    History history = result.portfolio().history();
    if (history == null) {
      return;
    }
    section("Re-plan");
    fact("As of", history.asOf());
    Steadiness steadiness = result.steadiness();
    if (steadiness != null) {
      List<String> sentences = steadiness.sentences();
      for (int at = 0; at < sentences.size(); at++) {
        fact(at == 0 ? "What moved" : "", Notes.withoutFlags(sentences.get(at)));
      }
    }
    PlanDiff changes = result.changes();
    if (changes != null) {
      fact("Finish before", changes.oldFinish());
      fact("Changes", changes.isEmpty() ? "None" : "Listed below");
    }
  }

  private <R> void list(Table<R> table) {
    section(table.name());
    sheet.putHeaders(row++, table.columns());
    int top = row;
    table.rows().forEach(item -> sheet.putRow(row++, table.columns(), item));
    sheet.format(top, row - 1, table.columns());
  }

  private void section(String title) {
    row++;
    heading(title, 12, Palette.INK);
  }

  private void heading(String text, int points, String colour) {
    sheet.put(row, 0, text);
    sheet.cells.rowHeight(row, points * 1.5);
    sheet.style(row++, 0).bold().fontSize(points).fontColor(colour).set();
  }

  private void fact(String label, @Nullable Object value) {
    sheet.put(row, 0, label);
    sheet.style(row, 0).fontColor(Palette.MUTED).verticalAlignment("top").set();
    sheet.put(row, 1, value);
    StyleSetter style = sheet.style(row, 1, row, VALUE_COLUMNS).merge();
    if (value instanceof String text) {
      // Spreadsheets do not fit the height of merged cells themselves.
      int lines = Math.min(MOST_LINES, 1 + text.length() / (VALUE_WIDTH * VALUE_COLUMNS));
      sheet.cells.rowHeight(row, (double) lines * LINE_HEIGHT);
      style.wrapText(true);
    } else if (value instanceof LocalDate) {
      Sheet.formatAsDate(style);
    }
    style.horizontalAlignment("left").verticalAlignment("top").set();
    row++;
  }
}
