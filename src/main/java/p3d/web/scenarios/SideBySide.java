package p3d.web.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.text.Words;
import p3d.output.html.Spell;
import p3d.output.money.Money;
import p3d.output.money.Sums;
import p3d.output.view.ForecastTables;
import p3d.output.view.Tentative;
import p3d.planner.PlanResult;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;

/** Sets plans beside each other. A difference is that of the last from the one before it. */
final class SideBySide {
  /** Two equally good plans differ by a few points in their chance of being on time. */
  private static final int CLEAR_POINTS = 5;

  private final Portfolio workbook;
  private final List<String> headings;
  private final List<Side> sides;

  private record Side(
      PlanResult result,
      PlanFigures figures,
      Map<String, ProjectFigures> projects,
      @Nullable Money money,
      Map<String, Double> onTime) {
    static Side of(HeldPlan plan) {
      PlanResult result = Objects.requireNonNull(plan.result());
      Map<String, Double> onTime = new HashMap<>();
      Stream.ofNullable(plan.forecast())
          .flatMap(all -> all.projects().stream())
          .forEach(
              dates ->
                  Optional.ofNullable(dates.onTime())
                      .ifPresent(chance -> onTime.put(dates.project(), chance)));
      PlanFigures figures = result.figures();
      Map<String, ProjectFigures> projects = new LinkedHashMap<>();
      figures.projects().forEach(each -> projects.put(each.project().name(), each));
      return new Side(result, figures, projects, Money.of(result), onTime);
    }

    double amount(ToDoubleFunction<Sums> which) {
      return money == null ? 0 : Math.rint(which.applyAsDouble(money.total()));
    }

    boolean takes(String project) {
      ProjectFigures its = projects.get(project);
      return its != null && !its.leftOut();
    }

    @Nullable LocalDate end(String project) {
      ProjectFigures its = projects.get(project);
      return its == null || its.leftOut() ? null : its.end();
    }

    int weeksLate(String project) {
      ProjectFigures its = projects.get(project);
      return its == null ? 0 : its.weeksLate();
    }
  }

  /**
   * @param workbook says which projects are bids, since a scenario may have settled one
   * @param plans by heading
   */
  SideBySide(Portfolio workbook, Map<String, HeldPlan> plans) {
    this.workbook = workbook;
    headings = List.copyOf(plans.keySet());
    sides = plans.values().stream().map(Side::of).toList();
  }

  Map<String, Object> tables() {
    return Json.object("headings", headings, "figures", figures(), "projects", projects());
  }

  private List<Map<String, Object>> figures() {
    List<Map<String, Object>> rows = new ArrayList<>();
    Function<Side, @Nullable LocalDate> end = side -> side.figures().end().orElse(null);
    rows.add(
        dates(
            "All work ends",
            sides.stream().map(side -> Json.object("text", Spell.date(end.apply(side)))).toList(),
            end.apply(before()),
            end.apply(after())));
    rows.add(
        numbers(
            "Late projects",
            side ->
                (double)
                    side.figures().projects().stream().filter(each -> each.weeksLate() > 0).count(),
            -1));
    rows.add(numbers("Lateness (priority × weeks)", side -> side.figures().lateness(), -1));
    if (sides.stream().anyMatch(side -> !side.onTime().isEmpty())) {
      rows.add(chances());
    }
    if (workbook.projects().stream().anyMatch(Project::optional)) {
      rows.add(numbers("Value of the bids taken", this::valueTaken, 1));
    }
    if (workbook.projects().stream().anyMatch(project -> project.lateCost() > 0)) {
      rows.add(numbers("Late cost", side -> side.figures().lateCost(), -1));
    }
    rows.add(numbers("Hours booked", SideBySide::hours, 0));
    List<Money> all = sides.stream().flatMap(side -> Stream.ofNullable(side.money())).toList();
    // Hours with no rate would show as a saving, or as a loss.
    boolean costsCompare =
        Math.abs(after().amount(Sums::unratedHours) - before().amount(Sums::unratedHours)) < 1
            && (before().money() == null) == (after().money() == null);
    boolean revenuesCompare =
        Math.abs(after().amount(Sums::unbilledHours) - before().amount(Sums::unbilledHours)) < 1;
    if (!all.isEmpty()) {
      boolean whole =
          all.size() == sides.size()
              && all.stream().allMatch(money -> money.costCaveat().isEmpty());
      rows.add(money("Cost", whole ? "" : ", of those with a Rate", Sums::cost, 0, costsCompare));
    }
    if (all.stream().anyMatch(Money::hasRevenue)) {
      String part =
          all.stream().allMatch(money -> money.caveat().isEmpty()) ? "" : ", where rates are given";
      rows.add(money("Revenue", part, Sums::revenue, 1, revenuesCompare));
      rows.add(money("Margin", part, Sums::margin, 1, costsCompare && revenuesCompare));
    }
    return rows;
  }

  private Map<String, Object> money(
      String name, String caveat, ToDoubleFunction<Sums> which, int better, boolean compares) {
    Map<String, Object> row = numbers(name + caveat, side -> side.amount(which), better);
    row.put("key", name);
    if (!compares) {
      row.putAll(Json.object("difference", "not known: a rate is missing", "look", "open"));
    }
    return row;
  }

  /** The mean over the projects that have a date to meet. */
  private Map<String, Object> chances() {
    ToDoubleFunction<Side> mean =
        side ->
            Math.rint(
                100
                    * side.onTime().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(1));
    double rise = mean.applyAsDouble(after()) - mean.applyAsDouble(before());
    boolean unclear = Math.abs(rise) < CLEAR_POINTS;
    return row(
        "Chance of being on time, on average",
        sides.stream()
            .map(side -> Json.object("text", Words.number(mean.applyAsDouble(side)) + "%"))
            .toList(),
        rise == 0
            ? null
            : unclear
                ? "too small to tell"
                : (rise > 0 ? "+" : "−") + Words.count((long) Math.abs(rise), "point"),
        unclear ? 0 : rise);
  }

  private double valueTaken(Side side) {
    return workbook.projects().stream()
        .filter(project -> project.optional() && side.takes(project.name()))
        .mapToDouble(Project::value)
        .sum();
  }

  private static double hours(Side side) {
    return Math.rint(side.result().plan().timetable().stream().mapToDouble(Slot::hours).sum());
  }

  private List<Map<String, Object>> projects() {
    return sides.stream()
        .flatMap(side -> side.projects().keySet().stream())
        .distinct()
        .map(this::project)
        .toList();
  }

  private Map<String, Object> project(String name) {
    Map<String, Object> row =
        dates(
            Optional.ofNullable(after().projects().get(name))
                .map(each -> Tentative.name(each.project()))
                .orElse(name),
            sides.stream().map(side -> finish(side, name)).toList(),
            before().end(name),
            after().end(name));
    int later = after().weeksLate(name) - before().weeksLate(name);
    // Its due date has moved instead.
    if (later != 0 && !row.containsKey("difference")) {
      row.putAll(
          Json.object(
              "difference",
              "same end, "
                  + Words.count(Math.abs(later), "week")
                  + (later > 0 ? " more late" : " less late"),
              "look",
              later > 0 ? "bad" : "good"));
    }
    row.put("key", name);
    return row;
  }

  private static Map<String, Object> finish(Side side, String project) {
    int late = side.weeksLate(project);
    return Json.object(
        "text",
        side.takes(project)
            ? Spell.date(side.end(project))
            : side.projects().containsKey(project) ? "left out" : Spell.date(null),
        "late",
        late == 0 ? null : Words.count(late, "week") + " late",
        "onTime",
        side.onTime().containsKey(project)
            ? ForecastTables.chance(side.onTime().get(project))
            : null);
  }

  private Map<String, Object> dates(
      String name,
      List<Map<String, Object>> cells,
      @Nullable LocalDate before,
      @Nullable LocalDate after) {
    return row(
        name,
        cells,
        Objects.equals(before, after)
            ? null
            : Spell.shift(before, after, workbook.settings().workDays()),
        before == null || after == null ? 0 : before.compareTo(after));
  }

  /**
   * @param better 1 if more is better, -1 if less is, and 0 if that depends
   */
  private Map<String, Object> numbers(String name, ToDoubleFunction<Side> figure, int better) {
    double rise = figure.applyAsDouble(after()) - figure.applyAsDouble(before());
    String amount = Words.number(Math.abs(rise));
    return row(
        name,
        sides.stream()
            .map(side -> Json.object("text", Words.number(figure.applyAsDouble(side))))
            .toList(),
        amount.equals("0") ? null : (rise > 0 ? "+" : "−") + amount,
        better * rise);
  }

  private static Map<String, Object> row(
      String name, List<Map<String, Object>> cells, @Nullable String difference, double gain) {
    return Json.object(
        "key",
        name,
        "name",
        name,
        "cells",
        cells,
        "difference",
        difference,
        "look",
        gain > 0 ? "good" : gain < 0 ? "bad" : "plain");
  }

  private Side before() {
    return sides.get(Math.max(0, sides.size() - 2));
  }

  private Side after() {
    return sides.get(sides.size() - 1);
  }
}
