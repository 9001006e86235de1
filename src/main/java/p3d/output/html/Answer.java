package p3d.output.html;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.History;
import p3d.model.PlanFigures;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.money.Money;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.PublicHoliday;
import p3d.output.view.Tentative;
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;
import p3d.reasons.Reason;
import p3d.reasons.Reasons;

/**
 * What the dashboard opens on: the finish, its proof, and the projects that need a decision.
 *
 * @param money null where there is no rate and no price
 */
public record Answer(
    PlanResult result,
    PlanFigures figures,
    @Nullable Money money,
    @Nullable Forecast forecast,
    List<String> notes,
    BrokenDeadlines broken,
    List<Reason> whyLate,
    List<Reason> ofBids) {
  public static final int NAMES_SHOWN = 6;

  /** More notes than this stay folded, or they would push the chart off the screen. */
  public static final int NOTES_UNFOLDED = 3;

  /** Works out the reasons, which only late projects and bids are worth. */
  static Answer of(
      PlanResult result, @Nullable Forecast forecast, List<String> notes, BrokenDeadlines broken) {
    PlanFigures figures = result.figures();
    Optional<Reasons> reasons =
        figures.projects().stream()
                .anyMatch(each -> each.weeksLate() > 0 || each.project().optional())
            ? Reasons.of(result.portfolio(), result.plan())
            : Optional.empty();
    // The bids come first, so that they get the effort that they get in the summary.
    List<Reason> ofBids = reasons.map(all -> all.bids(Reasons.MOST_PROJECTS)).orElse(List.of());
    return new Answer(
        result,
        figures,
        Money.of(result),
        forecast,
        notes,
        broken,
        reasons.map(Reasons::late).orElse(List.of()),
        ofBids);
  }

  /** Returns the first few names, and how many more there are. */
  public static String names(List<ProjectFigures> projects) {
    return Words.list(
        projects.stream().map(each -> Tentative.name(each.project())).toList(), NAMES_SHOWN);
  }

  public List<String> warnings() {
    Steadiness steadiness = result.steadiness();
    return Stream.concat(
            steadiness == null ? Stream.of() : steadiness.droppedBids().stream(),
            Notes.warningsIn(notes).stream())
        .toList();
  }

  public List<String> otherNotes() {
    return Notes.withoutWarnings(notes);
  }

  public @Nullable LocalDate finish() {
    return figures.end().orElse(null);
  }

  public @Nullable LocalDate asOf() {
    History history = result.portfolio().history();
    return history == null ? null : history.asOf();
  }

  /** Returns the late projects, the latest first. */
  public List<ProjectFigures> late() {
    return figures.projects().stream()
        .filter(each -> each.weeksLate() > 0)
        .sorted(Comparator.comparingInt(ProjectFigures::weeksLate).reversed())
        .toList();
  }

  public long bids() {
    return result.portfolio().projects().stream().filter(Project::optional).count();
  }

  /** Returns what a re-plan says about how much it moves. */
  public List<String> steadiness() {
    Steadiness steadiness = result.steadiness();
    return steadiness == null
        ? List.of()
        : steadiness.sentences().stream().map(Notes::withoutFlags).toList();
  }

  public boolean hasDueDates() {
    return figures.projects().stream().anyMatch(each -> each.project().due() != null);
  }

  public List<ProjectFigures> leftOut() {
    return figures.projects().stream().filter(ProjectFigures::leftOut).toList();
  }

  public List<ProjectFigures> broughtForward() {
    return figures.projects().stream().filter(ProjectFigures::broughtForward).toList();
  }

  public List<PublicHoliday> holidays() {
    return PublicHoliday.in(result.portfolio(), figures);
  }

  public double bookedHours() {
    return result.plan().timetable().stream().mapToDouble(Slot::hours).sum();
  }
}
