package p3d.search.timefold.benchmark;

import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import p3d.search.timefold.model.ObjectiveConstraints;
import p3d.tuning.SettingsFile;

/** Turns a configuration's {@code <customPhase>} into a {@link SearchCommand}. */
final class SearchPhase {
  /** Under a move limit the clock only guards. */
  private static final long UNTIMED_MILLIS = Duration.ofDays(1).toMillis();

  private SearchPhase() {}

  static boolean isIn(SolverConfig solver) {
    List<?> phases = solver.getPhaseConfigList();
    return phases != null && phases.stream().anyMatch(CustomPhaseConfig.class::isInstance);
  }

  /**
   * @param file the configuration, from whose folder a settings file is found
   */
  static void complete(SolverConfig solver, Path file) throws IOException {
    List<?> phases = Objects.requireNonNull(solver.getPhaseConfigList());
    if (phases.size() > 1) {
      throw new IllegalArgumentException(
          "A <customPhase> is the whole search, so it must be its solver's only phase.");
    }
    CustomPhaseConfig phase = (CustomPhaseConfig) phases.get(0);
    Map<String, String> given =
        new HashMap<>(Objects.requireNonNullElse(phase.getCustomProperties(), Map.of()));
    String search = given.remove("search");
    if (search != null && !Files.isRegularFile(file.resolveSibling(search))) {
      throw new IllegalArgumentException("There is no file " + search + ".");
    }
    Map<String, String> changes =
        search == null ? new TreeMap<>() : SettingsFile.read(file.resolveSibling(search));
    changes.putAll(given);
    SettingsFile.with(changes);

    TerminationConfig end = Objects.requireNonNull(solver.getTerminationConfig());
    Map<String, String> properties = new HashMap<>();
    properties.put(
        "settings",
        changes.entrySet().stream()
            .map(each -> each.getKey() + "=" + each.getValue())
            .collect(Collectors.joining(";")));
    properties.put("seed", String.valueOf(Objects.requireNonNullElse(solver.getRandomSeed(), 0L)));
    Long moves = end.getMoveCountLimit();
    Long millis = end.calculateTimeMillisSpentLimit();
    if (moves == null && millis == null) {
      throw new IllegalArgumentException(
          "A <customPhase> needs a <moveCountLimit> or a limit on the time spent.");
    }
    if (moves != null) {
      properties.put("moves", moves.toString());
    }
    properties.put("millis", String.valueOf(Objects.requireNonNullElse(millis, UNTIMED_MILLIS)));
    phase
        .withCustomPhaseCommandClassList(List.of(SearchCommand.class))
        .withCustomProperties(properties);
    // The search keeps its own limits, and Timefold would refuse one in moves that it cannot count.
    solver
        .withConstraintProviderClass(ObjectiveConstraints.class)
        .setTerminationConfig(new TerminationConfig());
  }
}
