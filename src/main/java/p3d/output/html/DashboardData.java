package p3d.output.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/**
 * The plan as the JSON that {@code js/model.js} reads.
 *
 * <p>Dates are days since the Monday of week 1, people and roles are indexes, and what is null or
 * false is left off. Whatever only the past of a re-plan names is marked {@code former}.
 */
final class DashboardData {
  private final JsonGenerator json;
  private final Plan plan;
  private final PlanFigures figures;
  private final Map<String, Integer> people = new LinkedHashMap<>();
  private final Map<String, Integer> roles = new LinkedHashMap<>();

  private DashboardData(JsonGenerator json, Answer answer) {
    this.json = json;
    plan = answer.result().plan();
    figures = answer.figures();
  }

  /** Returns JSON that is safe inside a script element. */
  static String json(Answer answer) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new DashboardData(json, answer).write(answer.result().portfolio(), answer.asOf());
    }
    // In JSON a "<" can only stand inside a string, where this escape means the same.
    return text.toString().replace("<", "\\u003c");
  }

  private void write(Portfolio portfolio, @Nullable LocalDate asOf) throws IOException {
    portfolio.people().forEach(person -> indexIn(people, person.name()));
    json.writeStartObject();
    json.writeNumberField("epochDay", plan.start().toEpochDay());
    json.writeNumberField("weeks", figures.weeks());
    json.writeNumberField("dayHours", portfolio.settings().dayHours());
    day("planStart", portfolio.settings().planStart());
    day("asOf", asOf);
    json.writeArrayFieldStart("workDays");
    for (DayOfWeek day : figures.calendar().workDays()) {
      json.writeNumber(day.getValue() - 1);
    }
    json.writeEndArray();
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
      String manager = each.manager();
      if (manager != null) {
        json.writeNumberField("manager", indexIn(people, manager));
      }
      day("start", project.start());
      day("due", project.due());
      day("deadline", project.deadline());
      json.writeNumberField("weeksLate", each.weeksLate());
      flag("leftOut", each.leftOut());
      flag("broughtForward", each.broughtForward());
      tasks(
          project.tasks(),
          Objects.requireNonNullElseGet(unwritten.remove(project.name()), HashMap::new));
      json.writeEndObject();
    }
    for (Map.Entry<String, Map<String, List<Slot>>> former : unwritten.entrySet()) {
      begin(former.getKey());
      flag("former", true);
      tasks(List.of(), former.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void tasks(List<Task> tasks, Map<String, List<Slot>> unwritten) throws IOException {
    json.writeArrayFieldStart("tasks");
    for (Task task : tasks) {
      begin(task.name());
      json.writeFieldName("estimated");
      hours(task.needs().stream().mapToDouble(Need::hours).sum());
      roles(task.needs().stream().map(Need::role).toList());
      strings("after", task.after());
      slots(Objects.requireNonNullElse(unwritten.remove(task.name()), List.of()));
      json.writeEndObject();
    }
    for (Map.Entry<String, List<Slot>> former : unwritten.entrySet()) {
      begin(former.getKey());
      flag("former", true);
      slots(former.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** By time, five numbers a slot: person, role, day, from, to. */
  private void slots(List<Slot> slots) throws IOException {
    json.writeArrayFieldStart("slots");
    for (Slot slot : slots.stream().sorted(Slot.BY_TIME).toList()) {
      json.writeNumber(indexIn(people, slot.person()));
      json.writeNumber(indexIn(roles, slot.role()));
      json.writeNumber(ChronoUnit.DAYS.between(plan.start(), slot.date()));
      hours(slot.from());
      hours(slot.to());
    }
    json.writeEndArray();
  }

  private void people(List<Person> present) throws IOException {
    json.writeArrayFieldStart("people");
    for (Person person : present) {
      begin(person.name());
      roles(person.factors().keySet());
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

  /** Three numbers wherever a week differs from the one before: week, capacity, present days. */
  private void calendar(Person person) throws IOException {
    json.writeArrayFieldStart("calendar");
    WorkCalendar calendar = figures.calendar();
    int lastSteps = 0;
    int lastDays = 0;
    for (int week = 1; week <= figures.weeks(); week++) {
      int steps = calendar.capacitySteps(person, week);
      int days = calendar.presentDays(person, week);
      if (steps != lastSteps || days != lastDays) {
        json.writeNumber(week - 1);
        hours(calendar.capacityHours(person, week));
        json.writeNumber(days);
      }
      lastSteps = steps;
      lastDays = days;
    }
    json.writeEndArray();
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

  private void flag(String field, boolean set) throws IOException {
    if (set) {
      json.writeBooleanField(field, true);
    }
  }

  /** Leaving off ".0" makes a large page a quarter smaller. */
  private void hours(double hours) throws IOException {
    if (hours == Math.rint(hours)) {
      json.writeNumber((long) hours);
    } else {
      json.writeNumber(hours);
    }
  }

  private static int indexIn(Map<String, Integer> indexes, String name) {
    return indexes.computeIfAbsent(name, unused -> indexes.size());
  }
}
