package p3d.input.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads clean text, or a spreadsheet's serial number, as a date. */
public final class Dates {
  private static final int LONGEST = 80;
  private static final int FIRST_YEAR = 1950;
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int DAYS_FROM_1900_TO_1904 = 1462;

  /** A bare number outside 1954 to 2119 is more likely a year, a week or hours than a serial. */
  private static final int FIRST_SERIAL = 20_000;

  private static final int LAST_SERIAL = 80_000;

  /** A class of their own, so that an input with only ISO dates never compiles them. */
  private static final class Shapes {
    static final Pattern TIME =
        Pattern.compile(
            "(?i)(?:T| at |,? )(\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.? ?m\\.?)?)"
                + " ?(?:Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$");
    static final Pattern NUMERIC =
        Pattern.compile(
            "(?:\\p{L}+\\.?,? )?(\\d{1,4})[-/. 年]{1,2}(\\d{1,2})[-/. 月]{1,2}(\\d{1,4})[.日]?");
    static final Pattern PART = Pattern.compile("(\\d+)(?:st|nd|rd|th|er|º)?|\\p{L}+");
  }

  /** Says which order the input uses. Asked only about dates that do not begin with their year. */
  public interface Convention {
    /** Returns the order that the settings state, if they do. */
    @Nullable DateOrder stated();

    /** Returns the order that the other dates prove, if they do. */
    @Nullable DateOrder shown();
  }

  private Dates() {}

  public static LocalDate parse(String text, Convention convention, boolean from1904)
      throws BadValue {
    if (text.length() > LONGEST) {
      throw notADate();
    }
    if (isIso(text)) {
      return of(text.substring(0, 4), number(text.substring(5, 7)), number(text.substring(8)));
    }
    String date = withoutTime(text);
    Matcher numeric = Shapes.NUMERIC.matcher(date);
    if (numeric.matches()) {
      return numeric(numeric.group(1), numeric.group(2), numeric.group(3), convention);
    }
    if (date.matches("(19|20)\\d{6}")) {
      return of(date.substring(0, 4), number(date.substring(4, 6)), number(date.substring(6)));
    }
    if (date.matches("\\d{5}([.,]\\d+)?")) {
      int serial = number(date.substring(0, 5));
      if (serial >= FIRST_SERIAL && serial <= LAST_SERIAL) {
        return ofSerial(serial, from1904);
      }
    }
    return withMonthName(date, convention);
  }

  /** Most dates look like 2027-03-25, and need no pattern. */
  private static boolean isIso(String text) {
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      boolean dash = index == 4 || index == 7;
      if (dash ? letter != '-' : !(letter >= '0' && letter <= '9')) {
        return false;
      }
    }
    return text.length() == 10;
  }

  /** Returns the day of a serial number, dropping any time of day. */
  public static LocalDate ofSerial(double serial, boolean from1904) throws BadValue {
    if (!(serial >= 0 && serial < 3e6)) {
      throw notADate();
    }
    // The half second keeps a computed midnight from falling into the day before.
    long days = (long) (serial + 0.5 / 86_400) + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
    return inRange(DAY_ZERO.plusDays(days));
  }

  /** Returns whether a date also has a time other than midnight. */
  public static boolean hasTimeOfDay(String text) {
    if (text.indexOf(':') < 0) {
      return !isIso(text) && text.matches("\\d{5}[.,]\\d*[1-9]\\d*");
    }
    Matcher time = Shapes.TIME.matcher(text);
    return time.find() && !time.group(1).matches("(?i)[0:.,]+|12[0:.,]+ ?a.*");
  }

  /** Returns whether a date also has the time 0:00. */
  public static boolean hasMidnight(String text) {
    return text.indexOf(':') >= 0 && Shapes.TIME.matcher(text).find() && !hasTimeOfDay(text);
  }

  /** Returns whether a date in digits leaves out its century. */
  public static boolean hasShortYear(String text) {
    if (isIso(text)) {
      return false;
    }
    Matcher numeric = Shapes.NUMERIC.matcher(withoutTime(text));
    return numeric.matches() && numeric.group(1).length() <= 2 && numeric.group(3).length() <= 2;
  }

  /** Returns the order that a date such as 25/03/2027 proves. */
  public static @Nullable DateOrder orderShownBy(String text) {
    Matcher numeric = Shapes.NUMERIC.matcher(withoutTime(text));
    if (!numeric.matches() || numeric.group(1).length() > 2) {
      return null;
    }
    return orderOf(number(numeric.group(1)), number(numeric.group(2)));
  }

  /** Returns whether a date is in digits, and does not begin with its year. */
  public static boolean needsOrder(String text) {
    if (isIso(text) || text.length() > LONGEST) {
      return false;
    }
    Matcher numeric = Shapes.NUMERIC.matcher(withoutTime(text));
    return numeric.matches() && numeric.group(1).length() <= 2;
  }

  private static @Nullable DateOrder orderOf(int first, int second) {
    if ((first > 12) == (second > 12)) {
      return null;
    }
    return first > 12 ? DateOrder.DMY : DateOrder.MDY;
  }

  private static String withoutTime(String text) {
    return text.indexOf(':') < 0 ? text : Shapes.TIME.matcher(text).replaceFirst("");
  }

  private static LocalDate numeric(String first, String second, String third, Convention convention)
      throws BadValue {
    DateOrder stated = convention.stated();
    if (first.length() > 2 || (stated == DateOrder.YMD && third.length() <= 2)) {
      return of(first, number(second), number(third));
    }
    int one = number(first);
    int two = number(second);
    DateOrder order = orderOf(one, two);
    if (stated == DateOrder.DMY || stated == DateOrder.MDY) {
      if (order != null && order != stated) {
        throw new BadValue("does not fit the setting Date order, which is " + stated);
      }
      order = stated;
    }
    if (order == null && one != two) {
      LocalDate dayFirst = of(third, two, one);
      order = convention.shown();
      if (order == null) {
        throw new BadValue(
            "can be %s or %s; set Date order in Settings to DMY or MDY, or write the year first"
                .formatted(dayFirst, of(third, one, two)));
      }
    }
    return order == DateOrder.MDY ? of(third, one, two) : of(third, two, one);
  }

  private static LocalDate withMonthName(String text, Convention convention) throws BadValue {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    Matcher part = Shapes.PART.matcher(text);
    while (part.find()) {
      String word = Names.bare(part.group());
      if (part.group(1) != null) {
        numbers.add(part.group(1));
      } else if (CalendarWords.month(word) > 0) {
        // The last one counts: in "mar, 6 jul 2021" the first is a Spanish Tuesday.
        month = CalendarWords.month(word);
      } else if (CalendarWords.day(word) == null && !word.matches("de|del|of|the|feira")) {
        throw notADate();
      }
    }
    if (month == 0 || numbers.size() != 2 || numbers.stream().anyMatch(n -> n.length() > 4)) {
      throw notADate();
    }
    boolean yearFirst =
        numbers.get(0).length() > 2
            || (convention.stated() == DateOrder.YMD && numbers.get(1).length() <= 2);
    return of(numbers.get(yearFirst ? 0 : 1), month, number(numbers.get(yearFirst ? 1 : 0)));
  }

  private static LocalDate of(String year, int month, int day) throws BadValue {
    if (year.length() % 2 != 0) {
      throw notADate();
    }
    try {
      return inRange(LocalDate.of(number(year) + (year.length() == 2 ? 2000 : 0), month, day));
    } catch (DateTimeException impossible) {
      throw new BadValue("is not a day of the calendar");
    }
  }

  private static LocalDate inRange(LocalDate date) throws BadValue {
    if (date.getYear() < FIRST_YEAR || date.getYear() > 9999) {
      throw new BadValue("lies in the year " + date.getYear() + "; write a date like 2027-03-25");
    }
    return date;
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  private static BadValue notADate() {
    return new BadValue("is not a date; write it like 2027-03-25");
  }
}
