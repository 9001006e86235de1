package p3d.input.table;

import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/** A row of the Settings sheet. */
public enum Setting {
  PLAN_START("Plan start", "The first day of work. Empty: the earliest Start."),
  PLAN_END("Plan end", "The last day for optional projects. Empty: none."),
  MANAGER_ROLE("Manager role", "Each project gets exactly one holder of this role."),
  MANAGERS_MAY_HELP(
      "Managers may help", "yes: they may use their other roles on a colleague's project."),
  MAX_PEOPLE_PER_TASK("Max people per task", "The most people on one task, over its whole life."),
  MAX_TASKS_PER_WEEK("Max tasks per week", "The most tasks that one person works on in a week."),
  MIN_BOOKING_HOURS("Min booking hours", "The fewest hours that someone gives a task in a week."),
  PAD_SMALL_TASKS("Pad small tasks", "no: a row below Min booking hours books only its own hours."),
  DAY_HOURS("Day hours", "The length of a working day."),
  WORK_DAYS("Work days", "Such as Mon-Fri, Sun-Thu or, with a short day, Mon-Thu; Fri:4."),
  HOLIDAYS("Holidays", "A country or region, such as DE or DE-BY, whose public holidays are off."),
  DAY_STARTS("Day starts", "When work begins, such as 08:30, for calendars. Empty: 09:00."),
  TIME_ZONE("Time zone", "Such as Europe/Madrid, for calendars. Empty: each reader's own."),
  PREFER_FALLBACK("Prefer fallback", "yes: try to give everyone a second project each week."),
  REMAINING_AS_OF(
      "Remaining as of",
      "The morning on which Remaining and Done were true. Empty: the as-of day."),
  DATE_ORDER("Date order", "DMY, MDY or YMD, for dates typed as text like 03/04/2027.");

  /** Heads the column in which a written workbook explains each setting. */
  public static final String HELP_HEADING = "Meaning";

  private final String title;
  private final String help;

  Setting(String title, String help) {
    this.title = title;
    this.help = help;
  }

  /** Returns what a written workbook tells a planner about it. */
  public String help() {
    return help;
  }

  public String title() {
    return title;
  }

  /** Returns whether the first release passed a row of this setting over. */
  public boolean isAddition() {
    return !FirstRelease.read(this);
  }

  public static @Nullable Setting titled(String name) {
    for (Setting setting : values()) {
      if (Names.bare(setting.title).equals(Names.bare(name))) {
        return setting;
      }
    }
    return null;
  }
}
