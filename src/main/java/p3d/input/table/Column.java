package p3d.input.table;

import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;
import p3d.input.text.Unit;

/** A column of any sheet. {@link Fields} says which sheets have it. */
public enum Column {
  PERSON("Person", Content.TEXT),
  ROLES("Roles", Content.TEXT),
  FACTOR("Factor", Content.NUMBER),
  WEEKLY_HOURS("Weekly hours", Content.NUMBER),
  FROM("From", Content.DATE),
  UNTIL("Until", Content.DATE),
  WORK_DAYS("Work days", Content.TEXT),
  GROUPS("Groups", Content.TEXT),
  RATE("Rate", Content.NUMBER),
  BILL_RATE("Bill rate", Content.NUMBER),
  EXTERNAL("External", Content.TEXT),
  HOLIDAYS("Holidays", Content.TEXT),
  PROJECT("Project", Content.TEXT),
  START("Start", Content.DATE),
  TYPE("Type", Content.TEXT),
  HOURS("Hours", Content.AMOUNT),
  DUE("Due", Content.DATE),
  DEADLINE("Deadline", Content.DATE),
  PRIORITY("Priority", Content.NUMBER),
  MANAGER("Manager", Content.TEXT),
  EARLIEST_START("Earliest start", Content.DATE),
  OPTIONAL("Optional", Content.TEXT),
  VALUE("Value", Content.AMOUNT),
  LATE_COST("Late cost", Content.NUMBER),
  CLIENT("Client", Content.TEXT),
  PRICE("Price", Content.AMOUNT),
  CHANCE("Chance", Content.NUMBER),
  TASK("Task", Content.TEXT),
  ROLE("Role", Content.TEXT),
  AFTER("After", Content.TEXT),
  LAG("Lag", Content.NUMBER),
  MAX_PEOPLE("Max people", Content.NUMBER),
  PEOPLE("People", Content.TEXT),
  REMAINING("Remaining", Content.AMOUNT),
  DONE("Done", Content.NUMBER),
  MAX_LOAD("Max load", Content.NUMBER),
  TOGETHER("Together", Content.TEXT),
  REPEAT("Repeat", Content.TEXT),
  DURATION("Duration", Content.NUMBER),
  LOW("Low", Content.NUMBER),
  HIGH("High", Content.NUMBER),
  ESTIMATE("Estimate", Content.AMOUNT),
  ACTUAL("Actual", Content.AMOUNT),
  SHARE("Share", Content.AMOUNT),
  TO("To", Content.DATE),
  RESERVED_HOURS("Reserved hours", Content.NUMBER),
  HALF_DAY("Half day", Content.TEXT),
  DATE("Date", Content.DATE),
  SETTING("Setting", Content.TEXT),
  SETTING_VALUE("Value", Content.MIXED),

  // What time trackers have beside the columns of Actuals, or in their place.
  FIRST_NAME("First name", Content.TEXT),
  LAST_NAME("Last name", Content.TEXT),
  EMAIL("Email", Content.TEXT),
  PROJECT_CODE("Project code", Content.TEXT),
  ISSUE_KEY("Issue key", Content.TEXT),
  PARENT_KEY("Parent key", Content.TEXT),
  DESCRIPTION("Description", Content.TEXT),

  // The thesis's layout.
  ID("id", Content.TEXT),
  NOMBRE("Nombre", Content.TEXT),
  ID_ROL("id_rol", Content.TEXT),
  ID_PER("id_per", Content.TEXT),
  ID_TAR("id_tar", Content.TEXT),
  TAREA("Tarea", Content.TEXT),
  ID_PROY("id_proy", Content.TEXT),
  TITULO("Titulo", Content.TEXT),
  FECHA_INICIO("Fecha inicio", Content.DATE),
  HORAS_TOTALES("Horas totales", Content.AMOUNT),
  TIPO("TIPO", Content.TEXT),
  HORAS("Horas", Content.AMOUNT);

  /** What a column's cells hold. An amount is a number that adds up over rows. */
  public enum Content {
    TEXT,
    NUMBER,
    AMOUNT,
    DATE,
    MIXED
  }

  private final String title;
  private final String bareTitle;
  private final Content content;

  Column(String title, Content content) {
    this.title = title;
    this.bareTitle = Names.bare(title);
    this.content = content;
  }

  public String title() {
    return title;
  }

  public Content content() {
    return content;
  }

  /** Returns whether its cells hold working time, which may come in days or weeks. */
  boolean holdsHours() {
    return switch (this) {
      case WEEKLY_HOURS,
          HOURS,
          LAG,
          DURATION,
          LOW,
          HIGH,
          ESTIMATE,
          ACTUAL,
          REMAINING,
          RESERVED_HOURS,
          HORAS_TOTALES,
          HORAS ->
          true;
      default -> false;
    };
  }

  /** Returns the unit that a text names, if this column's hours can be given in it. */
  @Nullable Unit unitNamed(String text) {
    Unit unit = Unit.named(text);
    return unit != null && unit.isShare() && this != WEEKLY_HOURS ? null : unit;
  }

  /**
   * Returns whether a heading's or units row's text makes this a rate for more than an hour, or a
   * share a length of time.
   */
  boolean isMisstatedBy(String unit) {
    if (this == DONE) {
      Unit named = Unit.named(unit);
      return named != null && !named.isShare();
    }
    return isRate() && unit.matches("(?i).*\\b(?:d|days?|daily|w|weeks?|months?|years?)\\b.*");
  }

  boolean isRate() {
    return this == RATE || this == BILL_RATE;
  }

  /** Returns whether its numbers are written as percentages. */
  public boolean isShare() {
    return this == SHARE || this == MAX_LOAD || this == DONE || this == CHANCE;
  }

  /** Returns whether its date ends a period, and is included in it. */
  boolean isLastDay() {
    return this == TO || this == UNTIL || this == DUE || this == DEADLINE;
  }

  boolean isHeadedBy(String bareHeading) {
    return isHeadedBy(bareHeading, bareTitle);
  }

  /** Accepts a word behind the name that changes nothing, as in "Hours (h)" or "Due date". */
  boolean isHeadedBy(String bareHeading, String bareName) {
    return bareHeading.startsWith(bareName)
        && switch (bareHeading.substring(bareName.length())) {
          case "" -> true;
          case "h", "hours" ->
              this != DONE && (content == Content.NUMBER || content == Content.AMOUNT);
          case "date" -> content == Content.DATE;
          case "name" -> content == Content.TEXT;
          default -> false;
        };
  }
}
