package p3d.input.imports;

import java.time.LocalDate;

/** Writes a GanttProject file, in which each task T1, T2, ... has a person of its own. */
final class GanFile {
  private final StringBuilder holidays = new StringBuilder();
  private final StringBuilder tasks = new StringBuilder();
  private final StringBuilder people = new StringBuilder();
  private final StringBuilder allocations = new StringBuilder();
  private boolean weekendsWorked;
  private int load = 100;

  /** Takes 1 for start-to-start, 2 for finish-to-start and 3 for finish-to-finish. */
  static String link(int later, int type, int lagDays, boolean rubber) {
    return "<depend id='%s' type='%s' difference='%s' hardness='%s'/>"
        .formatted(later, type, lagDays, rubber ? "Rubber" : "Strong");
  }

  GanFile weekendsWorked(boolean worked) {
    weekendsWorked = worked;
    return this;
  }

  /** Sets the percent of their time that the next tasks take of their people. */
  void load(int percent) {
    load = percent;
  }

  GanFile holiday(LocalDate day) {
    holidays.append(
        "<date year='%s' month='%s' date='%s' type='HOLIDAY'/>"
            .formatted(day.getYear(), day.getMonthValue(), day.getDayOfMonth()));
    return this;
  }

  GanFile task(int id, String start, int days, int percent, String attributes, String links) {
    tasks.append(
        "<task id='%s' name='T%1$s' start='%s' duration='%s' complete='%s' %s>%s</task>\n"
            .formatted(id, start, days, percent, attributes, links));
    if (days > 0) {
      people.append("<resource id='%s' name='P%1$s'/>".formatted(id));
      allocations.append(
          "<allocation task-id='%s' resource-id='%1$s' load='%s'/>".formatted(id, load));
    }
    return this;
  }

  @Override
  public String toString() {
    return """
        <project name='Job'><calendars><day-types><default-week sun='1' sat='1'/>
        <only-show-weekends value='%s'/></day-types>%s</calendars><tasks><taskproperties/>
        %s</tasks><resources>%s</resources><allocations>%s</allocations><vacations/></project>
        """
        .formatted(weekendsWorked, holidays, tasks, people, allocations);
  }
}
