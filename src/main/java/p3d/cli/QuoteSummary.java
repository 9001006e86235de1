package p3d.cli;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.text.Words;
import p3d.output.view.ForecastTables;
import p3d.scenario.Quote;

/** What {@code p3d quote} prints. */
final class QuoteSummary {
  private QuoteSummary() {}

  static List<String> lines(Quote quote, @Nullable LocalDate due, Set<DayOfWeek> workDays) {
    List<String> lines = new ArrayList<>();
    Quote.Offer fitted = quote.fitted();
    lines.addAll(
        fitted == null
            ? List.of("No plan was found that takes the project and makes nobody else late.")
            : offer("With nobody else made late,", fitted));
    if (due != null && (fitted == null || fitted.dates().planned().isAfter(due))) {
      lines.addAll(List.of("", "To meet " + Words.day(due) + ":"));
      Quote.Offer forced = quote.forced();
      lines.addAll(
          forced == null
              ? List.of("No plan was found that meets it by putting the project first.")
              : offer("Put first,", forced));
      if (forced != null) {
        lines.add(
            forced.slips().isEmpty()
                ? "  Others move, but none becomes late."
                : "  These would be late, or later:");
        forced
            .slips()
            .forEach(
                slip ->
                    lines.add(
                        "    "
                            + slip.project()
                            + ": "
                            + DiffSummary.move(slip.before(), slip.after(), workDays)));
      }
      Quote.Offer hired = quote.hired();
      lines.addAll(
          hired == null
              ? List.of("No one hire was found that meets it with nobody else made late.")
              : offer(
                  "With one more "
                      + hired.hire()
                      + " by "
                      + hired.hireBy()
                      + ", and nobody else made late,",
                  hired));
    }
    Stream.of(fitted, quote.forced(), quote.hired())
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            offer -> {
              lines.add("");
              lines.addAll(ReasonText.wrap("", offer.advice()));
            });
    if (!quote.complete()) {
      lines.add("The time limit cut the search short, so a sooner plan may have been missed.");
    }
    return lines;
  }

  private static List<String> offer(String how, Quote.Offer offer) {
    Forecast.Dates dates = offer.dates();
    return List.of(
        how
            + " it starts on "
            + Words.day(offer.start())
            + " and ends on "
            + Words.day(dates.planned())
            + ".",
        "  P50 "
            + dates.p50()
            + ", P80 "
            + dates.p80()
            + "."
            + (dates.onTime() == null
                ? ""
                : " The chance of meeting the date is "
                    + ForecastTables.chance(dates.onTime())
                    + "."));
  }
}
