package p3d.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import p3d.model.Level;
import p3d.planner.Backend;
import p3d.planner.PlanOptions;
import picocli.CommandLine.Option;

/** The flags of every command that searches. */
final class SearchFlags {
  @Option(
      names = "--objective",
      order = 11,
      paramLabel = "LEVEL",
      description = "Moves makespan, flow, lateness or margin to the front of the objective.")
  private @Nullable Level objective;

  @Option(
      names = "--move-limit",
      order = 13,
      paramLabel = "N",
      description =
          "Ends the local search after N moves. The same input, seed and limit give the same plan.")
  private @Nullable Long moveLimit;

  @Option(
      names = "--backend",
      order = 14,
      paramLabel = "SOLVER",
      defaultValue = "cp-sat",
      description = "For the exact model: cp-sat (the default) or scip.")
  private Backend backend;

  PlanOptions options(Duration timeLimit) {
    PlanOptions options = PlanOptions.defaults().withTimeLimit(timeLimit).withBackend(backend);
    options = objective == null ? options : options.withObjective(objective);
    return moveLimit == null ? options : options.withMoveLimit(moveLimit);
  }
}
