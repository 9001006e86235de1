package p3d.input.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads clean text as working hours: what {@link Numbers#hours} reads, 3d, 2w and "1w 2d 4h". */
public final class Durations {
  private static final int LONGEST = 60;

  /** A class of its own, so that an input with only plain numbers never compiles it. */
  private static final class Shapes {
    static final Pattern PART = Pattern.compile("\\G ?([\\d.,']*\\d) ?(\\p{L}+)\\.?(?:, )?");
    static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(?i)(\\d{1,2}:\\d\\d) ?min$");
    static final Pattern SHORT_MINUTES = Pattern.compile("(?i)(?<=\\d) ?m(?!\\p{L})");
    static final Pattern SECONDS = Pattern.compile("(?i)(.*?) ?(\\d{1,6}) ?(?:s|secs?|seconds?)");
  }

  private Durations() {}

  /** Takes the unit of a number that names none. */
  public static double hours(String text, Numbers.DecimalMark convention, Unit unit, Week week)
      throws BadValue {
    if (text.chars().noneMatch(letter -> letter == ':' || Character.isLetter(letter))) {
      return unit.toHours(Numbers.parse(text, convention), week);
    }
    Double sum = text.length() > LONGEST ? null : sumOfParts(text, convention, week);
    if (sum != null) {
      return sum;
    }
    double number = Numbers.hours(text, convention);
    return text.matches(".*\\d[eE][-+]?\\d+") ? unit.toHours(number, week) : number;
  }

  /** Also reads a time tracker's 45m, "1h 5m 30s" and "47:06 min", and 1.125 as decimals. */
  public static double ofEntry(String text, Unit unit, Week week) throws BadValue {
    if (text.length() > LONGEST || text.chars().noneMatch(Character::isLetter)) {
      return hours(text, mark -> mark, unit, week);
    }
    if (text.length() > 1 && "-−–".indexOf(text.charAt(0)) >= 0) {
      return 0 - ofEntry(text.substring(1).strip(), unit, week);
    }
    Matcher clock = Shapes.MINUTES_AND_SECONDS.matcher(text);
    if (clock.matches()) {
      return Numbers.hours(clock.group(1), mark -> mark) / 60;
    }
    Matcher seconds = Shapes.SECONDS.matcher(text);
    if (seconds.matches() && seconds.group(1).matches("|.*\\p{L}")) {
      return Integer.parseInt(seconds.group(2)) / 3600.0
          + (seconds.group(1).isEmpty() ? 0 : ofEntry(seconds.group(1), unit, week));
    }
    return hours(Shapes.SHORT_MINUTES.matcher(text).replaceAll("min"), mark -> mark, unit, week);
  }

  private static @Nullable Double sumOfParts(String text, Numbers.DecimalMark convention, Week week)
      throws BadValue {
    boolean negative = "-−–".indexOf(text.charAt(0)) >= 0;
    String parts = negative || text.startsWith("+") ? text.substring(1) : text;
    Matcher part = Shapes.PART.matcher(parts);
    double sum = 0;
    int end = 0;
    while (part.find()) {
      Unit unit = Unit.named(part.group(2));
      if (unit == null || unit.isShare()) {
        return null;
      }
      sum += unit.toHours(Numbers.parse(part.group(1), convention), week);
      end = part.end();
    }
    // Subtracting from zero never gives -0.
    return end < parts.length() ? null : negative ? 0 - sum : sum;
  }
}
