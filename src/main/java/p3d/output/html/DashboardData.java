package p3d.output.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.HalfDay;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;
import p3d.model.links.TaskLink;
import p3d.model.time.OwnWeek;
import p3d.output.money.Money;
import p3d.output.money.Sums;
import p3d.output.view.ForecastTables;
import p3d.output.view.HeldRoles;
import p3d.output.view.HoursSoFar;
import p3d.output.view.TaskTerms;
import p3d.output.view.Tentative;

/**
 * The plan as the JSON that {@code js/model.js} reads.
 *
 * <p>Dates are days since the Monday of week 1, references to things are indexes, and what is null
 * or false is left off. Whatever only the past of a re-plan names is marked {@code former}.
 */
final class DashboardData {
  private final JsonGenerator json;
  private final Plan plan;
  private final PlanFigures figures;

  private final Portfolio portfolio;
  private final HeldRoles held;
  private final Map<String, Forecast.Dates> forecasts = new HashMap<>();
  private final @Nullable Money money;
  private final List<YearMonth> months;
  private final Map<String, Integer> projects = new HashMap<>();
  private final List<Map<String, Integer>> tasks = new ArrayList<>();
  private final Map<String, Integer> people = new LinkedHashMap<>();
  private final Map<String, Integer> roles = new LinkedHashMap<>();

  private DashboardData(JsonGenerator json, Answer answer) {
    this.json = json;
    plan = answer.result().plan();
    figures = answer.figures();

    portfolio = answer.result().portfolio();
    held = new HeldRoles(portfolio);
    money = answer.money();
    Stream.ofNullable(answer.forecast())
        .flatMap(all -> all.projects().stream())
        .forEach(dates -> forecasts.put(dates.project(), dates));
    months = money == null ? List.of() : money.months();
    for (ProjectFigures each : figures.projects()) {
      indexIn(projects, each.project().name());
      Map<String, Integer> own = new HashMap<>();
      each.project().tasks().forEach(task -> indexIn(own, task.name()));
      tasks.add(own);
    }
  }

  /** Returns JSON that is safe inside a script element. */
  static String json(Answer answer) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new DashboardData(json, answer).write(answer.asOf());
    }
    // In JSON a "<" can only stand inside a string, where this escape means the same.
    return text.toString().replace("<", "\\u003c");
  }

  private void write(@Nullable LocalDate asOf) throws IOException {
    portfolio.people().forEach(person -> indexIn(people, person.name()));
    json.writeStartObject();
    json.writeNumberField("epochDay", plan.start().toEpochDay());
    json.writeNumberField("weeks", figures.weeksWithWork());
    json.writeNumberField("dayHours", portfolio.settings().dayHours());
    day("planStart", portfolio.settings().planStart());
    day("asOf", asOf);
    workDays(figures.calendar().workDays());
    if (money != null) {
      strings("months", months.stream().map(YearMonth::toString).toList());
      json.writeStringField("costCaveat", money.costCaveat());
      json.writeStringField("revenueCaveat", money.revenueCaveat());
      flag("hasRevenue", money.hasRevenue());
    }
    projects();
    people(portfolio.people());
    strings("roles", roles.keySet());
    json.writeEndObject();
  }

  private void projects() throws IOException {
    Map<String, Map<String, List<Slot>>> unwritten = new LinkedHashMap<>();
    for (Slot slot : plan.timetable()) {
      unwritten
          .computeIfAbsent(slot.project(), name -> new LinkedHashMap<>())
          .computeIfAbsent(slot.task(), name -> new ArrayList<>())
          .add(slot);
    }
    json.writeArrayFieldStart("projects");
    for (ProjectFigures each : figures.projects()) {
      Project project = each.project();
      begin(project.name());
      json.writeStringField("type", project.type());
      text("client", project.client());
      text("tentative", Tentative.mark(project));
      json.writeFieldName("worked");
      number(HoursSoFar.of(portfolio, each).worked());
      json.writeFieldName("toCome");
      number(HoursSoFar.of(portfolio, each).toCome());
      String manager = each.manager();
      if (manager != null) {
        json.writeNumberField("manager", indexIn(people, manager));
      }
      day("start", project.start());
      day("due", project.due());
      day("deadline", project.deadline());
      day("end", Objects.equals(each.end(), each.lastDay()) ? null : each.end());
      json.writeNumberField("weeksLate", each.weeksLate());
      Forecast.Dates dates = forecasts.get(project.name());
      if (dates != null) {
        day("p50", dates.p50());
        day("p80", dates.p80());
        text("onTime", dates.onTime() == null ? "" : ForecastTables.chance(dates.onTime()));
        text("drivers", ForecastTables.drivers(dates));
      }
      flag("leftOut", each.leftOut());
      flag("broughtForward", each.broughtForward());
      if (each.lateCost() > 0) {
        json.writeNumberField("lateCost", each.lateCost());
      }
      if (!project.after().isEmpty()) {
        json.writeFieldName("after");
        json.writeArray(
            project.after().stream().mapToInt(name -> indexIn(projects, name)).toArray(),
            0,
            project.after().size());
      }
      money(project.name());
      tasks(each, Objects.requireNonNullElseGet(unwritten.remove(project.name()), HashMap::new));
      json.writeEndObject();
    }
    for (Map.Entry<String, Map<String, List<Slot>>> former : unwritten.entrySet()) {
      begin(former.getKey());
      flag("former", true);
      money(former.getKey());
      tasks(null, former.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Three numbers for each month with work: the month, its cost and its revenue. */
  private void money(String project) throws IOException {
    if (money == null) {
      return;
    }
    json.writeNumberField("unratedHours", money.ofProject(project).unratedHours());
    json.writeNumberField("unbilledHours", money.ofProject(project).unbilledHours());
    json.writeArrayFieldStart("money");
    for (Map.Entry<YearMonth, Sums> month : money.monthsOf(project).entrySet()) {
      json.writeNumber(ChronoUnit.MONTHS.between(months.get(0), month.getKey()));
      number(month.getValue().wholeCost());
      number(month.getValue().wholeRevenue());
    }
    json.writeEndArray();
  }

  private void tasks(@Nullable ProjectFigures project, Map<String, List<Slot>> unwritten)
      throws IOException {
    json.writeArrayFieldStart("tasks");
    if (project != null) {
      for (TaskFigures task : project.tasks()) {
        unwritten.remove(task.task().name());
        task(project, task);
      }
    }
    for (Map.Entry<String, List<Slot>> former : unwritten.entrySet()) {
      begin(former.getKey());
      flag("former", true);
      slots(former.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void task(ProjectFigures project, TaskFigures own) throws IOException {
    Task task = own.task();
    begin(task.name());
    json.writeFieldName("estimated");
    number(own.estimatedHours());
    roles(task.needs().stream().flatMap(need -> need.roles().stream()).toList());
    links(TaskLink.of(project.project(), task));
    day("start", task.start());
    day("deadline", task.deadline());
    day("reached", own.reached());
    flag("meeting", task.together());
    day("lastsUntil", own.lastsUntil());
    text("terms", TaskTerms.of(task, portfolio.settings()));
    slots(own.slots());
    json.writeEndObject();
  }

  /** Four numbers a link: project, task, its kind as 0 to 3 for FS, SS, FF and SF, lag. */
  private void links(List<TaskLink> links) throws IOException {
    json.writeArrayFieldStart("after");
    for (TaskLink link : links) {
      int project = indexIn(projects, link.project());
      json.writeNumber(project);
      json.writeNumber(indexIn(tasks.get(project), link.task()));
      json.writeNumber((link.fromStart() ? 1 : 0) + (link.toEnd() ? 2 : 0));
      number(link.lagHours());
    }
    json.writeEndArray();
  }

  /** By time, five numbers a slot: person, role, day, from, to. */
  private void slots(List<Slot> slots) throws IOException {
    json.writeArrayFieldStart("slots");
    for (Slot slot : slots.stream().sorted(Slot.BY_TIME).toList()) {
      json.writeNumber(indexIn(people, slot.person()));
      json.writeNumber(indexIn(roles, held.of(slot)));
      json.writeNumber(ChronoUnit.DAYS.between(plan.start(), slot.date()));
      number(slot.from());
      number(slot.to());
    }
    json.writeEndArray();
  }

  private void people(List<Person> present) throws IOException {
    json.writeArrayFieldStart("people");
    for (Person person : present) {
      begin(person.name());
      roles(person.factors().keySet());
      Set<DayOfWeek> own = person.workDays();
      if (own != null) {
        workDays(own);
      }
      flag("external", person.periods().stream().allMatch(Person::external));
      if (!person.groups().isEmpty()) {
        strings("groups", person.groups());
      }
      calendar(person);
      json.writeEndObject();
    }
    for (String name : people.keySet().stream().skip(present.size()).toList()) {
      begin(name);
      flag("former", true);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /**
   * Five numbers wherever a week differs from the one before: week, capacity, the mornings and the
   * afternoons present, and the days off, with a bit for each of the firm's work days.
   */
  private void calendar(Person person) throws IOException {
    json.writeArrayFieldStart("calendar");
    WorkCalendar calendar = figures.calendar();
    int[] last = new int[4];
    for (int week = 1; week <= figures.weeksWithWork(); week++) {
      int mornings = calendar.presentDays(person, week);
      int afternoons = mornings;
      int daysOff = 0;
      for (int day = 0; day < calendar.workDays().size(); day++) {
        LocalDate date = calendar.monday(week).with(calendar.workDays().get(day));
        daysOff |=
            new OwnWeek(person.on(date), portfolio.settings()).days().contains(date.getDayOfWeek())
                ? 0
                : 1 << day;
        HalfDay off = calendar.halfDayOff(person, date);
        mornings &= off == HalfDay.MORNING ? ~(1 << day) : -1;
        afternoons &= off == HalfDay.AFTERNOON ? ~(1 << day) : -1;
      }
      int[] now = {calendar.capacitySteps(person, week), mornings, afternoons, daysOff};
      if (!Arrays.equals(now, last)) {
        json.writeNumber(week - 1);
        number(calendar.capacityHours(person, week));
        json.writeNumber(mornings);
        json.writeNumber(afternoons);
        json.writeNumber(daysOff);
      }
      last = now;
    }
    json.writeEndArray();
  }

  private void workDays(Collection<DayOfWeek> days) throws IOException {
    json.writeFieldName("workDays");
    json.writeArray(days.stream().mapToInt(day -> day.getValue() - 1).toArray(), 0, days.size());
  }

  private void begin(String name) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
  }

  private void roles(Collection<String> names) throws IOException {
    json.writeFieldName("roles");
    json.writeArray(
        names.stream().mapToInt(name -> indexIn(roles, name)).toArray(), 0, names.size());
  }

  private void strings(String field, Collection<String> values) throws IOException {
    json.writeFieldName(field);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private void day(String field, @Nullable LocalDate date) throws IOException {
    if (date != null) {
      json.writeNumberField(field, ChronoUnit.DAYS.between(plan.start(), date));
    }
  }

  private void text(String field, String value) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(field, value);
    }
  }

  private void flag(String field, boolean set) throws IOException {
    if (set) {
      json.writeBooleanField(field, true);
    }
  }

  /** Leaving off ".0" makes a large page a quarter smaller. */
  private void number(double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < Integer.MAX_VALUE) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  private static int indexIn(Map<String, Integer> indexes, String name) {
    return indexes.computeIfAbsent(name, unused -> indexes.size());
  }
}
