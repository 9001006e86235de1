package p3d.model.past;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import p3d.model.Actual;
import p3d.model.Ledger.Statement;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Settings;

/** What is done before a first plan starts. */
public final class Opening {
  private final Settings settings;
  private final List<Actual> rows = new ArrayList<>();
  private final Effort effort;
  private final HeldMeetings held;

  public Opening(
      List<Actual> actuals, List<Person> people, List<Project> projects, Settings settings) {
    this.settings = settings;
    List<Actual> early =
        actuals.stream().filter(row -> row.date().isBefore(settings.planStart())).toList();
    if (early.isEmpty()) {
      effort = Effort.NONE;
      held = new HeldMeetings(List.of(), new TaskIndex(List.of()));
      return;
    }
    TaskIndex tasks = new TaskIndex(projects);
    Map<String, Person> byName = new HashMap<>();
    people.forEach(person -> byName.put(person.name(), person));
    for (Actual row : early) {
      Person person = byName.get(row.person());
      List<String> roles =
          TaskIndex.meant(row, person, tasks.get(row.project(), row.task()), tasks.roles(row));
      if (person != null && !roles.isEmpty()) {
        rows.add(row.withRole(roles.get(0)));
      }
    }
    held = new HeldMeetings(rows, tasks);
    effort =
        Effort.of(
            rows,
            tasks,
            row ->
                Objects.requireNonNullElse(
                    tasks.factor(Objects.requireNonNull(byName.get(row.person())), row), 1.0));
  }

  /** Returns the timesheet's rows that count, each with its role. */
  public List<Actual> rows() {
    return List.copyOf(rows);
  }

  /** Returns the estimated hours still to do; negative where more than those were worked. */
  public double hoursLeft(NeedId id, Need need) {
    return hoursUnworked(id, need) - hoursWaived(id, need);
  }

  /** Returns the hours by which a meeting that was held fell short of a need. */
  public double hoursWaived(NeedId id, Need need) {
    Statement statement = Statements.of(need, settings, settings.planStart());
    return held.since(id, statement == null ? LocalDate.MIN : statement.date())
        ? Math.max(0, hoursUnworked(id, need))
        : 0;
  }

  private double hoursUnworked(NeedId id, Need need) {
    Statement statement = Statements.of(need, settings, settings.planStart());
    return statement == null
        ? need.hours() - effort.since(id, LocalDate.MIN)
        : statement.remaining() - effort.since(id, statement.date());
  }
}
