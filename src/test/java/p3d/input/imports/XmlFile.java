package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes MS Project's XML. Fields go to the last task, or to the project while it has none. */
final class XmlFile {
  private final StringBuilder head = new StringBuilder();
  private final List<StringBuilder> tasks = new ArrayList<>();
  private final Map<String, String> resources = new LinkedHashMap<>();
  private final StringBuilder assignments = new StringBuilder();
  private int id;
  private int hours;

  static String span(int hours) {
    return "PT" + hours + "H0M0S";
  }

  private static String tag(String name, Object value) {
    return "<" + name + ">" + value + "</" + name + ">";
  }

  XmlFile with(String field, Object value) {
    (tasks.isEmpty() ? head : tasks.get(tasks.size() - 1)).append(tag(field, value));
    return this;
  }

  XmlFile calendar(boolean weekends, List<LocalDate> holidays) {
    StringBuilder days = new StringBuilder();
    for (int day = 1; day <= 7; day++) {
      boolean works = weekends || (day > 1 && day < 7);
      days.append(tag("WeekDay", tag("DayType", day) + hours(works ? "17" : "")));
    }
    holidays.forEach(day -> days.append(exception(day, day, "")));
    return with("CalendarUID", 1)
        .with(
            "Calendars",
            tag(
                "Calendar",
                "<UID>1</UID><IsBaseCalendar>1</IsBaseCalendar>" + tag("WeekDays", days)));
  }

  /** Takes the hour at which work ends, or none for days off. */
  static String exception(LocalDate from, LocalDate to, String until) {
    String period = tag("FromDate", from + "T00:00:00") + tag("ToDate", to + "T23:59:00");
    return tag("WeekDay", tag("DayType", 0) + tag("TimePeriod", period) + hours(until));
  }

  private static String hours(String until) {
    String time =
        "<WorkingTime><FromTime>%s:00:00</FromTime><ToTime>%s:00:00</ToTime></WorkingTime>";
    return until.isEmpty()
        ? tag("DayWorking", 0)
        : tag("DayWorking", 1)
            + tag("WorkingTimes", time.formatted("08", "12") + time.formatted("13", until));
  }

  XmlFile task(int id, String name, int hours) {
    return task(id, name, hours, 1);
  }

  XmlFile task(int id, String name, int hours, int level) {
    this.id = id;
    this.hours = hours;
    tasks.add(new StringBuilder());
    return with("UID", id)
        .with("ID", id)
        .with("Name", name)
        .with("OutlineLevel", level)
        .with("Duration", span(hours));
  }

  XmlFile dated(String start, String finish) {
    return with("Start", start).with("Finish", finish);
  }

  /** Takes 0 for finish-to-finish, 1 for finish-to-start and 3 for start-to-start. */
  XmlFile after(int earlier, int type, int lagHours) {
    return with("PredecessorLink", tag("PredecessorUID", earlier) + link(type, lagHours));
  }

  XmlFile afterOuter(String name, int lagHours) {
    return with(
        "PredecessorLink",
        "<PredecessorUID>1</PredecessorUID><CrossProject>1</CrossProject>"
            + tag("CrossProjectName", name)
            + link(1, lagHours));
  }

  private static String link(int type, int lagHours) {
    return tag("Type", type) + tag("LinkLag", lagHours * 600) + tag("LagFormat", 5);
  }

  XmlFile resource(String name, String fields) {
    resources.putIfAbsent(name, fields);
    return this;
  }

  XmlFile by(String person) {
    return by(person, hours);
  }

  XmlFile by(String person, int work) {
    resource(person, "");
    int uid = List.copyOf(resources.keySet()).indexOf(person) + 1;
    assignments.append(
        tag(
            "Assignment",
            tag("TaskUID", id)
                + tag("ResourceUID", uid)
                + tag("Units", Math.min(1, (double) work / hours))
                + tag("Work", span(work))));
    return with("Work", span(work));
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder("<Project xmlns='http://schemas.microsoft.com/project'>");
    text.append(head).append("<Tasks>\n");
    tasks.forEach(task -> text.append(tag("Task", task)).append('\n'));
    text.append("</Tasks><Resources>");
    int uid = 0;
    for (Map.Entry<String, String> resource : resources.entrySet()) {
      uid++;
      text.append(
          tag(
              "Resource",
              tag("UID", uid)
                  + tag("ID", uid)
                  + tag("Name", resource.getKey())
                  + tag("Type", 1)
                  + resource.getValue()));
    }
    return text.append("</Resources>")
        .append(tag("Assignments", assignments))
        .append("</Project>")
        .toString();
  }
}
