package p3d.input.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads clean text as a number, with either decimal mark and any thousands separator. */
public final class Numbers {
  /** Stands in for a decimal mark that is not known. */
  public static final char UNKNOWN = '?';

  private static final int LONGEST = 60;

  /** A class of their own, so that an input with only plain numbers never compiles them. */
  private static final class Shapes {
    static final Pattern NUMBER =
        Pattern.compile("([-+]?) ?([\\d.,' ]*\\d[.,]?)([eE][-+]?\\d{1,2})?");
    static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    static final Pattern WHOLE_PART =
        Pattern.compile("\\d*|[1-9]\\d{0,2}([.,' ])(?:\\d{2,3}\\1)*\\d{3}");
    static final Pattern CLOCK =
        Pattern.compile(
            "(?i)(-?)(\\d{1,7})(?::| ?h ?)([0-5]\\d)(?::([0-5]\\d))?(?: ?(?:h|m|min))?");
    static final Pattern HOURS_UNIT =
        Pattern.compile("(?i) ?(?:h|hs|hrs?|hours?|horas?|heures?|std)\\.?$");
    static final Pattern LONGER_UNIT =
        Pattern.compile("(?i).*\\d ?(?:d|days?|w|wks?|weeks?|mo|months?|years?)");
  }

  /** Says which decimal mark the rest of the file uses. Asked only when a value leaves it open. */
  public interface DecimalMark {
    /** Returns a point, a comma or {@link #UNKNOWN}, for a value that holds the given mark. */
    char given(char mark);
  }

  private Numbers() {}

  public static double parse(String text, DecimalMark convention) throws BadValue {
    if (isPlain(text)) {
      return Double.parseDouble(text);
    }
    Matcher number =
        Shapes.NUMBER.matcher(text.replace('−', '-').replace('–', '-').replace('’', '\''));
    if (text.length() > LONGEST || !number.matches()) {
      throw new BadValue("is not a number");
    }
    String digits = number.group(2);
    char mark = decimalMarkIn(digits);
    if (Shapes.EITHER_WAY.matcher(digits).matches()) {
      mark = convention.given(digits.charAt(digits.length() - 4));
      if (mark == UNKNOWN) {
        throw new BadValue(
            "can have decimals or a thousands separator; write %s0 or %s"
                .formatted(digits, digits.replaceAll("\\D", "")));
      }
    }
    int at = digits.indexOf(mark);
    String whole = at < 0 ? digits : digits.substring(0, at);
    String decimals = at < 0 ? "" : digits.substring(at + 1);
    if (!Shapes.WHOLE_PART.matcher(whole).matches()
        || !decimals.chars().allMatch(Character::isDigit)) {
      throw new BadValue("is not a number");
    }
    String exponent = Objects.requireNonNullElse(number.group(3), "");
    String plain = number.group(1) + whole.replaceAll("\\D", "") + "." + decimals + exponent;
    // Adding zero turns -0 into 0.
    return Double.parseDouble(plain) + 0.0;
  }

  /** Also reads 40h, 37:30 and 37h30. */
  public static double hours(String text, DecimalMark convention) throws BadValue {
    if (isPlain(text)) {
      return Double.parseDouble(text);
    }
    Matcher clock = Shapes.CLOCK.matcher(text);
    if (clock.matches()) {
      long seconds =
          Long.parseLong(clock.group(2)) * 3600
              + Long.parseLong(clock.group(3)) * 60
              + Long.parseLong(Objects.requireNonNullElse(clock.group(4), "0"));
      return (clock.group(1).isEmpty() ? seconds : -seconds) / 3600.0;
    }
    if (Shapes.LONGER_UNIT.matcher(text).matches()) {
      throw new BadValue("is not in hours; write the number of working hours");
    }
    return parse(Shapes.HOURS_UNIT.matcher(text).replaceFirst(""), convention);
  }

  /** Returns the decimal mark that a value proves, with or without a unit, or {@link #UNKNOWN}. */
  public static char decimalMarkShownBy(String text) {
    String digits = text.replaceAll("^[^\\d.,]+|\\D+$", "");
    boolean proves =
        digits.matches("[\\d.,' ]*\\d")
            && !Shapes.EITHER_WAY.matcher(digits).matches()
            && !digits.matches("\\d+\\.\\d{1,2}\\.\\d+");
    return proves ? decimalMarkIn(digits) : UNKNOWN;
  }

  private static char decimalMarkIn(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last < 0) {
      return UNKNOWN;
    }
    char mark = digits.charAt(last);
    if (digits.indexOf(mark) == last) {
      return mark;
    }
    return mark == '.' ? ',' : '.';
  }

  /** Most values are digits with perhaps a point, and need no pattern. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int index = 0; index < text.length(); index++) {
      if (index != point && (text.charAt(index) < '0' || text.charAt(index) > '9')) {
        return false;
      }
    }
    return !text.isEmpty()
        && text.length() <= LONGEST
        && point != 0
        && (point < 0 || text.length() - point != 4);
  }

  /** Drops the binary noise that lies beyond the 15 digits a spreadsheet keeps. */
  public static double tidy(double value) {
    return isSmallWhole(value)
        ? value + 0.0
        : BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue();
  }

  /** Returns the number in full, with a point, no exponent and no trailing zeros. */
  public static String spell(double value) {
    return isSmallWhole(value)
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Spells a number that goes into text, where 1.125 could have a thousands separator. */
  public static String unmistakable(double number) {
    String digits = spell(number);
    return digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
  }

  private static boolean isSmallWhole(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value);
  }
}
