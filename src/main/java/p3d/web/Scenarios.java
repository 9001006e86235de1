package p3d.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.model.Level;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;
import p3d.model.text.Causes;
import p3d.model.text.Words;
import p3d.output.disk.FileBatch;
import p3d.output.html.Spell;
import p3d.planner.PlanResult;
import p3d.scenario.Answer;
import p3d.scenario.Change;

/** The scenarios of one workbook, the latest first. Their questions outlast a restart. */
final class Scenarios {
  /** Each holds a whole plan in memory. */
  private static final int MOST = 20;

  private static final int MOST_DOUBTS = 12;
  private static final Map<Level, String> SHOWN_LEVELS =
      Map.of(
          Level.VALUE_LEFT_OUT,
          "the bids and late cost",
          Level.LATENESS,
          "the lateness",
          Level.EXTERNAL_COST,
          "the cost of subcontractors",
          Level.MAKESPAN,
          "the end of all work");

  private final Path file;
  private final Runnable changed;
  private volatile List<Scenario> all = List.of();

  /** A scenario on its way to an answer, with the workbook as it was when it was asked. */
  private record Asked(Scenario scenario, Portfolio changed, Portfolio workbook, Order order) {}

  Scenarios(Path file, Runnable changed) {
    this.file = file;
    this.changed = changed;
  }

  void load() throws IOException, InputException {
    if (Files.exists(file)) {
      List<Scenario> read = new ArrayList<>();
      for (Form each : Form.parse(Files.readAllBytes(file)).forms("scenarios")) {
        read.add(new Scenario(newId(), each.text("title"), each.forms("changes"), null));
      }
      all = List.copyOf(read);
    }
  }

  List<Scenario> all() {
    return all;
  }

  Optional<Scenario> find(String id) {
    return all.stream().filter(scenario -> scenario.id().equals(id)).findFirst();
  }

  Stream<HeldPlan> plans() {
    return all.stream()
        .flatMap(scenario -> Stream.ofNullable(scenario.answer()))
        .flatMap(answer -> Stream.ofNullable(answer.outcome().plan()));
  }

  /** Plans a change, on top of those of the scenario "with"; or, with no change, that one again. */
  void plan(Form form, Reading reading, Order order, Searches searches)
      throws InputException, IOException {
    Scenario earlier =
        form.has("with")
            ? find(form.text("with"))
                .orElseThrow(() -> new InputException("That scenario has been removed."))
            : null;
    List<Form> changes = new ArrayList<>(earlier == null ? List.of() : earlier.changes());
    String id = newId();
    if (earlier != null && !form.form("change").has("kind")) {
      id = earlier.id();
    } else if (all.size() < MOST) {
      changes.add(form.form("change"));
    } else {
      throw new InputException("There is room for " + MOST + " scenarios. Remove one first.");
    }
    Portfolio portfolio = reading.sound();
    Change change = ChangeForms.of(portfolio, changes);
    ChangeForms.checkAsWorkbook(change.portfolio());
    Asked asked =
        new Asked(
            new Scenario(id, change.words(), changes, null), change.portfolio(), portfolio, order);
    searches.start(
        "scenario",
        search -> answer(asked, reading, search),
        failure -> put(asked, failure, List.of(), Map.of()));
  }

  private void answer(Asked asked, Reading reading, Searches.Running search) throws IOException {
    Order order = asked.order();
    Answer answer;
    try {
      answer =
          order
              .trial(asked.workbook(), search.begin("Trying the scenario", order))
              .ask(new Change(asked.changed(), asked.scenario().title()));
    } catch (IllegalArgumentException refusal) {
      put(asked, Outcome.refused(refusal), List.of(), Map.of());
      return;
    }
    Outcome outcome = Outcome.of(answer.with()::result, List.of());
    PlanResult result = outcome.result();
    if (result == null) {
      put(asked, outcome, List.of(), Map.of());
      return;
    }
    List<String> remarks = new ArrayList<>();
    Map<String, PlanResult> columns = new LinkedHashMap<>();
    HeldPlan from = order.from();
    PlanResult current = from == null ? null : from.result();
    if (from != null) {
      remarks.add(
          (order.afresh() ? "Planned afresh" : "Planned steadily")
              + " from "
              + Spell.date(order.asOf())
              + ".");
    }
    if (current != null) {
      columns.put("Current plan", current);
    }
    PlanResult yardstick =
        answer.without().figures().isEmpty()
            ? null
            : Outcome.of(answer.without()::result, List.of()).result();
    if (yardstick == null) {
      remarks.add("Without the change, no plan was found for the workbook as it is now.");
    } else if (from == null
        || current == null
        || !reading.isSourceOf(from)
        || !PlanDiff.between(current.plan(), yardstick.plan(), order.asOf()).isEmpty()) {
      columns.put("Without the change", yardstick);
      remarks.add(
          "The differences are from the workbook planned in the same way without the change.");
    }
    remarks.addAll(doubts(answer));
    columns.put(outcome.isFailure() ? "Nearest plan" : "Scenario", result);
    put(asked, outcome, remarks, new SideBySide(asked.workbook(), columns).tables());
  }

  private static List<String> doubts(Answer answer) {
    List<String> unclear =
        Stream.concat(
                answer.unclearLevels().stream()
                    .sorted()
                    .flatMap(level -> Stream.ofNullable(SHOWN_LEVELS.get(level))),
                answer.unclearProjects().stream().sorted().map(name -> "the end of " + name))
            .toList();
    return !answer.complete()
        ? List.of("The search was stopped early, so a difference may be chance.")
        : unclear.isEmpty()
            ? List.of()
            : List.of(
                "Unclear, since a second search does not bear it out: "
                    + Words.list(unclear, MOST_DOUBTS)
                    + ".");
  }

  private synchronized void put(
      Asked asked, Outcome outcome, List<String> remarks, Map<String, Object> tables) {
    Scenario scenario = asked.scenario();
    List<Scenario> others = without(scenario.id());
    List<String> said = new ArrayList<>(remarks);
    try {
      save(Stream.concat(Stream.of(scenario), others.stream()).toList());
    } catch (IOException e) {
      said.add("This scenario will be gone when p3d ends. " + Causes.of(e));
    }
    HeldPlan from = asked.order().from();
    Scenario.Answer answer =
        new Scenario.Answer(
            asked.changed(),
            asked.workbook(),
            from == null ? "" : from.digest(),
            outcome,
            said,
            tables);
    Scenario answered = new Scenario(scenario.id(), scenario.title(), scenario.changes(), answer);
    all = Stream.concat(Stream.of(answered), others.stream()).toList();
    changed.run();
  }

  synchronized void remove(String id) throws IOException {
    if (Files.exists(file)) {
      save(without(id));
    }
    all = without(id);
    changed.run();
  }

  private List<Scenario> without(String id) {
    return all.stream().filter(scenario -> !scenario.id().equals(id)).toList();
  }

  private void save(List<Scenario> scenarios) throws IOException {
    List<Map<String, Object>> questions =
        scenarios.stream()
            .map(
                each ->
                    Json.object(
                        "title", each.title(),
                        "changes", each.changes().stream().map(Form::fields).toList()))
            .toList();
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(file.resolveSibling(""));
      batch.add(file, out -> out.write(Json.bytes(Json.object("scenarios", questions))));
      batch.commit();
    }
  }

  private static String newId() {
    return UUID.randomUUID().toString();
  }
}
