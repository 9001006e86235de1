package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.DateOrder;
import p3d.input.text.Dates;
import p3d.input.text.Names;
import p3d.input.text.Times;

/** Reads the dates of one export, and works out whether they put the day or the month first. */
final class CsvDates implements Dates.Convention {
  static final String ORDER_FLAG = "--date-order";

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<![\\d:+-])(\\d{1,2}:\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?( ?[ap]\\.? ?m)?");
  private static final Pattern SERIAL = Pattern.compile("\\d{5}[.,](\\d+)");
  private static final Pattern WEEKDAY = Pattern.compile("(\\p{L}{2,})\\.?,? \\d+[-/.]\\d.*");
  private static final List<String> LANGUAGES = List.of("en", "es", "de", "fr");

  private final List<String> texts;
  private final @Nullable DateOrder stated;
  private final boolean translated;
  private final Place place;
  private final Notes notes;
  private @Nullable DateOrder shown;

  private record Fixed(DateOrder order) implements Dates.Convention {
    @Override
    public DateOrder stated() {
      return order;
    }

    @Override
    public DateOrder shown() {
      return order;
    }
  }

  CsvDates(
      List<String> texts,
      @Nullable DateOrder stated,
      boolean translated,
      Place place,
      Notes notes) {
    this.texts = texts.stream().distinct().map(CsvDates::plain).toList();
    this.translated = translated;
    this.stated = stated;
    this.place = place;
    this.notes = notes;
  }

  /** A date with no time comes at midnight. */
  LocalDateTime parse(String text) throws BadValue {
    try {
      return Dates.parse(plain(text), this, false).atTime(time(text));
    } catch (BadValue bad) {
      // The workbook's remedy is a setting; here it is a flag.
      String cause = String.valueOf(bad.getMessage());
      throw new BadValue(cause.replace("the setting Date order", ORDER_FLAG));
    }
  }

  /** Respells what the German Jira writes, and the workbook does not read. */
  private static String plain(String text) {
    return text.replace("Mrz", "Mar")
        .replace(" vorm.", " AM")
        .replace(" nachm.", " PM")
        .replace(" Uhr", "");
  }

  /** Returns midnight for none. */
  static LocalTime time(String text) {
    Matcher serial = SERIAL.matcher(text);
    Matcher clock = CLOCK.matcher(plain(text));
    LocalTime time = LocalTime.MIDNIGHT;
    try {
      if (serial.matches()) {
        time = time.plusMinutes(Math.round(Double.parseDouble("0." + serial.group(1)) * 24 * 60));
      } else if (clock.find()) {
        time = Times.ofDay(clock.group(1) + Objects.requireNonNullElse(clock.group(2), ""));
      }
    } catch (BadValue noTimeOfDay) {
      return LocalTime.MIDNIGHT;
    }
    return time;
  }

  @Override
  public @Nullable DateOrder stated() {
    return stated;
  }

  @Override
  public DateOrder shown() {
    if (shown == null) {
      shown = proven().orElseGet(this::likelier);
    }
    return shown;
  }

  private Optional<DateOrder> proven() {
    List<DateOrder> orders =
        texts.stream().map(Dates::orderShownBy).filter(Objects::nonNull).distinct().toList();
    if (orders.isEmpty()) {
      orders = Stream.of(DateOrder.DMY, DateOrder.MDY).filter(this::fitsWeekdays).toList();
    }
    return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
  }

  /** MS Project writes "Mon 3/1/27". */
  private boolean fitsWeekdays(DateOrder order) {
    for (String text : texts) {
      Matcher weekday = WEEKDAY.matcher(text);
      LocalDate date = weekday.matches() ? read(text, order) : null;
      if (date != null && !isNamed(date.getDayOfWeek(), Names.bare(weekday.group(1)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNamed(DayOfWeek day, String word) {
    return LANGUAGES.stream()
        .map(language -> day.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))
        .anyMatch(name -> Names.bare(name).startsWith(word));
  }

  /**
   * Read the wrong way round, days that are neighbours lie months apart. Only English puts the
   * month first.
   */
  private DateOrder likelier() {
    boolean monthFirst = !translated && spread(DateOrder.MDY) < spread(DateOrder.DMY);
    DateOrder order = monthFirst ? DateOrder.MDY : DateOrder.DMY;
    notes.warn(
        place,
        "Nothing proves the order of day and month, and 03/04 is read as %s. If that is wrong, import again with --date-order %s."
            .formatted(
                order == DateOrder.DMY ? "3 April" : "March 4",
                order == DateOrder.DMY ? DateOrder.MDY : DateOrder.DMY));
    return order;
  }

  private long spread(DateOrder order) {
    long[] days =
        texts.stream()
            .map(text -> read(text, order))
            .filter(Objects::nonNull)
            .mapToLong(LocalDate::toEpochDay)
            .sorted()
            .toArray();
    return days.length == 0 ? 0 : days[days.length - 1] - days[0];
  }

  private static @Nullable LocalDate read(String text, DateOrder order) {
    try {
      return Dates.parse(text, new Fixed(order), false);
    } catch (BadValue reportedInItsRow) {
      return null;
    }
  }
}
