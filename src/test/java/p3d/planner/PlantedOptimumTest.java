package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.Portfolios;
import p3d.bounds.Bound;
import p3d.bounds.Conflicts;
import p3d.bounds.EarliestTimes;
import p3d.bounds.WorkloadBound;
import p3d.graph.TaskGraph;
import p3d.ortools.OrTools;
import p3d.search.LpSearch;

/**
 * The bounds on portfolios too large for exhaustive search, where they sample clocks and merge
 * stages. Each portfolio is cut from a timetable in which everyone works every hour, so its optimum
 * is known, and a bound that errs by one hour passes it.
 */
class PlantedOptimumTest {
  private static final int WEEKS = 52;
  private static final int HOURS = 40 * WEEKS;
  private static final int PEOPLE = 12;
  private static final int ROLES = 4;

  private record Piece(int from, int to, String role, double factor) {}

  @ParameterizedTest
  @MethodSource("p3d.planner.SoundnessTest#fewSeeds")
  void theBoundsMeetTheOptimumAndGoNoFurther(long seed) {
    EarliestTimes earliest =
        new EarliestTimes(new TaskGraph(planted(new SplittableRandom(seed)).build()));
    WorkloadBound workload = new WorkloadBound(earliest);
    assertThat(OrTools.fault()).isEmpty();

    assertThat(Conflicts.find(earliest, workload)).isEmpty();
    assertThat(workload.bound().weeks()).isEqualTo(WEEKS);
    assertThat(LpSearch.raise(earliest, new Bound(WEEKS - 1, ""), WEEKS + 1, () -> false).weeks())
        .isEqualTo(WEEKS);
  }

  private static Portfolios planted(SplittableRandom random) {
    Portfolios portfolio = Portfolios.portfolio().minBookingHours(1).maxTasksPerWeek(40);
    List<Piece> pieces = new ArrayList<>();
    for (int person = 0; person < PEOPLE; person++) {
      double factor = 1 + person % 3 / 2.0;
      List<String> roles =
          person % 2 == 0
              ? List.of("R" + person / 2 % ROLES)
              : List.of("R" + person % ROLES, "R" + (person + 1) % ROLES);
      portfolio.person(
          "E" + person, roles.stream().map(role -> role + ":" + factor).toArray(String[]::new));
      for (int from = 0, to; from < HOURS; from = to) {
        to = Math.min(HOURS, from + 2 + random.nextInt(50));
        pieces.add(new Piece(from, to, roles.get(random.nextInt(roles.size())), factor));
      }
    }
    pieces.sort(Comparator.comparingInt(Piece::from));
    for (int project = 0; !pieces.isEmpty(); project++) {
      portfolio.project("P" + project).start(dayOf(pieces.get(0).from()));
      int end = 0;
      for (int at = 0, tasks = 1 + random.nextInt(5); at < pieces.size() && tasks > 0; at++) {
        if (pieces.get(at).from() >= end) {
          Piece piece = pieces.remove(at);
          portfolio.task("T" + tasks--, piece.role(), (piece.to() - piece.from()) / piece.factor());
          end = piece.to();
        }
      }
      if (random.nextBoolean()) {
        portfolio.deadline(dayOf(end - 1));
      }
    }
    return portfolio;
  }

  private static LocalDate dayOf(int hour) {
    return day(hour / 40 + 1, hour % 40 / 8 + 1);
  }
}
