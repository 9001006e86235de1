package p3d.input.json;

import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.NeedId;
import p3d.model.Slot;
import p3d.model.text.Words;

/**
 * An entry of {@code timetable}, {@code kept}, {@code done}, {@code factors} or a list of the
 * ledger.
 */
final class WorkEntry {
  private static final int DAY_HOURS = 24;

  private final JsonCursor json;
  private @Nullable String person;
  private @Nullable String project;
  private @Nullable String task;
  private @Nullable String role;

  /** The task's row, where that offers several roles. */
  private @Nullable String row;

  private @Nullable LocalDate date;
  private @Nullable Double from;
  private @Nullable Double to;
  private @Nullable Double hours;
  private @Nullable Double factor;
  private @Nullable LocalDate until;
  private @Nullable Double remaining;

  WorkEntry(JsonCursor json) throws IOException, InputException {
    this.json = json;
    for (String key = json.firstKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "person" -> person = json.text();
        case "project" -> project = json.text();
        case "task" -> task = json.text();
        case "role" -> role = json.text();
        case "row" -> row = json.text();
        case "date" -> date = json.date();
        case "from" -> from = hourOfDay();
        case "to" -> to = hourOfDay();
        case "hours" -> hours = json.number();
        case "factor" -> factor = aboveZero();
        case "until" -> until = json.date();
        case "remaining" -> remaining = json.number();
        default -> json.skip();
      }
    }
  }

  String person() throws InputException {
    return json.required(person, "person");
  }

  String project() throws InputException {
    return json.required(project, "project");
  }

  String task() throws InputException {
    return json.required(task, "task");
  }

  String role() throws InputException {
    return json.required(role, "role");
  }

  double factor() throws InputException {
    return json.required(factor, "factor");
  }

  NeedId need() throws InputException {
    return new NeedId(project(), task(), row == null ? role() : row);
  }

  double hours() throws InputException {
    return json.required(hours, "hours");
  }

  LocalDate date() throws InputException {
    return json.required(date, "date");
  }

  LocalDate until() throws InputException {
    return json.required(until, "until");
  }

  double remaining() throws InputException {
    return json.required(remaining, "remaining");
  }

  Slot slot() throws InputException {
    NeedId need = need();
    Slot slot =
        new Slot(
            person(),
            need.project(),
            need.task(),
            need.role(),
            date(),
            json.required(from, "from"),
            json.required(to, "to"));
    if (slot.from() >= slot.to()) {
      throw json.fault(
          "\"from\" ("
              + Words.number(slot.from())
              + ") must be less than \"to\" ("
              + Words.number(slot.to())
              + ")");
    }
    return slot;
  }

  private double aboveZero() throws IOException, InputException {
    double number = json.number();
    json.expect(number > 0, "a number above zero");
    return number;
  }

  private double hourOfDay() throws IOException, InputException {
    double hour = json.number();
    json.expect(hour >= 0 && hour <= DAY_HOURS, "hours into the working day, from 0 to 24");
    // Adding zero turns -0 into 0, so that equal slots compare as equal.
    return hour + 0.0;
  }
}
