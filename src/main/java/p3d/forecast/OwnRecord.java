package p3d.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.PastEstimate;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.past.Effort;
import p3d.model.past.Opening;
import p3d.model.past.Statements;
import p3d.model.time.Days;

/**
 * Gathers what a firm knows of its own estimates: the sheet History, and the rows that its
 * timesheets have finished.
 */
final class OwnRecord {
  /** Beyond this ratio, or a third of its inverse, a row is taken for a slip of the pen. */
  private static final double WILD = 10;

  /** A row that merely used its estimate up, to within this share, says nothing. */
  private static final double USED_UP = 0.02;

  private OwnRecord() {}

  static List<PastEstimate> of(Portfolio portfolio) {
    Map<String, String> types =
        portfolio.projects().stream().collect(Collectors.toMap(Project::name, Project::type));
    Set<List<String>> listed =
        portfolio.pastEstimates().stream()
            .map(row -> List.of(row.project(), row.task()))
            .collect(Collectors.toSet());
    return Stream.concat(
            portfolio.pastEstimates().stream()
                .map(
                    row ->
                        row.type().isEmpty()
                            ? new PastEstimate(
                                row.project(),
                                row.task(),
                                row.role(),
                                types.getOrDefault(row.project(), ""),
                                row.estimate(),
                                row.actual())
                            : row),
            finished(portfolio).stream()
                .filter(row -> !listed.contains(List.of(row.project(), row.task()))))
        .filter(
            row ->
                row.actual() <= WILD * row.estimate() && 3 * WILD * row.actual() >= row.estimate())
        .toList();
  }

  private static List<PastEstimate> finished(Portfolio portfolio) {
    History history = portfolio.history();
    Ledger ledger = history == null ? null : history.ledger();
    List<Actual> work =
        new ArrayList<>(
            ledger != null
                ? ledger.opening()
                : new Opening(
                        portfolio.actuals(),
                        portfolio.people(),
                        portfolio.projects(),
                        portfolio.settings())
                    .rows());
    Set<NeedId> assumed = new HashSet<>();
    if (history != null && ledger != null) {
      Map<String, List<Ledger.Reported>> reported =
          ledger.reported().stream().collect(Collectors.groupingBy(Ledger.Reported::person));
      for (Slot slot : reported.isEmpty() && work.isEmpty() ? List.<Slot>of() : history.fixed()) {
        if (reported.getOrDefault(slot.person(), List.of()).stream()
            .anyMatch(days -> new Days(days.from(), days.to()).has(slot.date()))) {
          work.add(Effort.rowOf(slot));
        } else {
          assumed.add(slot.need());
        }
      }
    }
    Map<NeedId, List<Actual>> byNeed = work.stream().collect(Collectors.groupingBy(Effort::needOf));
    Map<String, Person> people =
        portfolio.people().stream().collect(Collectors.toMap(Person::name, person -> person));
    List<PastEstimate> rows = new ArrayList<>();
    for (Project project : byNeed.isEmpty() ? List.<Project>of() : portfolio.projects()) {
      for (Task task : project.tasks()) {
        for (Need need : task.together() || task.isStanding() ? List.<Need>of() : task.needs()) {
          NeedId id = new NeedId(project.name(), task.name(), need.role());
          double actual =
              byNeed.getOrDefault(id, List.of()).stream()
                  .mapToDouble(
                      row -> row.hours() * pace(need, people.get(row.person()), row.date()))
                  .sum();
          boolean says =
              Statements.remainingOf(need) != null
                  || Math.abs(actual - need.hours()) > USED_UP * need.hours();
          if (actual > 0
              && need.hours() > 0
              && says
              && !assumed.contains(id)
              && portfolio.hoursLeft(project, task, need) < Need.TOLERANCE) {
            rows.add(
                new PastEstimate(
                    project.name(),
                    task.name(),
                    need.role(),
                    project.type(),
                    need.hours(),
                    actual));
          }
        }
      }
    }
    return rows;
  }

  private static double pace(Need need, @Nullable Person person, LocalDate day) {
    double pace = person == null ? 0 : need.paceOf(person.inWeekOf(day));
    return pace == 0 ? 1 : pace;
  }
}
