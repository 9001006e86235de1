package p3d.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static p3d.Portfolios.portfolio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.Portfolios;
import p3d.analysis.ModelExport;

/**
 * GLPK, which shares nothing with OR-Tools, reads the exported model and finds the same optimum.
 */
class ExportedModelTest {
  @TempDir Path dir;

  /** The effort row has eight digits, and three weeks meet it with almost nothing to spare. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExactFitStaysFeasible(boolean mps) throws Exception {
    double factor = 1.1097634;
    Portfolios tight =
        portfolio().person("Ann", "Dev:" + factor).project("P").task("T", "Dev", 120 / factor);

    assertThat(ModelExport.text(tight.build(), 3, mps)).doesNotContainPattern("\\de[+-]\\d");
    assertThat(solve(tight, 3, mps)).contains("INTEGER OPTIMAL", "cost = 3 (MINimum)");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOptimumIsThePlannersOwn(boolean mps) throws Exception {
    Portfolios firm =
        portfolio()
            .person("Ann", "Dev", Portfolios.MANAGER)
            .person("Ben", "Dev:1.3")
            .project("P")
            .task("Plan", Portfolios.MANAGER, 30)
            .task("Build", "Dev", 70)
            .project("Q")
            .task("Build", "Dev", 50);
    int weeks = Way.CP_SAT.weeks(firm);

    assertThat(solve(firm, weeks + 1, mps))
        .contains("INTEGER OPTIMAL", "cost = " + weeks + " (MINimum)");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPortfolioWithoutWorkIsStillAModel(boolean mps) throws Exception {
    assertThat(solve(portfolio().person("Ann", "Dev").project("P").task("T", "Dev", 0), 0, mps))
        .contains("cost = 0 (MINimum)");
  }

  private String solve(Portfolios portfolio, int weeks, boolean mps) throws Exception {
    Path model =
        Files.writeString(dir.resolve("model"), ModelExport.text(portfolio.build(), weeks, mps));
    Path solution = dir.resolve("solution");
    Process glpk;
    try {
      glpk =
          new ProcessBuilder(
                  "glpsol", mps ? "--freemps" : "--lp", model.toString(), "-o", solution.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      assertThat(System.getenv("P3D_REQUIRE_GLPK"))
          .as("glpsol is missing, and P3D_REQUIRE_GLPK")
          .isNull();
      return abort("This test needs GLPK's glpsol on the PATH");
    }
    String log = new String(glpk.getInputStream().readAllBytes(), UTF_8);
    assertThat(glpk.waitFor()).as(log).isZero();
    return Files.readString(solution);
  }
}
