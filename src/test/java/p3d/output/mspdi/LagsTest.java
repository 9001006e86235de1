package p3d.output.mspdi;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;
import static p3d.output.mspdi.Timetables.planned;
import static p3d.output.mspdi.Timetables.work;

import org.junit.jupiter.api.Test;
import p3d.Portfolios;

/** No link or milestone in plan.xml contradicts the plan. */
class LagsTest {
  private final Portfolios portfolio =
      Portfolios.portfolio().person("Ann", "Dev").project("P").task("A", "Dev", 8);

  @Test
  void milestoneKeepsALagThatMakesItsProjectLate() throws Exception {
    portfolio.task("Live", "Dev", 0).lag(80).due(day(1, 5));
    WrittenFile file = planned(portfolio.build(), work("A", day(1, 1), 0, 8));

    assertThat(file.task("P").getFinish()).isEqualTo(day(3, 1).atTime(17, 0));
    assertThat(file.lagOf("Live")).isEqualTo(80);
  }

  @Test
  void milestoneKeepsALagThatFits() throws Exception {
    portfolio.task("Live", "Dev", 0).lag(12).deadline(day(1, 5));
    WrittenFile file = planned(portfolio.build(), work("A", day(1, 1), 0, 8));

    assertThat(file.task("Live").getStart()).isEqualTo(day(1, 3).atTime(13, 0));
    assertThat(file.lagOf("Live")).isEqualTo(12);
    assertThat(file.task("Live").getNotes()).isEmpty();
  }

  @Test
  void lagLeavesOutTheHolidayOnWhichItRan() throws Exception {
    portfolio.task("B", "Dev", 8).lag(16).holiday(day(1, 2));
    WrittenFile file =
        planned(portfolio.build(), work("A", day(1, 1), 0, 8), work("B", day(1, 4), 0, 8));

    assertThat(file.lagOf("B")).isEqualTo(8);
    assertThat(file.task("B").getNotes()).contains("16 h");
  }
}
