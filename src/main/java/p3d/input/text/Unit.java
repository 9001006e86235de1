package p3d.input.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit of working time. */
public enum Unit {
  MINUTES,
  HOURS,
  DAYS,
  WEEKS,
  /** A fraction of the full week. */
  FTE,
  /** Hundredths of the full week. */
  PERCENT;

  /** Reads "d", "in days", "(hours per week)", "%" and their like. */
  public static @Nullable Unit named(String text) {
    String word =
        Names.bare(
            text.toLowerCase(Locale.ROOT)
                .replaceFirst("^\\W*in ", "")
                .replaceFirst("(?:/| per | a ) ?(?:w|wk|week)\\W*$", ""));
    for (String kind : new String[] {"working", "work", "person", "man"}) {
      word = word.startsWith(kind) ? word.substring(kind.length()) : word;
    }
    return switch (word) {
      case "min", "mins", "minute", "minutes" -> MINUTES;
      case "h", "hs", "hr", "hrs", "hour", "hours", "hhmm", "hmm" -> HOURS;
      case "hora", "horas", "heure", "heures", "std", "stunden", "ore", "uur" -> HOURS;
      case "d", "day", "days", "dia", "dias", "tag", "tage", "jour", "jours" -> DAYS;
      case "w", "wk", "wks", "week", "weeks" -> WEEKS;
      case "semana", "semanas", "woche", "wochen", "semaine", "semaines" -> WEEKS;
      case "fte" -> FTE;
      case "percent" -> PERCENT;
      default -> word.isEmpty() && text.contains("%") ? PERCENT : null;
    };
  }

  /** Returns whether this is a share of the week, which only weekly hours can be. */
  public boolean isShare() {
    return this == FTE || this == PERCENT;
  }

  public double toHours(double number, Week week) {
    double hours =
        switch (this) {
          case MINUTES -> number / 60;
          case HOURS -> number;
          case DAYS -> number * week.dayHours();
          case WEEKS -> number * week.hours();
          case FTE -> number * week.fullTime();
          case PERCENT -> number * week.fullTime() / 100;
        };
    return this == HOURS || !Double.isFinite(hours) ? hours : Numbers.tidy(hours);
  }

  /** Returns the unit as it follows "in". */
  public String spelling() {
    return switch (this) {
      case FTE -> "shares of the full week";
      case PERCENT -> "percent of the full week";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }
}
