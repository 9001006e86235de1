package p3d.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import p3d.model.History;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Plan;
import p3d.model.Portfolio;

/** Says who takes over from those who leave. */
final class Handovers {
  private static final int TASKS_SHOWN = 6;

  private Handovers() {}

  /** Returns a sentence for each released person who had coming work and has lost some. */
  static List<String> of(Portfolio portfolio, Plan earlier, Plan plan) {
    History history = Objects.requireNonNull(portfolio.history());
    Map<NeedId, Map<String, Double>> before = comingHours(earlier, history.asOf());
    Map<NeedId, Map<String, Double>> after = comingHours(plan, history.asOf());
    List<String> sentences = new ArrayList<>();
    for (String leaver : new TreeSet<>(history.released())) {
      List<String> parts = new ArrayList<>();
      plan.managers()
          .forEach(
              (project, manager) -> {
                if (leaver.equals(earlier.managers().get(project)) && !manager.equals(leaver)) {
                  parts.add(manager + " manages " + project);
                }
              });
      before.forEach(
          (need, had) -> {
            Map<String, Double> has = after.getOrDefault(need, Map.of());
            List<String> heirs =
                has.keySet().stream()
                    .filter(person -> gain(person, had, has) > Need.TOLERANCE)
                    .toList();
            boolean told =
                heirs.size() == 1 && parts.contains(heirs.get(0) + " manages " + need.project());
            if (gain(leaver, had, has) < -Need.TOLERANCE && !heirs.isEmpty() && !told) {
              parts.add(
                  String.join(heirs.size() == 2 ? " and " : ", ", heirs)
                      + (heirs.size() == 1 ? " takes " : " take ")
                      + need.project()
                      + " / "
                      + need.task());
            }
          });
      if (!parts.isEmpty()) {
        sentences.add(
            "Handed over from "
                + leaver
                + ": "
                + String.join("; ", parts.subList(0, Math.min(TASKS_SHOWN, parts.size())))
                + (parts.size() > TASKS_SHOWN
                    ? "; and " + (parts.size() - TASKS_SHOWN) + " more later on."
                    : "."));
      }
    }
    return sentences;
  }

  private static double gain(String person, Map<String, Double> had, Map<String, Double> has) {
    return has.getOrDefault(person, 0.0) - had.getOrDefault(person, 0.0);
  }

  private static Map<NeedId, Map<String, Double>> comingHours(Plan plan, LocalDate asOf) {
    Map<NeedId, Map<String, Double>> hours = new LinkedHashMap<>();
    plan.timetable().stream()
        .filter(slot -> !slot.date().isBefore(asOf))
        .forEach(
            slot ->
                hours
                    .computeIfAbsent(slot.need(), need -> new TreeMap<>())
                    .merge(slot.person(), slot.hours(), Double::sum));
    return hours;
  }
}
