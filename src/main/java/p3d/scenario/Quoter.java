package p3d.scenario;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
  /** Those of each question: a third of an ordinary re-plan's, since a quote asks up to five. */
  static final long MOVES = 23_000;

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

  /** A plan that takes the project. Only those that are offered get a forecast. */
  private record Tried(
      Outcome with, Plan plan, LocalDate end, List<Quote.Slip> slips, @Nullable Person hire) {
    boolean isHarmless() {
      return slips.isEmpty();
    }
  }

  Quote quote() throws NoPlanException {
    // With a Due that has passed, every week sooner counts.
    Project yielding = project.toBuilder().chance(GIVING_WAY).due(project.start()).build();
    Optional<Tried> fitted =
        Stream.of(
                read(trial.inGaps(with(portfolio, yielding)), null),
                search(portfolio, yielding, null))
            .flatMap(Optional::stream)
            .filter(Tried::isHarmless)
            .min(Comparator.comparing(Tried::end));
    if (project.due() == null || fitted.filter(this::meets).isPresent()) {
      return new Quote(offer(fitted), null, null, !trial.isCut());
    }
    double highest =
        portfolio.projects().stream().mapToDouble(Project::priority).reduce(1, Math::max);
    Project first =
        project.toBuilder()
            .priority(Math.min(Limits.PRIORITY, highest * portfolio.projects().size()))
            .build();
    Optional<Tried> forced = search(portfolio, first, null).filter(this::meets);
    Optional<Tried> hired = Optional.empty();
    for (String role : scarcest(trial.yardstick().result())) {
      if (hired.isEmpty() && !trial.isCut()) {
        hired = withHire(staffs.hire(role), yielding);
      }
    }
    return new Quote(offer(fitted), offer(forced), offer(hired), !trial.isCut());
  }

  private Optional<Tried> withHire(Person hire, Project yielding) {
    Portfolio larger = Change.hire(portfolio, hire).portfolio();
    // A project that gives way may lose the hire's hours to the others, so it is also tried in the
    // gaps.
    return Stream.<Supplier<Optional<Tried>>>of(
            () -> read(trial.inGaps(with(larger, yielding)), hire),
            () -> search(larger, yielding, hire))
        .flatMap(way -> way.get().stream())
        .filter(
            tried ->
                meets(tried)
                    && tried.isHarmless()
                    && tried.plan().timetable().stream()
                        .anyMatch(slot -> slot.person().equals(hire.name())))
        .findFirst();
  }

  private boolean meets(Tried tried) {
    return !tried.end().isAfter(project.due());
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

  private Optional<Tried> search(Portfolio firm, Project asked, @Nullable Person hire) {
    return read(trial.askOnce(with(firm, asked)), hire);
  }

  private Optional<Tried> read(Outcome with, @Nullable Person hire) {
    Map<String, LocalDate> ends = with.ends();
    LocalDate end = ends.get(project.name());
    return end == null
        ? Optional.empty()
        : with.plan()
            .map(plan -> new Tried(with, plan, end, slips(trial.yardstick().ends(), ends), hire));
  }

  private Quote.@Nullable Offer offer(Optional<Tried> found) {
    return found.flatMap(this::forecast).orElse(null);
  }

  private Optional<Quote.Offer> forecast(Tried tried) {
    // The forecast is for the project as it would be signed.
    Portfolio planned = tried.with().schedule.graph().portfolio();
    Portfolio signed =
        planned.withProjects(
            planned.projects().stream()
                .map(each -> each.name().equals(project.name()) ? project : each)
                .toList());
    Plan plan = tried.plan();
    Person hire = tried.hire();
    return Forecast.of(signed, plan)
        .flatMap(
            forecast ->
                forecast
                    .about(project.name())
                    .map(
                        dates ->
                            new Quote.Offer(
                                Objects.requireNonNull(
                                    firstDay(plan, slot -> slot.project().equals(project.name()))),
                                dates,
                                tried.slips(),
                                hire == null ? null : hire.factors().keySet().iterator().next(),
                                hire == null
                                    ? null
                                    : firstDay(plan, slot -> slot.person().equals(hire.name())),
                                forecast.advice())));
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
