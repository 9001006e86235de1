package p3d.input.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import p3d.input.text.BadValue;
import p3d.input.text.Names;
import p3d.input.text.YesNo;

/** Reads the dates and durations of MS Project's CSV, where a manual task may hold any text. */
final class ProjectDates {
  private static final String[] START = {"start", "startdate", "scheduledstart"};
  private static final String[] FINISH = {"finish", "finishdate", "scheduledfinish"};
  private static final String[] DURATION = {"duration", "scheduledduration"};
  private static final String[] OTHERS = {
    "deadline", "constraintdate", "actualstart", "actualfinish"
  };

  /** What is shaped like this and cannot be read is a slip, unless its task is manual. */
  private static final Pattern LIKE_A_DATE =
      Pattern.compile("\\d[-/. ]+(?:\\d+|\\p{L}+)[-/.,' ]+\\d|^[\\d#]+$");

  private static final Pattern LIKE_A_DURATION = Pattern.compile("^[-\\d.,' #]+ ?\\S*$");

  /**
   * A row's own schedule.
   *
   * @param manual null if the file does not say
   * @param vague whether text stands in place of the duration
   */
  record Bar(
      @Nullable Boolean manual,
      @Nullable LocalDateTime start,
      @Nullable LocalDateTime finish,
      ProjectCells.@Nullable Span duration,
      boolean vague) {
    boolean hasTimedStart() {
      return start != null && !CsvDay.isBare(start);
    }

    boolean hasTimedFinish() {
      return finish != null && !CsvDay.isBare(finish);
    }
  }

  private final CsvDates dates;
  private final ProjectCells cells;
  private final Notes notes;
  private final CsvDay day;

  ProjectDates(CsvTable table, ProjectCells cells, Notes notes) {
    this.cells = cells;
    this.notes = notes;
    dates =
        table.dates(Stream.of(START, FINISH, OTHERS).flatMap(Stream::of).toArray(String[]::new));
    // The file has no calendar, but most tasks start and end with the working day.
    day =
        new CsvDay(
            usual(
                table,
                START,
                time -> time.getHour() >= 6 && time.getHour() < 11,
                CsvDay.USUAL.morning()),
            usual(table, FINISH, time -> time.getHour() >= 16, CsvDay.USUAL.evening()));
  }

  private static LocalTime usual(
      CsvTable table, String[] columns, Predicate<LocalTime> likely, LocalTime otherwise) {
    return table.rows().stream()
        .map(row -> CsvDates.time(row.text(columns)))
        .filter(likely)
        .collect(Collectors.groupingBy(time -> time, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(otherwise);
  }

  Bar bar(CsvTable.Row row, Place place) {
    Boolean manual = row.parsed(ProjectDates::isManual, "taskmode", "manual", "manuallyscheduled");
    LocalDateTime start =
        row.parsed(orText(dates::parse, LIKE_A_DATE, manual, place, "start"), START);
    LocalDateTime finish =
        row.parsed(orText(dates::parse, LIKE_A_DATE, manual, place, "finish"), FINISH);
    ProjectCells.Span duration =
        row.parsed(
            orText(text -> cells.length(text, "d"), LIKE_A_DURATION, manual, place, "duration"),
            DURATION);
    boolean vague = duration == null && row.has(DURATION);
    if (duration == null && start != null && finish != null) {
      double days = Clock.USUAL.at(day.end(finish)) - Clock.USUAL.at(day.start(start));
      // A milestone, too, starts and ends on one day.
      if (days > (vague || Boolean.TRUE.equals(manual) ? 0 : 1)) {
        duration = new ProjectCells.Span(8 * days, Link.Measure.WORKING_HOURS);
      }
    }
    return new Bar(manual, start, finish, duration, vague);
  }

  private static boolean isManual(String text) throws BadValue {
    String mode = text.toLowerCase(Locale.ROOT);
    if (mode.contains("manu") || mode.contains("auto")) {
      return mode.contains("manu");
    }
    try {
      return YesNo.parse(text);
    } catch (BadValue bad) {
      throw new BadValue("is neither Manually Scheduled nor Auto Scheduled");
    }
  }

  private <T> CsvTable.Parser<T> orText(
      CsvTable.Parser<T> parser,
      Pattern shape,
      @Nullable Boolean manual,
      Place place,
      String what) {
    return text -> {
      try {
        return parser.parse(text);
      } catch (BadValue bad) {
        boolean isText = manual != null ? manual : !shape.matcher(text).find();
        if (!isText || String.valueOf(bad.getMessage()).contains(CsvDates.ORDER_FLAG)) {
          throw bad;
        }
        notes.warn(
            Place.of(place.file()),
            "Some tasks have text in place of a date or a duration. Import notes lists them.");
        notes.leftOut(place, "Its " + what + ", which is the text " + Names.quote(text) + ".");
        return null;
      }
    };
  }

  /** Call it once the item has its work. */
  void addTimes(Item item, CsvTable.Row row, Bar bar) {
    LocalDateTime actualStart = row.parsed(dates::parse, "actualstart");
    LocalDateTime actualFinish = row.parsed(dates::parse, "actualfinish");
    LocalDateTime start = bar.start() != null ? bar.start() : actualStart;
    LocalDateTime finish = actualFinish != null ? actualFinish : bar.finish();
    item.startAt(start == null ? null : day.start(start));
    item.endAt(finish == null ? null : day.end(finish));
    item.finishedOn = actualFinish == null ? null : actualFinish.toLocalDate();
    item.deadline = deadline(item, row);
  }

  /** Returns the first day after the row's last actual date. */
  @Nullable LocalDate afterActuals(CsvTable.Row row) {
    Moment finish = row.parsed(text -> day.end(dates.parse(text)), "actualfinish");
    Moment start = row.parsed(text -> day.start(dates.parse(text)), "actualstart");
    Moment last = finish != null ? finish : start;
    return last == null ? null : last.firstDayAfter();
  }

  @Nullable LocalDate deadline(Item item, CsvTable.Row row) {
    return day(item, row, "deadline", false);
  }

  /** Call it once the item has its times. */
  void addConstraint(Item item, CsvTable.Row row, Bar bar) {
    ConstraintType type = row.parsed(ProjectCells::constraint, "constrainttype");
    boolean binds = false;
    if (type != null) {
      boolean atStart = type.name().contains("START");
      LocalDate date = day(item, row, "constraintdate", atStart);
      Constraints.apply(item, type, date, notes);
      binds =
          type.name().startsWith("MUST")
              && date != null
              && date.equals(atStart ? item.plannedStart : item.plannedEnd);
    }
    Moment start = item.start();
    boolean manual = Boolean.TRUE.equals(bar.manual());
    if (start != null && (manual || binds)) {
      item.placed = Item.Placed.FIXED;
      if (manual && !item.isTask()) {
        item.notBefore = start.firstDayAfter();
      }
    }
  }

  /** A milestone takes no time, so it stays on its day at any hour. */
  private @Nullable LocalDate day(Item item, CsvTable.Row row, String column, boolean isStart) {
    LocalDateTime time = row.parsed(dates::parse, column);
    if (time == null || (item.isTask() && item.isMilestone() && item.duration == 0)) {
      return time == null ? null : time.toLocalDate();
    }
    return isStart ? day.start(time).firstDayAfter() : day.end(time).lastDayBefore();
  }
}
