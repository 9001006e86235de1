package p3d.past;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Ledger.Statement;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.Milestones;
import p3d.model.past.Opening;
import p3d.model.past.Statements;

/** Gathers what a later re-plan needs to know of a plan. */
public final class Saving {
  private Saving() {}

  /** Returns a plan as {@code plan.json} holds it. */
  public static SavedPlan of(Portfolio portfolio, Plan plan, boolean optimal, int lowerBoundWeeks) {
    Map<String, LocalDate> finishes = plan.finishByProject();
    Set<String> leftOut = Set.copyOf(plan.leftOut());
    Map<String, LocalDate> ends = new LinkedHashMap<>();
    Milestones milestones =
        Milestones.anyIn(portfolio)
            ? new Milestones(portfolio, plan, new WorkCalendar(portfolio))
            : null;
    Map<String, Integer> finishWeeks = new LinkedHashMap<>();
    Map<NeedId, Double> doneHours = new LinkedHashMap<>();
    for (Project project : portfolio.projects()) {
      LocalDate finish = finishes.get(project.name());
      if (!leftOut.contains(project.name())) {
        finishWeeks.put(project.name(), finish == null ? 0 : plan.weekOf(finish));
        Optional.ofNullable(milestones)
            .flatMap(all -> all.closing(project))
            .or(() -> Optional.ofNullable(finish))
            .ifPresent(end -> ends.put(project.name(), end));
      }
      for (Task task : project.tasks()) {
        for (Need need : task.needs()) {
          double done = need.hours() - portfolio.hoursLeft(project, task, need);
          if (done != 0) {
            doneHours.put(new NeedId(project.name(), task.name(), need.role()), done);
          }
        }
      }
    }
    Map<String, Map<String, Double>> factors = new LinkedHashMap<>();
    portfolio
        .people()
        .forEach(
            person ->
                factors.put(
                    person.name(),
                    person
                        .inWeekOf(
                            portfolio.history() == null
                                ? portfolio.settings().planStart()
                                : Objects.requireNonNull(portfolio.history()).asOf())
                        .factors()));
    History history = portfolio.history();
    Ledger ledger = history == null ? firstLedger(portfolio) : ledger(history, doneHours);
    History stored =
        history == null
            ? null
            : new History(
                history.weekOne(),
                history.asOf(),
                history.fixed(),
                doneHours,
                history.released(),
                Map.of(),
                List.of(),
                ledger,
                history.thaw());
    return new SavedPlan(
        plan,
        optimal,
        plan.makespanWeeks(),
        lowerBoundWeeks,
        finishWeeks,
        factors,
        doneHours,
        stored,
        Fingerprints.of(portfolio),
        ledger,
        ends);
  }

  /** Returns every need, in the portfolio's order. */
  static Map<NeedId, Need> needs(Portfolio portfolio) {
    Map<NeedId, Need> needs = new LinkedHashMap<>();
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        task.needs()
            .forEach(need -> needs.put(new NeedId(project.name(), task.name(), need.role()), need));
      }
    }
    return needs;
  }

  private static Ledger firstLedger(Portfolio portfolio) {
    Settings settings = portfolio.settings();
    Opening opening =
        new Opening(portfolio.actuals(), portfolio.people(), portfolio.projects(), settings);
    Map<NeedId, Statement> statements = new LinkedHashMap<>();
    Map<NeedId, Double> surplus = new LinkedHashMap<>();
    Map<NeedId, Double> waived = new LinkedHashMap<>();
    Map<NeedId, Double> headStarts = new LinkedHashMap<>();
    needs(portfolio)
        .forEach(
            (id, need) -> {
              Statement statement = Statements.of(need, settings, settings.planStart());
              if (statement != null) {
                statements.put(id, statement);
              }
              double left = opening.hoursLeft(id, need);
              if (left < need.hours()) {
                headStarts.put(id, need.hours() - Math.max(0, left));
              }
              if (left < 0) {
                surplus.put(id, -left);
              }
              if (opening.hoursWaived(id, need) > 0) {
                waived.put(id, opening.hoursWaived(id, need));
              }
            });
    return new Ledger(
        settings.planStart(),
        opening.rows(),
        new TreeMap<>(Map.of(settings.planStart(), settings.dayHours())),
        Set.of(),
        Set.of(),
        statements,
        surplus,
        waived,
        headStarts,
        Map.of());
  }

  private static @Nullable Ledger ledger(History history, Map<NeedId, Double> doneHours) {
    Ledger ledger = history.ledger();
    if (ledger == null) {
      return null;
    }
    Map<NeedId, Double> surplus =
        new TreeMap<>(
            Comparator.comparing(NeedId::project)
                .thenComparing(NeedId::task)
                .thenComparing(NeedId::role));
    history
        .doneHours()
        .forEach((id, hours) -> surplus.put(id, hours - doneHours.getOrDefault(id, 0.0)));
    surplus.values().removeIf(hours -> Math.abs(hours) < Need.TOLERANCE);
    return new Ledger(
        ledger.firstDay(),
        ledger.opening(),
        ledger.dayHours(),
        ledger.reported(),
        ledger.standIns(),
        ledger.statements(),
        surplus,
        ledger.waived(),
        ledger.headStarts(),
        ledger.promised());
  }
}
