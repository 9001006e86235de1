package p3d.input.text;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names of months and days in several languages, whole or shortened, as {@link Names#bare}. */
final class CalendarWords {
  private static final List<String> LANGUAGES = List.of("en", "es", "de", "fr", "it", "pt", "nl");

  private CalendarWords() {}

  /** Returns 1 to 12, or 0 for a word that is no month. */
  static int month(String word) {
    Month month =
        find(word, 3, Month.values(), (one, locale) -> one.getDisplayName(TextStyle.FULL, locale));
    if (month == null) {
      // Some short forms, such as the Dutch "mrt", are not the start of the full name.
      month =
          find(
              word,
              3,
              Month.values(),
              (one, locale) -> one.getDisplayName(TextStyle.SHORT, locale));
    }
    return month == null ? 0 : month.getValue();
  }

  static @Nullable DayOfWeek day(String word) {
    return find(
        word, 2, DayOfWeek.values(), (one, locale) -> one.getDisplayName(TextStyle.FULL, locale));
  }

  /** The first language in which the word begins a name decides, and it must begin only one. */
  private static <T extends Enum<T>> @Nullable T find(
      String word, int shortest, T[] values, BiFunction<T, Locale, String> nameIn) {
    if (word.length() < shortest) {
      return null;
    }
    for (String language : LANGUAGES) {
      Locale locale = Locale.forLanguageTag(language);
      // English needs no locale data, which is slow to load.
      Function<T, String> name =
          language.equals("en") ? Enum::name : value -> nameIn.apply(value, locale);
      List<T> matches =
          Stream.of(values)
              .filter(value -> Names.bare(name.apply(value)).startsWith(word))
              .toList();
      if (!matches.isEmpty()) {
        return matches.size() == 1 ? matches.get(0) : null;
      }
    }
    return null;
  }
}
