package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.input.PortfolioGenerator;
import p3d.model.Leave;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.WorkCalendar;

/**
 * A firm plans again every Monday for twelve weeks, once steadily and once afresh, under the same
 * news. {@code -Dp3d.moves} and {@code -Dp3d.seed} give the figures of
 * docs/internals/benchmarks.md.
 */
class TwelveWeeksTest {
  private static final int WEEKS = 12;
  private static final int SEED = Integer.getInteger("p3d.seed", 1);
  private static final PlanOptions OPTIONS =
      Way.TIMEFOLD.options().withMoveLimit(Integer.getInteger("p3d.moves", 2000));

  private record Quarter(double meanMoved, int newManagers, PlanResult last) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "moved %.1f%%, %d new managers, lateness %.0f, flow %.0f",
          100 * meanMoved,
          newManagers,
          last.figures().lateness(),
          last.figures().flow());
    }
  }

  @Test
  void steadyPlansStayValidMoveFarLessAndDoNotDecay() throws NoPlanException {
    // Dates are soft here, since no firm can keep every deadline through any news.
    Portfolio generated =
        PortfolioGenerator.generate(new PortfolioGenerator.Options(25, 0, 1, SEED, 0.5, 0.8, 0.5));
    List<Project> projects =
        generated.projects().stream().map(each -> each.toBuilder().deadline(null).build()).toList();
    PlanResult first = Planner.plan(generated.withProjects(projects.subList(0, 22)), OPTIONS);
    List<Portfolio> news = news(first, projects.subList(22, 25));

    Quarter steady = live(first, news, OPTIONS);
    Quarter afresh = live(first, news, OPTIONS.withAfresh(true));

    System.out.printf("Twelve weeks%n  steady: %s%n  afresh: %s%n", steady, afresh);
    assertThat(steady.meanMoved()).isPositive().isLessThan(0.15);
    assertThat(steady.meanMoved()).isLessThan(afresh.meanMoved() / 2);
    assertThat(steady.last().figures().lateness())
        .isLessThanOrEqualTo(1.1 * afresh.last().figures().lateness() + 5);
    assertThat(steady.newManagers()).isLessThanOrEqualTo(afresh.newManagers() / 4);
  }

  /** {@link Way#replan} asserts that each plan is valid and keeps its past. */
  private static Quarter live(PlanResult first, List<Portfolio> news, PlanOptions options)
      throws NoPlanException {
    PlanResult result = first;
    double moved = 0;
    int newManagers = 0;
    for (int week = 1; week <= WEEKS; week++) {
      PlanResult next = Way.replan(news.get(week - 1), result, monday(first, week), options);
      moved += next.steadiness().movedShare();
      for (var managed : result.plan().managers().entrySet()) {
        String now = next.plan().managers().getOrDefault(managed.getKey(), managed.getValue());
        newManagers += now.equals(managed.getValue()) ? 0 : 1;
      }
      result = next;
    }
    return new Quarter(moved / WEEKS, newManagers, result);
  }

  private static LocalDate monday(PlanResult first, int weeksOn) {
    return WorkCalendar.mondayOf(first.plan().start()).plusWeeks(weeksOn);
  }

  /** Returns each Monday's workbook. The news hits work that the first plan has at that time. */
  private static List<Portfolio> news(PlanResult first, List<Project> won) {
    SplittableRandom random = new SplittableRandom(SEED);
    List<Portfolio> weeks = new ArrayList<>();
    Portfolio now = first.portfolio();
    for (int week = 1; week <= WEEKS; week++) {
      LocalDate monday = monday(first, week);
      List<Slot> coming = Results.from(monday, first);
      List<Slot> near =
          coming.stream().filter(slot -> slot.date().isBefore(monday.plusWeeks(2))).toList();
      // Sickness is reported for the week gone by as often as for the one to come.
      now = ill(now, pick(near, random).person(), monday.plusDays(week % 2 == 0 ? 0 : -4));
      if (week % 2 == 0) {
        Slot late = pick(near, random);
        now =
            Portfolios.withHours(
                now, late.project(), late.task(), hours -> Math.ceil(1.25 * hours));
      }
      if (week % 4 == 3) {
        now = with(now, won.get(week / 4), monday);
      }
      if (week == 5 || week == 10) {
        String lost = pick(coming, random).project();
        now =
            now.withProjects(
                now.projects().stream().filter(each -> !each.name().equals(lost)).toList());
      }
      if (week == 6) {
        now = leaving(now, near, monday.plusDays(11));
      }
      weeks.add(now);
    }
    return weeks;
  }

  private static Portfolio ill(Portfolio portfolio, String person, LocalDate day) {
    List<Leave> leave = new ArrayList<>(portfolio.leave());
    leave.add(Leave.builder(day).to(day.plusDays(1)).person(person).build());
    return portfolio.toBuilder().leave(leave).build();
  }

  private static Portfolio with(Portfolio portfolio, Project project, LocalDate start) {
    List<Project> projects = new ArrayList<>(portfolio.projects());
    projects.add(project.toBuilder().start(start).due(start.plusWeeks(20)).build());
    return portfolio.withProjects(projects);
  }

  /** Someone busy gives notice. They manage nothing, and others hold each of their roles. */
  private static Portfolio leaving(Portfolio portfolio, List<Slot> near, LocalDate lastDay) {
    List<Person> people = portfolio.people();
    Person leaver =
        people.stream()
            .filter(person -> !person.holds(portfolio.settings().managerRole()))
            .filter(person -> near.stream().anyMatch(slot -> slot.person().equals(person.name())))
            .filter(
                person ->
                    person.factors().keySet().stream()
                        .allMatch(role -> people.stream().filter(p -> p.holds(role)).count() > 1))
            .findFirst()
            .orElseThrow();
    return portfolio.toBuilder()
        .people(
            people.stream()
                .map(each -> each.equals(leaver) ? each.toBuilder().until(lastDay).build() : each)
                .toList())
        .build();
  }

  private static Slot pick(List<Slot> slots, SplittableRandom random) {
    return slots.get(random.nextInt(slots.size()));
  }
}
