package p3d.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.PlanDiff;
import p3d.model.PlanFigures;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.view.ForecastTables;
import p3d.output.view.PlanView;
import p3d.output.view.PublicHoliday;
import p3d.output.view.Tentative;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.planner.Steadiness;
import p3d.reasons.Reason;
import p3d.reasons.Reasons;
import p3d.reasons.Statement;

/** What {@code p3d plan} prints. */
final class PlanSummary {
  private static final int MOST_ROWS = 40;
  private static final int MOST_NAMES = 10;

  private PlanSummary() {}

  /**
   * @param priced whether to spend the time on the bids' prices
   */
  static List<String> lines(
      PlanResult result,
      @Nullable Forecast forecast,
      List<Path> written,
      boolean priced,
      boolean verbose) {
    PlanFigures figures = result.figures();
    List<String> lines = new ArrayList<>(losses(result));
    List<ProjectFigures> planned =
        figures.projects().stream().filter(project -> !project.leftOut()).toList();
    lines.add(
        figures
            .end()
            .map(
                day ->
                    Words.count(
                            planned.stream().filter(project -> !isStanding(project)).count(),
                            "project")
                        + " done by "
                        + Words.day(day)
                        + " ("
                        + WorkCalendar.weekLabel(day)
                        + (result.plan().finish().equals(Optional.of(day))
                            ? "), in "
                            : "), with the last milestone. The work takes ")
                        + Words.count(figures.weeks(), "week")
                        + ".")
            .orElse(
                result.plan().timetable().isEmpty()
                    ? "There is no work to plan."
                    : "There is only standing work, for "
                        + Words.count(figures.weeksWithWork(), "week")
                        + "."));
    lines.add(result.verdict());
    lines.add("Bottleneck: " + result.bottleneck());
    lines.add("");
    lines.addAll(projects(planned, forecast));
    lines.add("");
    if (forecast != null && !forecast.projects().isEmpty()) {
      lines.addAll(ReasonText.wrap("", forecast.advice()));
    }
    milestones(lines, planned);
    List<String> holidays =
        PublicHoliday.in(result.portfolio(), figures).stream().map(PublicHoliday::words).toList();
    if (!holidays.isEmpty()) {
      lines.add("Public holidays: " + Words.list(holidays, MOST_NAMES) + ".");
    }
    mention(
        lines,
        "Past the Deadline",
        figures,
        project ->
            isPastDeadline(project)
                && result.missedDeadlines().stream()
                    .noneMatch(each -> each.owner().equals(project.project().name())),
        project -> " ends on " + project.end() + ", not by " + project.project().deadline());
    mention(
        lines,
        "Late",
        figures,
        project -> project.weeksLate() > 0,
        project -> " by " + Words.count(project.weeksLate(), "week"));
    mention(
        lines,
        "Left out, worth "
            + Words.number(
                figures.projects().stream()
                    .filter(ProjectFigures::leftOut)
                    .mapToDouble(each -> each.project().value())
                    .sum()),
        figures,
        ProjectFigures::leftOut,
        project -> " (" + Words.number(project.project().value()) + ")");
    mention(
        lines,
        "Proposed earlier starts",
        figures,
        ProjectFigures::broughtForward,
        project -> " on " + project.firstDay() + " instead of " + project.project().start());
    if (figures.lateCost() > 0) {
      lines.add(
          "Late cost "
              + Words.number(figures.lateCost())
              + (figures.valueLeftOut() > 0
                  ? "; with what is left out, " + Words.number(figures.valueLost()) + " is lost."
                  : "."));
    }
    if (figures.lateness() > 0) {
      lines.add(
          against(
              "Lateness", figures.lateness(), result.lowerBoundLateness(), "with these projects"));
    }
    lines.add(against("Flow", figures.flow(), result.lowerBoundFlow(), "of this length"));
    lines.add(
        Words.number(figures.peoplePerTask())
            + " people per task, "
            + Words.count(figures.interruptions(), "interruption")
            + ", "
            + Words.number(figures.idleHours())
            + " idle hours.");
    lines.addAll(MoneySummary.lines(result));
    if (priced) {
      lines.addAll(bids(result));
    }
    PlanDiff changes = result.changes();
    if (changes != null) {
      lines.add("");
      Steadiness steadiness = result.steadiness();
      if (steadiness != null) {
        lines.addAll(steadiness.sentences());
      }
      lines.addAll(DiffSummary.lines(changes, result.portfolio().settings().workDays(), MOST_ROWS));
      lines.add("");
    }
    if (verbose) {
      SearchReport search = result.search();
      lines.add(
          "Search: "
              + Words.count(search.moves(), "move")
              + "; best length after "
              + Words.number(search.secondsToBest())
              + " s; "
              + (result.optimal() ? "proven" : "stopped")
              + " after "
              + Words.number(search.seconds())
              + " s.");
    }
    lines.add("Written: " + String.join(", ", written.stream().map(Path::toString).toList()));
    return lines;
  }

  /** Returns the missed deadlines and the dropped bids, which come before all else. */
  static List<String> losses(PlanResult result) {
    Steadiness steadiness = result.steadiness();
    List<String> lines = new ArrayList<>();
    result.missedDeadlines().forEach(each -> lines.add("Deadline missed: " + each.sentence()));
    lines.addAll(steadiness == null ? List.of() : steadiness.droppedBids());
    lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
    return lines;
  }

  /** Returns the summary's last lines, which are the ones that stay in sight. */
  static List<String> warnings(PlanResult result, List<String> inputNotes) {
    List<String> all =
        Stream.concat(result.search().notes().stream(), inputNotes.stream())
            .filter(Notes::isWarning)
            .toList();
    List<String> lines = new ArrayList<>(all.isEmpty() ? List.of() : List.of(""));
    all.stream().limit(MOST_ROWS).forEach(lines::add);
    if (all.size() > MOST_ROWS) {
      lines.add(
          "... and "
              + Words.count(all.size() - MOST_ROWS, "more warning")
              + ", which p3d check lists.");
    }
    return lines;
  }

  private static List<String> bids(PlanResult result) {
    long count = result.portfolio().projects().stream().filter(Project::optional).count();
    if (count == 0) {
      return List.of();
    }
    List<Reason> priced =
        Reasons.of(result.portfolio(), result.plan()).stream()
            .flatMap(reasons -> reasons.bids(MOST_NAMES).stream())
            .filter(Reason::complete)
            .toList();
    List<String> lines = new ArrayList<>(List.of("", "Bids:"));
    priced.forEach(reason -> lines.addAll(ReasonText.lines(reason, "  ")));
    if (priced.stream()
        .flatMap(reason -> reason.statements().stream())
        .anyMatch(statement -> statement.basis() == Statement.Basis.TRIED)) {
      lines.addAll(
          ReasonText.wrap(
              "  ", Statement.OF_QUICK_TRIALS + " p3d why follows it up with a search."));
    }
    if (priced.size() < count) {
      lines.add(
          "  p3d why gives the price of "
              + (priced.isEmpty() ? "each." : "the other " + (count - priced.size()) + "."));
    }
    if (result.changes() == null) {
      lines.add("");
    }
    return lines;
  }

  private static String against(String level, double cost, double bound, String rivals) {
    String shown = Words.number(cost);
    if (shown.equals(Words.number(bound))) {
      return level + " " + shown + ", the least of any plan " + rivals + ".";
    }
    // Rounded down, so that it stays a bound.
    return level
        + " "
        + shown
        + (bound < 0.1
            ? "; no bound above 0 is proven."
            : "; no plan "
                + rivals
                + " has less than "
                + Words.number(Math.floor(10 * bound) / 10)
                + ".");
  }

  private static List<String> projects(List<ProjectFigures> planned, @Nullable Forecast forecast) {
    boolean all = planned.size() <= MOST_ROWS;
    TextTable table =
        new TextTable(
            Stream.of("Project", "Manager", "Starts", "Finishes", "Week", "P50", "P80", "On time")
                .limit(forecast == null ? 5 : 8)
                .toArray(String[]::new));
    Stream<ProjectFigures> shown =
        all
            ? planned.stream()
            : planned.stream()
                .sorted(
                    Comparator.comparing(
                            ProjectFigures::end, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .reversed())
                .limit(MOST_NAMES);
    shown.forEach(
        project -> {
          LocalDate last = project.end();
          Optional<Forecast.Dates> dates =
              Optional.ofNullable(forecast).flatMap(some -> some.about(project.project().name()));
          table.add(
              Tentative.name(project.project()),
              project.manager(),
              PlanView.firstDay(project),
              last == null ? PlanView.lastDay(project) : last,
              last != null ? WorkCalendar.weekLabel(last) : isStanding(project) ? "standing" : null,
              dates.map(Forecast.Dates::p50).orElse(null),
              dates.map(Forecast.Dates::p80).orElse(null),
              ForecastTables.chance(dates.map(Forecast.Dates::onTime).orElse(null)));
        });
    return all
        ? table.lines()
        : Stream.concat(
                Stream.of("The last " + MOST_NAMES + " to finish (the files list all):"),
                table.lines().stream())
            .toList();
  }

  private static boolean isStanding(ProjectFigures project) {
    return project.end() == null && project.project().tasks().stream().anyMatch(Task::isStanding);
  }

  private static void milestones(List<String> lines, List<ProjectFigures> planned) {
    List<String> items =
        planned.stream()
            .flatMap(
                project ->
                    project.tasks().stream()
                        .filter(task -> task.reached() != null)
                        .map(
                            task ->
                                project.project().name()
                                    + " / "
                                    + task.task().name()
                                    + " on "
                                    + task.reached()))
            .toList();
    if (!items.isEmpty()) {
      lines.add("Milestones: " + Words.list(items, MOST_NAMES) + ".");
    }
  }

  /** Only a re-plan can be, by past work or a milestone that waits for nothing else. */
  private static boolean isPastDeadline(ProjectFigures project) {
    LocalDate end = project.end();
    LocalDate deadline = project.project().deadline();
    return !project.leftOut() && end != null && deadline != null && end.isAfter(deadline);
  }

  private static void mention(
      List<String> lines,
      String heading,
      PlanFigures figures,
      Predicate<ProjectFigures> which,
      Function<ProjectFigures, String> detail) {
    List<String> items =
        figures.projects().stream()
            .filter(which)
            .map(project -> Tentative.name(project.project()) + detail.apply(project))
            .toList();
    if (!items.isEmpty()) {
      lines.add(heading + ": " + Words.list(items, MOST_NAMES) + ".");
    }
  }
}
