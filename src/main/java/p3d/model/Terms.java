package p3d.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sums up one person's periods. */
final class Terms {
  private Terms() {}

  static void verify(List<Person> terms) {
    Require.that(
        terms.stream().allMatch(each -> each.terms().isEmpty()),
        "A period has no periods of its own");
    for (int at = 1; at < terms.size(); at++) {
      LocalDate until = terms.get(at - 1).until();
      LocalDate from = terms.get(at).from();
      Require.that(
          until != null && from != null && from.isAfter(until),
          "A person's periods must be in order, and must not overlap");
    }
  }

  static Map<String, Double> bestFactors(List<Person> terms) {
    Map<String, Double> best = new LinkedHashMap<>();
    terms.forEach(
        each -> each.factors().forEach((role, factor) -> best.merge(role, factor, Math::min)));
    return best;
  }

  /** Returns null if some period has all of the firm's. */
  static @Nullable Set<DayOfWeek> allWorkDays(List<Person> terms) {
    Set<DayOfWeek> all = EnumSet.noneOf(DayOfWeek.class);
    for (Person each : terms) {
      Set<DayOfWeek> own = each.workDays();
      if (own == null) {
        return null;
      }
      all.addAll(own);
    }
    return all;
  }
}
