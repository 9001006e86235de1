package p3d.scenario;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.graph.Costs;
import p3d.model.Level;

/**
 * What a change does.
 *
 * @param unclearLevels those whose difference, or lack of one, a search with another seed does not
 *     bear out
 * @param unclearProjects those that such a search does not move the same way
 * @param complete whether the searches ran their course. If not, a gain may have been missed
 */
public record Answer(
    Outcome without,
    Outcome with,
    Set<Level> unclearLevels,
    Set<String> unclearProjects,
    boolean complete) {
  public Answer {
    unclearLevels = Set.copyOf(unclearLevels);
    unclearProjects = Set.copyOf(unclearProjects);
  }

  /** Returns the answer of two plans, checked against a second one with the change. */
  static Answer checked(Outcome without, Outcome with, Outcome second, boolean complete) {
    Figures before = without.figures().orElse(null);
    Figures after = with.figures().orElse(null);
    Figures again = second.figures().orElse(null);
    if (before == null || after == null) {
      return new Answer(without, with, Set.of(), Set.of(), complete);
    }
    boolean proven = without.isProven() && with.isProven();
    Set<Level> levels =
        Costs.downToFlow(List.of(Level.values())).stream()
            .filter(level -> !proven || level == Level.FLOW)
            .filter(
                level ->
                    again == null
                        || !isBorneOut(
                            after.on(level) - before.on(level), again.on(level) - before.on(level)))
            .collect(Collectors.toSet());
    Map<String, LocalDate> old = without.ends();
    Map<String, LocalDate> now = with.ends();
    Map<String, LocalDate> other = second.ends();
    Set<String> projects =
        Stream.concat(old.keySet().stream(), now.keySet().stream())
            .filter(
                name ->
                    days(old, now, name) != 0
                        && !isBorneOut(days(old, now, name), days(old, other, name)))
            .collect(Collectors.toSet());
    return new Answer(without, with, levels, projects, complete);
  }

  /** A second difference must go the same way, and be at least half the size. */
  private static boolean isBorneOut(double difference, double second) {
    return difference == 0 ? second >= 0 : second / difference >= 0.5;
  }

  /** A project that is left out counts as ending far away. */
  private static double days(
      Map<String, LocalDate> before, Map<String, LocalDate> after, String project) {
    return (double)
        ChronoUnit.DAYS.between(
            before.getOrDefault(project, LocalDate.MAX),
            after.getOrDefault(project, LocalDate.MAX));
  }
}
