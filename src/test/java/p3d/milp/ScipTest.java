package p3d.milp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScipTest {
  @Test
  void aRunThatMustRepeatIsLimitedByNodesAndNotByTime() {
    assertThat(Scip.limit(new SolverLimits(2, true, 0, () -> false)))
        .isEqualTo("limits/totalnodes = 400");
    assertThat(Scip.limit(new SolverLimits(2, false, 0, () -> false))).isEqualTo("limits/time = 2");
  }
}
