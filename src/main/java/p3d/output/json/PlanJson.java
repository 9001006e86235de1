package p3d.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.NeedId;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.model.links.Milestones;
import p3d.model.past.Effort;
import p3d.output.money.Money;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.HeldRoles;
import p3d.output.view.Tentative;
import p3d.planner.PlanResult;

/** Streams a result as {@code plan.json}. */
public final class PlanJson {
  private static final int FORMAT = 1;

  private final PlanResult result;
  private final SavedPlan saved;
  private final HeldRoles roles;
  private final @Nullable Forecast forecast;
  private final JsonGenerator json;
  private final Map<LocalDate, String> spelledDates = new HashMap<>();

  /** Writes the keys of one entry of a list. */
  private interface Keys<T> {
    void write(T entry) throws IOException;
  }

  private PlanJson(PlanResult result, @Nullable Forecast forecast, JsonGenerator json) {
    this.forecast = forecast;
    this.result = result;
    this.json = json;
    saved = PromisedDates.addedTo(result.saved(), forecast);
    roles = new HeldRoles(result.portfolio());
  }

  public static void write(PlanResult result, OutputStream out) throws IOException {
    write(result, List.of(), out);
  }

  /**
   * Writes a plan that may break deadlines.
   *
   * @param broken a sentence for each deadline that was moved to get this plan
   */
  public static void write(PlanResult result, List<String> broken, OutputStream out)
      throws IOException {
    write(result, broken, null, out);
  }

  /** Also stores a forecast, so that later plans can tell whether its dates held. */
  public static void write(
      PlanResult result, List<String> broken, @Nullable Forecast forecast, OutputStream out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(new EntryPerLine());
      new PlanJson(result, forecast, json).writeAll(BrokenDeadlines.of(result, broken).sentences());
      json.writeRaw('\n');
    }
  }

  private void writeAll(List<String> broken) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("writtenBy", "p3d");
    if (!broken.isEmpty()) {
      json.writeArrayFieldStart("brokenDeadlines");
      for (String sentence : broken) {
        json.writeString(sentence);
      }
      json.writeEndArray();
    }
    writeFigures();
    writeProjects();
    writeMilestones();
    writeLeftOut();
    writeStanding();
    writeMoney();
    if (forecast != null) {
      writeList("forecast", forecast.projects(), dates -> ForecastJson.writeDates(json, dates));
    }
    writeFactors();
    writeDone();
    writeFingerprints();
    History history = saved.history();
    if (history != null) {
      writeReplan(history);
    }
    Ledger ledger = saved.ledger();
    if (ledger != null) {
      writeLedger(ledger);
    }
    writeSlots("timetable", saved.plan().timetable());
    json.writeEndObject();
  }

  private void writeFigures() throws IOException {
    json.writeStringField("status", result.status());
    json.writeStringField("engine", result.search().engine().label());
    json.writeStringField("start", saved.plan().start().toString());
    json.writeStringField("finish", saved.plan().finish().map(LocalDate::toString).orElse(null));
    json.writeNumberField("makespanWeeks", saved.makespanWeeks());
    json.writeNumberField("lowerBoundWeeks", saved.lowerBoundWeeks());
    double flow = 0;
    double lateness = 0;
    for (Project project : result.portfolio().projects()) {
      flow += project.priority() * saved.finishWeeks().getOrDefault(project.name(), 0);
      LocalDate end = saved.ends().get(project.name());
      LocalDate due = project.due();
      lateness +=
          end == null || due == null || project.isTentative()
              ? 0
              : project.priority()
                  * Math.ceil(Math.max(0, ChronoUnit.DAYS.between(due, end)) / 7.0);
    }
    writeNumber("flow", toThreeDecimals(flow));
    writeNumber("lowerBoundFlow", result.lowerBoundFlow());
    writeNumber("lateness", toThreeDecimals(lateness));
    writeNumber("lowerBoundLateness", result.lowerBoundLateness());
    writeNumber("seconds", toThreeDecimals(result.search().seconds()));
    json.writeStringField("bottleneck", result.bottleneck());
  }

  private void writeProjects() throws IOException {
    Set<String> tentative = Tentative.in(result.portfolio());
    json.writeArrayFieldStart("projects");
    for (Map.Entry<String, Integer> project : saved.finishWeeks().entrySet()) {
      json.writeStartObject();
      json.writeStringField("project", project.getKey());
      json.writeStringField("manager", saved.plan().managers().get(project.getKey()));
      json.writeNumberField("finishWeek", project.getValue());
      LocalDate end = saved.ends().get(project.getKey());
      json.writeStringField("end", end == null ? null : end.toString());
      if (tentative.contains(project.getKey())) {
        json.writeBooleanField("tentative", true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeMilestones() throws IOException {
    if (!Milestones.anyIn(result.portfolio())) {
      return;
    }
    json.writeArrayFieldStart("milestones");
    for (ProjectFigures project : result.figures().projects()) {
      for (TaskFigures task : project.tasks()) {
        LocalDate reached = task.reached();
        if (reached != null) {
          json.writeStartObject();
          json.writeStringField("project", project.project().name());
          json.writeStringField("task", task.task().name());
          writeDate("date", reached);
          json.writeEndObject();
        }
      }
    }
    json.writeEndArray();
  }

  private void writeLeftOut() throws IOException {
    Map<String, Double> values = new HashMap<>();
    result.portfolio().projects().forEach(project -> values.put(project.name(), project.value()));
    json.writeArrayFieldStart("leftOut");
    for (String project : saved.plan().leftOut()) {
      json.writeStartObject();
      json.writeStringField("project", project);
      writeNumber("value", values.getOrDefault(project, 0.0));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeStanding() throws IOException {
    List<List<String>> tasks = new ArrayList<>();
    new TreeMap<>(saved.plan().standing())
        .forEach(
            (project, own) ->
                own.stream().sorted().forEach(task -> tasks.add(List.of(project, task))));
    if (!tasks.isEmpty()) {
      writeList(
          "standing",
          tasks,
          each -> {
            json.writeStringField("project", each.get(0));
            json.writeStringField("task", each.get(1));
          });
    }
  }

  private void writeMoney() throws IOException {
    Money money = Money.of(result);
    if (money == null) {
      return;
    }
    json.writeObjectFieldStart("money");
    writeNumber("revenue", money.total().revenue());
    writeNumber("cost", money.total().cost());
    writeNumber("margin", money.total().margin());
    writeNumber("expectedRevenue", money.total().expectedRevenue());
    if (!money.caveat().isEmpty()) {
      json.writeStringField("caveat", money.caveat());
    }
    writeList(
        "months",
        money.months(),
        month -> {
          json.writeStringField("month", month.toString());
          writeNumber("revenue", money.in(month).revenue());
          writeNumber("cost", money.in(month).cost());
        });
    json.writeEndObject();
  }

  private void writeFactors() throws IOException {
    json.writeArrayFieldStart("factors");
    for (Map.Entry<String, Map<String, Double>> person : saved.factors().entrySet()) {
      for (Map.Entry<String, Double> role : person.getValue().entrySet()) {
        json.writeStartObject();
        json.writeStringField("person", person.getKey());
        json.writeStringField("role", role.getKey());
        writeNumber("factor", role.getValue());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void writeDone() throws IOException {
    json.writeArrayFieldStart("done");
    for (Map.Entry<NeedId, Double> done : saved.doneHours().entrySet()) {
      json.writeStartObject();
      writeNeed(done.getKey());
      writeNumber("hours", done.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeFingerprints() throws IOException {
    json.writeArrayFieldStart("fingerprints");
    for (Map.Entry<String, String> each : saved.fingerprints().entrySet()) {
      json.writeStartObject();
      json.writeStringField("of", each.getKey());
      json.writeStringField("digest", each.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeReplan(History history) throws IOException {
    json.writeObjectFieldStart("replan");
    json.writeStringField("asOf", history.asOf().toString());
    if (history.thaw().isAfter(history.asOf())) {
      writeDate("thaw", history.thaw());
    }
    json.writeArrayFieldStart("released");
    for (String person : new TreeSet<>(history.released())) {
      json.writeString(person);
    }
    json.writeEndArray();
    writeSlots("kept", history.kept());
    json.writeEndObject();
  }

  private void writeLedger(Ledger ledger) throws IOException {
    json.writeObjectFieldStart("ledger");
    writeDate("firstDay", ledger.firstDay());
    writeList(
        "dayHours",
        ledger.dayHours().entrySet(),
        since -> {
          writeDate("date", since.getKey());
          writeNumber("hours", since.getValue());
        });
    writeList(
        "opening",
        ledger.opening(),
        row -> {
          json.writeStringField("person", row.person());
          writeNeed(Effort.needOf(row));
          writeDate("date", row.date());
          writeNumber("hours", row.hours());
        });
    writeList(
        "reported",
        ledger.reported(),
        days -> {
          json.writeStringField("person", days.person());
          writeDate("date", days.from());
          writeDate("until", days.to());
        });
    writeList(
        "standIns",
        ledger.standIns(),
        standIn -> {
          json.writeStringField("person", standIn.person());
          writeNeed(standIn.need());
        });
    writeList(
        "statements",
        ledger.statements().entrySet(),
        each -> {
          writeNeed(each.getKey());
          writeDate("date", each.getValue().date());
          writeNumber("hours", each.getValue().hours());
          writeNumber("remaining", each.getValue().remaining());
        });
    writeHours("surplus", ledger.surplus());
    writeHours("waived", ledger.waived());
    Map<String, LocalDate> promised = ledger.promised();
    if (!promised.isEmpty()) {
      writeList(
          "promised",
          promised.entrySet(),
          each -> {
            json.writeStringField("project", each.getKey());
            writeDate("date", each.getValue());
          });
    }
    if (!ledger.headStarts().isEmpty()) {
      writeHours("headStarts", ledger.headStarts());
    }
    json.writeEndObject();
  }

  private void writeHours(String key, Map<NeedId, Double> hours) throws IOException {
    writeList(
        key,
        hours.entrySet(),
        each -> {
          writeNeed(each.getKey());
          writeNumber("hours", each.getValue());
        });
  }

  private <T> void writeList(String key, Collection<T> entries, Keys<T> keys) throws IOException {
    json.writeArrayFieldStart(key);
    for (T entry : entries) {
      json.writeStartObject();
      keys.write(entry);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeDate(String key, LocalDate date) throws IOException {
    json.writeStringField(key, spelledDates.computeIfAbsent(date, LocalDate::toString));
  }

  private void writeSlots(String key, List<Slot> slots) throws IOException {
    json.writeArrayFieldStart(key);
    for (Slot slot : slots) {
      json.writeStartObject();
      json.writeStringField("person", slot.person());
      String held = roles.of(slot);
      writeNeed(new NeedId(slot.project(), slot.task(), held));
      if (!held.equals(slot.role())) {
        json.writeStringField("row", slot.role());
      }
      writeDate("date", slot.date());
      writeNumber("from", slot.from());
      writeNumber("to", slot.to());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeNeed(NeedId need) throws IOException {
    json.writeStringField("project", need.project());
    json.writeStringField("task", need.task());
    json.writeStringField("role", need.role());
  }

  private void writeNumber(String key, double value) throws IOException {
    long whole = (long) value;
    if ((double) whole == value) {
      json.writeNumberField(key, whole);
    } else {
      json.writeNumberField(key, value);
    }
  }

  private static double toThreeDecimals(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
