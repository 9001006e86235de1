package p3d.web.scenarios;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.edit.ProjectModels;
import p3d.input.table.Row;
import p3d.input.text.Names;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Task;
import p3d.model.past.Statements;
import p3d.model.text.Words;
import p3d.past.Replan;
import p3d.scenario.Change;
import p3d.scenario.Quote;
import p3d.web.json.Form;

/** Reads the forms that change the work itself: hours left, a pin, and a new project. */
final class WorkForms {
  private static final int NAMES_SHOWN = 4;

  private final Path input;
  private final @Nullable SavedPlan plan;

  private interface NeedChange {
    Need of(Project project, Task task, Need need);
  }

  WorkForms(Path input, @Nullable SavedPlan plan) {
    this.input = input;
    this.plan = plan;
  }

  /**
   * A figure with no date would count as true again every Monday, so Remaining as of gets the day.
   */
  Change left(Portfolio portfolio, Form form) throws InputException {
    NeedId row = row(portfolio, form);
    double hours = form.number("hoursLeft", 0, Row.MOST_HOURS);
    LocalDate day = form.date("on");
    LocalDate stated = portfolio.settings().remainingAsOf();
    if (stated != null && day.isBefore(stated)) {
      throw form.fault(
          "on", "must not lie before " + Words.date(stated) + ", the workbook's Remaining as of");
    }
    Portfolio dated =
        (stated == null || stated.equals(day) ? portfolio : rolledTo(portfolio, day))
            .toBuilder()
                .settings(portfolio.settings().toBuilder().remainingAsOf(day).build())
                .build();
    return new Change(
        changing(dated, row, need -> need.toBuilder().remaining(hours).build()),
        words(row) + " has " + Words.number(hours) + " h left on " + Words.date(day));
  }

  /** All figures share one date, so the older ones lose what has been worked since. */
  private Portfolio rolledTo(Portfolio portfolio, LocalDate day) {
    if (plan == null || Replan.isOfAnother(portfolio, plan)) {
      return portfolio;
    }
    Portfolio then = Replan.continuing(portfolio, plan, day);
    return changing(
        portfolio,
        (project, task, need) -> {
          Double stated = Statements.remainingOf(need);
          double left = Math.max(0, Math.rint(100 * then.hoursLeft(project, task, need)) / 100);
          return stated == null || task.isStanding() || Math.abs(stated - left) < 0.01
              ? need
              : need.toBuilder().remaining(left).build();
        });
  }

  static Change pin(Portfolio portfolio, Form form) throws InputException {
    NeedId row = row(portfolio, form);
    List<String> people = form.texts("people");
    return new Change(
        changing(portfolio, row, need -> need.toBuilder().people(people).build()),
        words(row)
            + (people.isEmpty()
                ? " is open to anyone"
                : " is pinned to " + Words.list(people, NAMES_SHOWN)));
  }

  Change won(Portfolio portfolio, Form form) throws InputException {
    String name = ChangeForms.name(form);
    if (portfolio.projects().stream()
        .anyMatch(each -> Names.key(each.name()).equals(Names.key(name)))) {
      throw new InputException("There is already a project called " + Names.quote(name) + ".");
    }
    Project project = project(portfolio, name, form.date("start"), form);
    return new Change(
        portfolio.withProjects(
            Stream.concat(portfolio.projects().stream(), Stream.of(project)).toList()),
        name
            + " is won: "
            + Words.number(ProjectModels.hoursOf(project))
            + " h from "
            + Words.date(project.start())
            + (form.has("like")
                    && ProjectModels.named(portfolio, form.text("like")).tasks().stream()
                        .anyMatch(Task::isStanding)
                ? ", without the standing work of " + form.text("like")
                : ""));
  }

  /** Returns a new project of the form's type, or like one of the portfolio's. */
  Project project(Portfolio portfolio, String name, LocalDate start, Form form)
      throws InputException {
    LocalDate due = form.dateIfAny("due");
    if (due != null && due.isBefore(start)) {
      throw form.fault(
          "due",
          "must not lie before " + Words.date(start) + ", the first day on which it can start");
    }
    double hours = form.number("hours", 1, Row.MOST_HOURS);
    Project model = form.has("like") ? ProjectModels.named(portfolio, form.text("like")) : null;
    List<Task> tasks =
        model == null
            ? ProjectModels.ofType(input, portfolio, form.text("type"), hours, Quote::like)
            : Quote.like(model, hours);
    return Project.builder(name, start, rounded(tasks))
        .type(model == null ? form.text("type") : model.type())
        .due(due)
        .client(Names.clean(form.textOr("client", "")))
        .price(form.has("price") ? Double.valueOf(form.number("price", 0, Limits.VALUE)) : null)
        .build();
  }

  /**
   * Nobody estimates 33.333 hours. Each row hands what it gains or loses on to the next, so that
   * the total holds.
   */
  private static List<Task> rounded(List<Task> tasks) {
    List<Task> rounded = new ArrayList<>();
    double owed = 0;
    for (Task task : tasks) {
      List<Need> needs = new ArrayList<>();
      for (Need need : task.needs()) {
        double hours =
            task.together() || need.hours() == 0
                ? need.hours()
                : Math.max(1, Math.rint(need.hours() + owed));
        owed += need.hours() - hours;
        needs.add(need.toBuilder().hours(hours).build());
      }
      rounded.add(task.toBuilder().needs(needs).build());
    }
    return rounded;
  }

  private static NeedId row(Portfolio portfolio, Form form) throws InputException {
    Project project = ChangeForms.project(portfolio, form, "project");
    String name = form.text("task");
    List<String> roles =
        project.tasks().stream()
            .filter(task -> task.name().equals(name))
            .flatMap(task -> task.needs().stream())
            .map(Need::role)
            .filter(role -> role.equals(form.textOr("role", role)))
            .toList();
    if (roles.size() != 1) {
      throw new InputException(
          roles.isEmpty()
              ? project.name() + " has no such task as " + Names.quote(name) + "."
              : Names.quote(name) + " has several roles. Say which.");
    }
    return new NeedId(project.name(), name, roles.get(0));
  }

  private static String words(NeedId row) {
    return row.project() + " / " + row.task() + " (" + row.role() + ")";
  }

  private static Portfolio changing(Portfolio portfolio, NeedId row, UnaryOperator<Need> change) {
    return changing(
        portfolio,
        (project, task, need) ->
            row.equals(new NeedId(project.name(), task.name(), need.role()))
                ? change.apply(need)
                : need);
  }

  private static Portfolio changing(Portfolio portfolio, NeedChange change) {
    return portfolio.withProjects(
        portfolio.projects().stream()
            .map(
                project ->
                    project.toBuilder()
                        .tasks(
                            project.tasks().stream()
                                .map(
                                    task ->
                                        task.toBuilder()
                                            .needs(
                                                task.needs().stream()
                                                    .map(need -> change.of(project, task, need))
                                                    .toList())
                                            .build())
                                .toList())
                        .build())
            .toList());
  }
}
