package p3d.past;

import java.time.LocalDate;
import java.util.function.Consumer;
import p3d.model.Portfolio;
import p3d.model.past.Opening;

/** What a plan with no earlier one has to say about the timesheet. */
public final class FirstPlan {
  private FirstPlan() {}

  public static void note(Portfolio portfolio, Consumer<String> notes) {
    if (portfolio.history() != null || portfolio.actuals().isEmpty()) {
      return;
    }
    Remarks remarks = new Remarks();
    LocalDate start = portfolio.settings().planStart();
    if (portfolio.actuals().stream().noneMatch(row -> row.date().isBefore(start))) {
      remarks.warn(
          "No row of Actuals is used, because none lies before Plan start, %s. Go on from the last plan (--from), or move Plan start.",
          start.toString());
    }
    Opening opening =
        new Opening(
            portfolio.actuals(), portfolio.people(), portfolio.projects(), portfolio.settings());
    Saving.needs(portfolio)
        .forEach(
            (id, need) -> {
              double waived = opening.hoursWaived(id, need);
              if (waived > 0) {
                Endings.note(id, true, waived, remarks);
              }
            });
    remarks.report(notes);
  }
}
