package p3d.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class ParserPropertiesTest {
  /** Fragments of real values reach deeper into the parsers than random letters do. */
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> fragment =
        Arbitraries.of(
            "0",
            "1",
            "12",
            "31",
            "250",
            "2027",
            "46471",
            "99999999999",
            ".",
            ",",
            "-",
            "/",
            ":",
            " ",
            ";",
            "'",
            "\"",
            "e",
            "h",
            "T",
            "Mar",
            "Mon",
            "to",
            "٣",
            "\n");
    return Arbitraries.oneOf(
        fragment.list().ofMaxSize(7).map(parts -> String.join("", parts)),
        Arbitraries.strings().ofMaxLength(30));
  }

  @Property(seed = "1")
  void textGivesFiniteHoursOrACause(@ForAll("texts") String text, @ForAll boolean commaIsDecimal) {
    try {
      Numbers.decimalMarkShownBy(text);
      assertThat(Numbers.hours(text, mark -> commaIsDecimal ? ',' : '.')).isFinite();
    } catch (BadValue refusal) {
      assertThat(refusal).hasMessageStartingWith("is not");
    }
  }

  @Property(seed = "2")
  void textGivesADateOrACause(@ForAll("texts") String text, @ForAll Optional<DateOrder> stated) {
    try {
      Dates.Convention convention =
          new SpellingsTest.Known(stated.orElse(null), Dates.orderShownBy(text));
      assertThat(Dates.parse(text, convention, false).getYear()).isBetween(1950, 9999);
    } catch (BadValue refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }

  @Property(seed = "3")
  void textGivesWorkDaysOrACause(@ForAll("texts") String text) {
    try {
      WorkDays days = WorkDays.parse(text);
      assertThat(WorkDays.parse(days.spell())).isEqualTo(days);
    } catch (BadValue refusal) {
      assertThat(refusal).hasMessageMatching("(does not name days|needs a day's hours).*");
    }
  }

  @Property(seed = "4")
  void anyListSurvivesBeingWritten(@ForAll("texts") String text) {
    List<String> items = Lists.split(text);

    assertThat(items).doesNotContain("");
    assertThat(Lists.split(Lists.join(items))).isEqualTo(items);
  }

  @Property(seed = "5", tries = 300)
  void numberReadsBackInAnyLocale(@ForAll @LongRange(max = 999_999_999) long cents)
      throws BadValue {
    for (String tag : List.of("en-US", "de-DE", "fr-FR", "de-CH", "es-ES")) {
      String text = Names.clean(String.format(Locale.forLanguageTag(tag), "%,.2f", cents / 100.0));
      assertThat(Numbers.parse(text, mark -> Numbers.UNKNOWN)).as(text).isEqualTo(cents / 100.0);
    }
  }

  @Property(seed = "6", tries = 100)
  void dateReadsBackInAnyLanguage(@ForAll @IntRange(max = 20_000) int days) throws BadValue {
    LocalDate date = LocalDate.of(2000, 1, 1).plusDays(days);
    for (String language : List.of("en", "es", "de", "fr", "it", "pt", "nl")) {
      for (String pattern : List.of("d MMM uuuu", "EEEE, d MMMM uuuu", "dd.MM.uu")) {
        String text =
            DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language)).format(date);
        assertThat(Dates.parse(text, new SpellingsTest.Known(null, DateOrder.DMY), false))
            .as(text)
            .isEqualTo(date);
      }
    }
  }
}
