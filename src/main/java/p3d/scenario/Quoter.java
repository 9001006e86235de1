package p3d.scenario;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;

/** Asks a trial the questions of a quote. */
final class Quoter {
  /** Each question's share of a trial's usual moves. */
  private static final double EFFORT = 0.3;

  private static final int ROLES_TRIED = 3;

  /** Any chance below 1 makes a project give way to all signed work. */
  private static final double GIVING_WAY = 0.999;

  private final Portfolio portfolio;
  private final Trial trial;
  private final Project project;
  private final Staffs staffs;

  Quoter(Portfolio portfolio, Trial trial, Project project, LocalDate asOf) {
    this.portfolio = portfolio;
    this.trial = trial;
    this.project = project;
    staffs = new Staffs(portfolio, asOf);
  }

  Quote quote() throws NoPlanException {
    PlanResult before = trial.yardstick().result();
    LocalDate due = project.due();
    // With a Due that has passed, every week sooner counts.
    Project yielding = project.toBuilder().chance(GIVING_WAY).due(project.start()).build();
    Quote.Offer fitted =
        Stream.of(
                offer(before, trial.inGaps(with(portfolio, yielding)), null),
                offer(before, portfolio, yielding, null))
            .filter(offer -> offer != null && offer.slips().isEmpty())
            .min(Comparator.comparing(offer -> Objects.requireNonNull(offer).dates().planned()))
            .orElse(null);
    if (due == null || meets(fitted)) {
      return new Quote(fitted, null, null, !trial.isCut());
    }
    double highest =
        portfolio.projects().stream().mapToDouble(Project::priority).reduce(1, Math::max);
    Quote.Offer forced =
        offer(
            before,
            portfolio,
            project.toBuilder()
                .priority(Math.min(Limits.PRIORITY, highest * portfolio.projects().size()))
                .build(),
            null);
    Quote.Offer hired = null;
    for (String role : scarcest(before)) {
      if (hired == null && !trial.isCut()) {
        Person hire = staffs.hire(role);
        Portfolio larger = Change.hire(portfolio, hire).portfolio();
        // Were it to give way from the start, the others would take the hire's hours.
        Quote.Offer tried = offer(before, larger, project, hire);
        if (tried != null && meets(tried) && !tried.slips().isEmpty()) {
          tried = offer(before, larger, yielding, hire);
        }
        hired =
            tried != null && meets(tried) && tried.slips().isEmpty() && tried.hireBy() != null
                ? tried
                : null;
      }
    }
    return new Quote(fitted, meets(forced) ? forced : null, hired, !trial.isCut());
  }

  private boolean meets(Quote.@Nullable Offer offer) {
    return offer != null && !offer.dates().planned().isAfter(project.due());
  }

  /**
   * Returns the project's roles whose holders would take longest for their part, in the hours that
   * they have free.
   */
  private List<String> scarcest(PlanResult before) {
    PlanFigures figures = before.figures();
    WorkCalendar calendar = figures.calendar();
    int first = Math.max(1, calendar.weekOf(project.start()));
    int last = Math.min(Limits.WEEKS, calendar.weekOf(Objects.requireNonNull(project.due())));
    Map<String, Double> strain = new TreeMap<>();
    project.tasks().stream()
        .flatMap(task -> task.needs().stream())
        .filter(need -> need.hours() > 0)
        .forEach(need -> strain.merge(need.roles().get(0), need.hours(), Double::sum));
    strain.keySet().retainAll(staffs.roles());
    strain.replaceAll(
        (role, hours) ->
            hours
                / (1
                    + portfolio.people().stream()
                        .filter(person -> person.holds(role))
                        .mapToDouble(
                            person ->
                                IntStream.rangeClosed(first, last)
                                        .mapToDouble(
                                            week ->
                                                Math.max(
                                                    0,
                                                    calendar.capacityHours(person, week)
                                                        - figures.bookedHours(person.name(), week)))
                                        .sum()
                                    / person.factor(role))
                        .sum()));
    return strain.keySet().stream()
        .sorted(Comparator.comparing((String role) -> -strain.getOrDefault(role, 0.0)))
        .limit(ROLES_TRIED)
        .toList();
  }

  /** Returns null where no plan is found. */
  private Quote.@Nullable Offer offer(
      PlanResult before, Portfolio firm, Project asked, @Nullable Person hire) {
    return offer(before, trial.askOnce(with(firm, asked), EFFORT), hire);
  }

  private Quote.@Nullable Offer offer(PlanResult before, Outcome with, @Nullable Person hire) {
    Plan plan = with.plan().orElse(null);
    if (plan == null) {
      return null;
    }
    // The forecast is for the project as it would be signed.
    Portfolio planned = with.schedule.graph().portfolio();
    Portfolio signed =
        planned.withProjects(
            planned.projects().stream()
                .map(each -> each.name().equals(project.name()) ? project : each)
                .toList());
    Forecast forecast = Forecast.of(signed, plan).orElse(null);
    Forecast.Dates dates = forecast == null ? null : forecast.about(project.name()).orElse(null);
    if (forecast == null || dates == null) {
      return null;
    }
    return new Quote.Offer(
        Objects.requireNonNull(firstDay(plan, slot -> slot.project().equals(project.name()))),
        dates,
        slips(before.saved().ends(), with.ends()),
        hire == null ? null : hire.factors().keySet().iterator().next(),
        hire == null ? null : firstDay(plan, slot -> slot.person().equals(hire.name())),
        forecast.advice());
  }

  private static @Nullable LocalDate firstDay(Plan plan, Predicate<Slot> which) {
    return plan.timetable().stream()
        .filter(which)
        .map(Slot::date)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  private List<Quote.Slip> slips(Map<String, LocalDate> before, Map<String, LocalDate> after) {
    List<Quote.Slip> slips = new ArrayList<>();
    for (Project other : portfolio.projects()) {
      LocalDate was = before.get(other.name());
      LocalDate now = after.get(other.name());
      if (was != null
          && (now == null
              || (now.isAfter(was)
                  && Stream.of(other.due(), other.deadline())
                      .anyMatch(date -> date != null && now.isAfter(date))))) {
        slips.add(new Quote.Slip(other.name(), was, now));
      }
    }
    return slips;
  }

  private static Change with(Portfolio firm, Project asked) {
    return new Change(
        firm.withProjects(Stream.concat(firm.projects().stream(), Stream.of(asked)).toList()),
        "Add " + asked.name());
  }
}
