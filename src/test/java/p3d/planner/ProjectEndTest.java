package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static p3d.Portfolios.day;
import static p3d.planner.Results.project;
import static p3d.planner.Results.task;

import java.util.List;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.check.PlanChecker;
import p3d.model.Plan;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;

/** A project ends with its last task or milestone. The comments work out each answer. */
class ProjectEndTest {
  private final Portfolios firm = Portfolios.portfolio().person("Ann", "Dev");

  /** A week of work, and a sign-off ten work days later. */
  private Portfolios signedOff() {
    return firm.project("P").task("Build", "Dev", 40).task("Sign-off", "Dev", 0).lag(80);
  }

  @OnEveryEngine
  void theEndAndItsLatenessCountTheSignOffAndTheMakespanDoesNot(Way way) throws NoPlanException {
    PlanResult result = way.plan(signedOff().due(day(1, 5)).priority(3));
    assertThat(project(result, "P").lastDay()).isEqualTo(day(1, 5));
    assertThat(project(result, "P").end()).isEqualTo(day(3, 5));
    assertThat(task(result, "P", "Sign-off").reached()).isEqualTo(day(3, 5));
    assertThat(result.saved().ends()).containsEntry("P", day(3, 5));
    assertThat(List.of(result.figures().lateness(), result.lowerBoundLateness())).containsOnly(6.0);
    assertThat(result.figures().flow()).isEqualTo(3);
    assertThat(result.plan().makespanWeeks()).isEqualTo(1);
    assertThat(result.optimal()).isTrue();
  }

  @OnEverySearch
  void workGoesFirstSoThatItsSignOffIsOnTime(Way way) throws NoPlanException {
    // For the flow, Q would go first, and P's work would still end before its due date.
    signedOff().due(day(3, 5)).project("Q").priority(9).task("A", "Dev", 40);
    PlanResult result = way.plan(firm);
    assertThat(project(result, "P").end()).isEqualTo(day(3, 5));
    assertThat(project(result, "Q").end()).isEqualTo(day(2, 5));
  }

  @OnEveryEngine
  void aSignOffPastTheDeadlineIsImpossible(Way way) {
    assertThatThrownBy(() -> way.plan(signedOff().deadline(day(2, 5))))
        .isInstanceOfSatisfying(
            NoPlanException.class, failure -> assertThat(failure.isProven()).isTrue())
        .hasMessageContaining("moves to 2027-01-22. That is the earliest");
  }

  @OnEveryEngine
  void aMilestoneOnTheMorningAfterADateMissesIt(Way way) throws NoPlanException {
    firm.project("P").due(day(1, 5)).task("Build", "Dev", 8).task("Live", "Dev", 0);
    PlanResult result = way.plan(firm.taskStart(day(2, 1)));
    assertThat(project(result, "P").end()).isEqualTo(day(2, 1));
    assertThat(result.lowerBoundLateness()).isEqualTo(1);
    assertThatThrownBy(() -> way.plan(firm.deadline(day(1, 7))))
        .isInstanceOf(NoPlanException.class);
  }

  @OnEveryEngine
  void aMilestoneOnASaturdayMeetsThatDeadline(Way way) throws NoPlanException {
    firm.project("P").deadline(day(1, 6)).task("Build", "Dev", 8).task("Live", "Dev", 0);
    assertThat(project(way.plan(firm.taskStart(day(1, 6))), "P").end()).isEqualTo(day(1, 6));
  }

  @Test
  void theCheckerHoldsTheSignOffToTheDeadline() throws NoPlanException {
    Plan plan = Way.DRAFT.plan(signedOff()).plan();
    assertThat(PlanChecker.check(firm.deadline(day(3, 5)).build(), plan)).isEmpty();
    assertThat(PlanChecker.check(firm.deadline(day(3, 4)).build(), plan))
        .map(Object::toString)
        .containsExactly("deadline: P ends after 2027-01-21, with its milestone Sign-off");
  }

  @OnEveryEngine
  void aRePlanReportsTheEndThatMovesAndIsNotStoppedByOneThatItCannotMend(Way way)
      throws NoPlanException {
    signedOff().project("Q").start(day(2, 1)).task("A", "Dev", 80);
    PlanResult first = way.plan(firm);
    Portfolio later =
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .project("P")
            .deadline(day(3, 5))
            .task("Build", "Dev", 40)
            .task("Sign-off", "Dev", 0)
            .lag(120)
            .project("Q")
            .start(day(2, 1))
            .task("A", "Dev", 80)
            .build();
    PlanResult again = Way.replan(later, first, day(2, 1), way.options());
    assertThat(again.changes().finishes())
        .containsExactly(new PlanDiff.MovedFinish("P", day(3, 5), day(4, 5)));
  }
}
