package p3d.web.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.edit.Edit;
import p3d.input.table.Book;
import p3d.input.text.DateOrder;
import p3d.model.Portfolio;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.disk.FileBatch;
import p3d.output.html.Spell;
import p3d.scenario.Change;
import p3d.web.actions.Questions.Choice;
import p3d.web.json.Form;
import p3d.web.plans.HeldPlan;
import p3d.web.scenarios.ChangeForms;
import p3d.web.scenarios.Scenario;
import p3d.web.scenarios.ScenarioTrial;
import p3d.web.scenarios.Scenarios;
import p3d.web.work.SearchRequest;
import p3d.web.work.Searches;
import p3d.web.workbook.Origin;
import p3d.web.workbook.Reading;
import p3d.web.workbook.Rewrites;
import p3d.web.workbook.UploadFolder;

/** Tries a change as a scenario, and writes one into the workbook. */
record Changing(Searches searches, Questions questions, UploadFolder uploads, Clock clock) {
  private static final int MOST_CELLS_SHOWN = 200;
  private static final String ROLLED =
      "All hours left share one date, so the older figures lose the work since then. If you have a timesheet for those days, cancel and add it first.";

  /** Plans a change, on top of those of the scenario "with"; or, with no change, that one again. */
  void planScenario(Workspace workspace, Form form) throws InputException, IOException {
    searches.checkIdle();
    Scenarios scenarios = workspace.scenarios();
    Reading reading = workspace.reading();
    HeldPlan current = workspace.plans().current();
    Scenario earlier = form.has("with") ? scenarios.get(form.text("with")) : null;
    Portfolio changed =
        workspace.forms().withAll(reading.sound(), earlier == null ? List.of() : earlier.changes());
    Scenario scenario = earlier;
    if (scenario == null || form.form("change").has("kind")) {
      if (scenarios.all().size() >= Scenarios.MOST) {
        throw new InputException(
            "There is room for " + Scenarios.MOST + " scenarios. Remove one first.");
      }
      Change change = workspace.forms().one(changed, form.form("change"));
      changed = change.portfolio();
      scenario =
          new Scenario(
              Scenarios.newId(),
              (earlier == null ? "" : earlier.title() + "; ") + change.words(),
              Stream.concat(
                      earlier == null ? Stream.of() : earlier.changes().stream(),
                      Stream.of(form.form("change")))
                  .toList(),
              Form.EMPTY,
              Form.EMPTY);
    }
    ChangeForms.checkAsWorkbook(changed);
    ScenarioTrial trial =
        new ScenarioTrial(
            scenario,
            changed,
            reading,
            SearchRequest.of(terms(scenario, form, current), current, reading),
            current,
            !scenario.equals(earlier));
    searches.start(
        "scenario",
        search -> trial.run(workspace.input(), scenarios, search),
        failure -> trial.fail(scenarios, failure));
  }

  /** A scenario is planned again as it was, but from no day that the plan has left behind. */
  private static Form terms(Scenario scenario, Form form, @Nullable HeldPlan current)
      throws InputException {
    Map<Object, Object> fields = new HashMap<>(scenario.terms().fields());
    LocalDate asOf = scenario.terms().dateIfAny("asOf");
    if (current != null
        && !fields.isEmpty()
        && (asOf == null || (current.asOf() != null && asOf.isBefore(current.firstDay())))) {
      fields.put("asOf", current.firstDay());
    }
    fields.putAll(form.fields());
    return new Form(fields);
  }

  void goAhead(Workspace workspace, String id) throws InputException, IOException {
    Scenario scenario = upToDate(workspace, id);
    Portfolio before = workspace.reading().sound();
    HeldPlan plan = workspace.scenarios().planOf(scenario, workspace.reading());
    Edit edit =
        Edit.of(workspace.input(), before, workspace.forms().withAll(before, scenario.changes()));
    ask(
        workspace,
        "Go ahead: " + scenario.title(),
        Stream.concat(
                Stream.of(
                    "This scenario's plan becomes the accepted one."
                        + (plan.asOf() == null
                            ? ""
                            : " Work before " + Spell.date(plan.asOf()) + " counts as done.")),
                plan.missed().stream())
            .toList(),
        edit,
        new Choice(
            "Go ahead",
            () -> {
              upToDate(workspace.caughtUp(), id);
              try (FileBatch batch = new FileBatch()) {
                stage(workspace, edit, batch);
                workspace
                    .plans()
                    .accept(plan, workspace.scenarios().filesOf(scenario), batch, clock);
              }
              workspace.caughtUp().scenarios().remove(id);
              workspace.tell(
                  "The workbook has the change, and its plan is accepted: "
                      + scenario.title()
                      + ".");
            }));
  }

  private Scenario upToDate(Workspace workspace, String id) throws InputException {
    searches.checkIdle();
    Scenario scenario = workspace.scenarios().get(id);
    if (!scenario.hasPlan()) {
      throw new InputException("That scenario has no plan to go ahead with.");
    }
    if (scenario.isOutOfDate(workspace.reading(), workspace.plans().current())) {
      throw new InputException(
          "The workbook or the plan has changed since this scenario was planned. Nothing is written. Plan it again first.");
    }
    return scenario;
  }

  void takeNews(Workspace workspace, Form form) throws InputException, IOException {
    Portfolio before = workspace.reading().sound();
    Change change = workspace.forms().one(before, form);
    ChangeForms.checkAsWorkbook(change.portfolio());
    LocalDate stated = before.settings().remainingAsOf();
    write(
        workspace,
        change.words(),
        stated == null || stated.equals(change.portfolio().settings().remainingAsOf())
            ? List.of()
            : List.of(ROLLED),
        Edit.of(workspace.input(), before, change.portfolio()),
        "The workbook says that already.");
  }

  void joinTimesheet(Workspace workspace, Book export, @Nullable DateOrder order)
      throws InputException, IOException {
    write(
        workspace,
        "A timesheet for Actuals",
        List.of(),
        Edit.joining(workspace.input(), workspace.reading().sound(), export, order),
        "Actuals has all of this timesheet already, so nothing is added.");
  }

  private void write(
      Workspace workspace, String heading, List<String> text, Edit edit, String ifNothing)
      throws InputException, IOException {
    if (edit.files().isEmpty()) {
      questions.ask(ifNothing, List.of(), List.of());
      return;
    }
    ask(
        workspace,
        heading,
        text,
        edit,
        new Choice(
            "Write it into the workbook",
            () -> {
              try (FileBatch batch = new FileBatch()) {
                stage(workspace, edit, batch);
                batch.commit();
              }
              workspace.readAgain();
              workspace.tell("Written into the workbook: " + heading + ".");
            }));
  }

  private void ask(
      Workspace workspace, String heading, List<String> first, Edit edit, Choice choice)
      throws InputException, IOException {
    Rewrites.check(edit);
    Path input = workspace.input();
    List<String> text = new ArrayList<>(first);
    text.add(
        "p3d changes only the cells below in "
            + input
            + ". It first keeps a copy in "
            + workspace.plans().folder().copies()
            + ".");
    if (input.startsWith(uploads.path()) && !Origin.of(input).upload().isEmpty()) {
      text.add("This is p3d's own copy. The files that it came from do not change.");
    }
    edit.notes().stream().map(Notes::withoutFlags).forEach(text::add);
    List<String> cells =
        new ArrayList<>(edit.cells().subList(0, Math.min(MOST_CELLS_SHOWN, edit.cells().size())));
    if (cells.size() < edit.cells().size()) {
      cells.add("And " + Words.number(edit.cells().size() - cells.size()) + " more.");
    }
    questions.ask(heading, text, cells, choice);
  }

  private void stage(Workspace workspace, Edit edit, FileBatch batch)
      throws InputException, IOException {
    workspace.plans().folder().claim();
    Rewrites.addTo(batch, edit, workspace.plans().folder().copies(), LocalDateTime.now(clock));
  }
}
