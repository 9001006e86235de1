package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.explain.Verdict;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.search.Goal;
import p3d.search.Search;

/** The exact model proves the optima of the thesis's small cases. */
class ThesisOptimaTest {
  @ParameterizedTest
  @CsvSource({"2AI75, 4, CP_SAT", "2AI75, 4, SCIP", "3AI150, 12, CP_SAT", "3BI300, 7, CP_SAT"})
  void provesTheOptimum(String name, int weeks, Way way) throws InputException, NoPlanException {
    PlanResult result =
        Verdict.of(
            Search.run(
                PortfolioReader.read(Path.of("data", "thesis", name)), way.options(), Goal.PROOF));
    assertThat(result.plan().makespanWeeks()).isEqualTo(weeks);
    assertThat(result.lowerBoundWeeks()).isEqualTo(weeks);
    assertThat(result.optimal()).isTrue();
  }
}
