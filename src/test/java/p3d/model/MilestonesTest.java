package p3d.model;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.model.links.Milestones;
import p3d.model.links.Milestones.Point;

/** The milestone is the first task of the first project. Q's work is on Tuesday of week 2. */
class MilestonesTest {
  private final Portfolios portfolio =
      Portfolios.portfolio().person("Ann", "Dev").project("P").task("M", "Dev", 0);

  private Point reached(Dependency... workFollows) {
    portfolio.project("Q").task("Work", "Dev", 4);
    List.of(workFollows).forEach(portfolio::link);
    Slot work = new Slot("Ann", "Q", "Work", "Dev", day(2, 2), 2, 6);
    Portfolio built = portfolio.build();
    Project project = built.projects().get(0);
    Plan plan = new Plan(day(1, 1), Map.of(), List.of(), List.of(work));
    return new Milestones(built, plan, new WorkCalendar(built)).of(project, project.tasks().get(0));
  }

  @Test
  void liesOnItsStart() {
    portfolio.taskStart(day(3, 1));
    assertThat(reached()).isEqualTo(new Point(day(3, 1), 0));
  }

  @Test
  void followsATaskOfALaterProjectByTheLinksOwnLag() {
    portfolio.lag(40).link(new Dependency("Q", "Work", false, 10.0)).taskStart(day(1, 1));
    assertThat(reached()).isEqualTo(new Point(day(2, 3), 8));
  }

  @Test
  void countsFromTheFirstHourAndOverlapsNothing() {
    portfolio.link(new Dependency("Q", "Work", true, -8.0));
    assertThat(reached()).isEqualTo(new Point(day(2, 2), 2));
  }

  @Test
  void followsWhatItsProjectFollows() {
    portfolio.afterProjects("Q");
    assertThat(reached()).isEqualTo(new Point(day(2, 2), 6));
  }

  @Test
  void withNoDateOrLinkLiesWhereItsProjectBegins() {
    portfolio.start(day(4, 3));
    assertThat(reached()).isEqualTo(new Point(day(4, 3), 0));
  }

  @Test
  void neverLiesAfterWorkThatFollowsIt() {
    portfolio.start(day(4, 3));
    assertThat(reached(Dependency.on("P", "M"))).isEqualTo(new Point(day(2, 2), 2));
  }

  @Test
  void liesOnItsStartOnAWeekendToo() {
    portfolio.taskStart(day(1, 6)).taskDeadline(day(1, 6));
    assertThat(reached()).isEqualTo(new Point(day(1, 6), 0));
  }

  @Test
  void aTaskThatIsSimplyDonePutsOffNoMilestone() {
    Portfolio built =
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .project("P")
            .task("Done", "Dev", 8)
            .done(1)
            .task("M", "Dev", 0)
            .taskStart(day(2, 1))
            .task("Work", "Dev", 8)
            .after()
            .build();
    Plan plan =
        new Plan(
            day(1, 1),
            Map.of(),
            List.of(),
            List.of(new Slot("Ann", "P", "Work", "Dev", day(5, 1), 0, 8)));
    assertThat(new PlanFigures(built, plan).projects().get(0).tasks().get(1).reached())
        .isEqualTo(day(2, 1));
  }
}
