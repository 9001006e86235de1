package p3d.placement;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.bounds.EarliestTimes;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.tuning.SearchSettings;

class PlacerTest {
  private final Portfolios staff = Portfolios.portfolio().person("Ann", "Dev");

  private static Estimates estimates(Portfolios portfolio) {
    return Estimates.of(
        new EarliestTimes(new TaskGraph(portfolio.build())), SearchSettings.DEFAULT);
  }

  private static Placement placeFirstTask(Portfolios portfolio, double wastePrice) {
    Estimates estimates = estimates(portfolio);
    WorkingSchedule schedule = new WorkingSchedule(estimates.graph());
    Preferences preferences = new Preferences();
    preferences.wastePrice = wastePrice;
    new Placer(schedule, estimates).place(estimates.graph().task(0), preferences);
    return schedule.placement(0);
  }

  private static List<Integer> sizes(Placement placement) {
    return IntStream.range(0, placement.size()).map(placement::steps).boxed().toList();
  }

  @Test
  void aPriceOnWasteLeavesAGapThatCanBeBooked() {
    staff.project("P").task("A", "Dev", 44);

    assertThat(sizes(placeFirstTask(staff, 0))).containsExactly(36, 8);
    assertThat(sizes(placeFirstTask(staff, 5))).containsExactly(32, 12);
  }

  @Test
  void aPriceOnWasteSparesAMemberWhoWouldBePadded() {
    staff.person("Bob", "Dev").person("Cy", "Dev").project("P").task("A", "Dev", 20);

    assertThat(sizes(placeFirstTask(staff, 0))).containsExactly(8, 8, 8);
    assertThat(sizes(placeFirstTask(staff, 5))).containsExactly(10, 10);
  }

  @Test
  void aWeekOfOverSixtyFourStepsIsPlacedAcrossItsWords() {
    Placement placement =
        placeFirstTask(
            staff.dayHours(7.25).holiday(Portfolios.day(1, 3)).project("P").task("A", "Dev", 25),
            0);

    // Two days of 29 quarters, the holiday, and 42 more.
    assertThat(List.of(placement.start(), placement.end(), placement.stretches(0)))
        .containsExactly(0, 129, 2);
  }

  @Test
  void tryingOutATaskAllocatesNothing() {
    Estimates estimates =
        estimates(
            staff
                .person("Bob", "Dev:1.5", "Test")
                .person("Cy", "Test")
                .project("P")
                .task("A", "Dev", 130)
                .alsoNeeds("Test", 21));
    Placer placer = new Placer(new WorkingSchedule(estimates.graph()), estimates);
    Preferences preferences = new Preferences();
    preferences.wastePrice = 5;
    TaskNode task = estimates.graph().task(0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int end = placer.tryOut(task, preferences);

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int tries = 0; tries < 10_000; tries++) {
      placer.tryOut(task, preferences);
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as("bytes for 10,000 tries")
        .isLessThan(10_000);
    assertThat(end).isLessThan(TaskGraph.NEVER);
  }
}
