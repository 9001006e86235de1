package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import p3d.Portfolios;
import p3d.model.Slot;

/** Frozen weeks stand under every engine, and so does all else that the input says. */
class FreezeTest {
  private static final LocalDate WEEK_2 = day(2, 1);

  private static PlanResult frozen(Way way, Portfolios news, PlanResult first, int weeks)
      throws NoPlanException {
    return Way.replan(
        news.build(), first, WEEK_2, way.options().withAfresh(true).withFreeze(weeks));
  }

  private static List<Slot> before(LocalDate day, PlanResult result) {
    return result.plan().timetable().stream().filter(slot -> slot.date().isBefore(day)).toList();
  }

  @OnEveryEngine
  void workAfterAFinishedProjectKeepsItsWeeks(Way way) throws NoPlanException {
    Portfolios firm =
        portfolio()
            .person("Ada", "Dev")
            .project("Done")
            .task("Plan", "Dev", 40)
            .done(1)
            .project("Next")
            .afterProjects("Done")
            .task("Build", "Dev", 160);
    PlanResult first = way.plan(firm);

    PlanResult again = frozen(way, firm.project("New").task("Build", "Dev", 8), first, 2);

    assertThat(before(day(4, 1), again)).isEqualTo(before(day(4, 1), first));
  }

  @OnEveryEngine
  void aBegunBidKeepsThePlanEnd(Way way) throws NoPlanException {
    Portfolios firm =
        portfolio()
            .person("Ada", "Dev")
            .planEnd(day(3, 5))
            .project("Bid")
            .optional(100)
            .task("Win", "Dev", 120);
    PlanResult first = way.plan(firm);

    PlanResult again =
        frozen(
            way, firm.project("Rush").priority(10).due(day(3, 5)).task("Fix", "Dev", 40), first, 1);

    assertThat(again.plan().finishByProject())
        .containsEntry("Bid", day(3, 5))
        .containsEntry("Rush", day(4, 5));
  }

  @OnEverySearch
  void frozenHoursOfAnOverlapStandAndThatIsSaid(Way way) throws NoPlanException {
    Portfolios firm =
        portfolio()
            .person("Ada", "Dev")
            .person("Tom", "Test")
            .project("Shop")
            .task("Build", "Dev", 120)
            .task("Check", "Test", 80)
            .lag(-60);
    PlanResult first = way.plan(firm);

    PlanResult again =
        frozen(
            way, firm.project("Rush").priority(10).due(day(3, 5)).task("Fix", "Dev", 80), first, 1);

    assertThat(again.plan().finishByProject()).containsEntry("Rush", day(4, 5));
    assertThat(before(day(3, 1), again)).isEqualTo(before(day(3, 1), first));
    assertThat(again.optimal()).isFalse();
    assertThat(again.steadiness().sentences())
        .anyMatch(each -> each.startsWith("Frozen hours stand") && each.contains("Shop / Check"));
  }

  @OnEveryEngine
  void aMeetingAcrossTheThawStaysWhole(Way way) throws NoPlanException {
    Portfolios firm =
        portfolio()
            .person("Ada", "Dev")
            .project("Shop")
            .task("Build", "Dev", 72)
            .task("Course", "Dev", 24)
            .together();
    PlanResult first = way.plan(firm);

    PlanResult again =
        frozen(
            way, firm.project("Rush").priority(10).due(day(3, 5)).task("Fix", "Dev", 16), first, 1);

    assertThat(again.plan().timetable()).containsAll(first.plan().timetable());
    assertThat(again.plan().finishByProject()).containsEntry("Rush", day(3, 4));
  }

  @OnEveryEngine
  void anAdvisedDeadlineWorksWithTheSameFreeze(Way way) throws NoPlanException {
    Function<LocalDate, Portfolios> news =
        deadline ->
            portfolio()
                .person("Ada", "Dev")
                .project("Shop")
                .task("Build", "Dev", 160)
                .project("Fix")
                .deadline(deadline)
                .task("Patch", "Dev", 40);
    PlanResult first =
        way.plan(portfolio().person("Ada", "Dev").project("Shop").task("Build", "Dev", 160));

    assertThatThrownBy(() -> frozen(way, news.apply(day(1, 5)), first, 2))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining("to " + day(4, 5));
    assertThat(frozen(way, news.apply(day(4, 5)), first, 2).plan().finishByProject())
        .containsEntry("Fix", day(4, 5));
  }

  @OnEveryEngine
  void aDeadlineThatFrozenHoursMissIsNotPassedOver(Way way) throws NoPlanException {
    Function<LocalDate, Portfolios> firm =
        deadline ->
            portfolio()
                .person("Ada", "Dev")
                .project("Shop")
                .task("Build", "Dev", 80)
                .task("Close", "Dev", 16)
                .taskDeadline(deadline);
    PlanResult first = way.plan(firm.apply(day(3, 2)));
    Portfolios ill = firm.apply(day(3, 2)).leave("Ada", day(2, 1), day(2, 1));

    assertThatThrownBy(() -> frozen(way, ill, first, 3))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining("Shop / Close");
    assertThat(
            Planner.replan(
                    ill.build(),
                    first.saved(),
                    WEEK_2,
                    way.options().withFreeze(3).withAllowLate(true))
                .missedDeadlines())
        .containsExactly(new MissedDeadline("Shop", "Close", day(3, 2), day(3, 3)));
  }
}
