package p3d.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
  private static final Numbers.DecimalMark NO_CLUE = mark -> Numbers.UNKNOWN;

  record Known(DateOrder stated, DateOrder shown) implements Dates.Convention {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      37,5 | 37.5
      .5 | 0.5
      0,125 | 0.125
      1.234,5 | 1234.5
      1,234.5 | 1234.5
      1 234,5 | 1234.5
      1'234 | 1234
      1.234.567 | 1234567
      12,34,567 | 1234567
      1234.567 | 1234.567
      −8 | -8
      -0 | 0
      1.5E+02 | 150
      40h | 40
      7,5 hours | 7.5
      37:30 | 37.5
      37:30:00 | 37.5
      7h15 | 7.25
      -1:30 | -1.5
      """)
  void hoursAreRead(String text, Double hours) throws BadValue {
    assertThat(Double.valueOf(Numbers.hours(text, NO_CLUE))).isEqualTo(hours);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,234",
        "1.234",
        "1,2,3",
        "1.2.2027",
        "4 5",
        "7:75",
        "NaN",
        "Infinity",
        "0x10",
        "1f",
        "2d",
        "8-10",
        ".",
        "h"
      })
  void doubtfulHoursAreRefused(String text) {
    assertThatThrownBy(() -> Numbers.hours(text, NO_CLUE)).isInstanceOf(BadValue.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-25",
        "2027/3/25",
        "25/03/2027",
        "3/25/27",
        "25.3.2027",
        "25. 3. 2027",
        "20270325",
        "46471",
        "2027-03-25T00:00:00Z",
        "3/25/2027 12:00:00 AM",
        "25-Mar-27",
        "March 25th, 2027",
        "Thu 2027-03-25",
        "Thursday, 25 March 2027",
        "25 de marzo de 2027",
        "25. März 2027",
        "2027年3月25日"
      })
  void dateIsRead(String text) throws BadValue {
    assertThat(Dates.parse(text, new Known(null, null), false)).isEqualTo("2027-03-25");
    assertThat(Dates.hasTimeOfDay(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "03/04/2027",
        "2027",
        "12",
        "March 2027",
        "25/03",
        "31/04/2027",
        "25/03/207",
        "0027-03-25",
        "2027-W12",
        "after 25 March 2027"
      })
  void doubtfulDateIsRefused(String text) {
    assertThatThrownBy(() -> Dates.parse(text, new Known(null, null), false))
        .isInstanceOf(BadValue.class);
  }

  @ParameterizedTest
  @CsvSource({"DMY, 2005-04-03", "month-day-year, 2005-03-04", "yyyy-mm-dd, 2003-04-05"})
  void statedOrderDecides(String order, LocalDate date) throws BadValue {
    assertThat(Dates.parse("03/04/05", new Known(DateOrder.parse(order), DateOrder.MDY), false))
        .isEqualTo(date);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mon – fri | Mon-Fri
      Sunday to Thursday | Sun-Thu
      Mo,Tu,We,Th | Mon-Thu
      Mon-Tue; Fri | Mon; Tue; Fri
      lunes a sábado | Mon-Sat
      Sat and Sun | Sat; Sun
      """)
  void workDaysAreRead(String text, String spelled) throws BadValue {
    assertThat(WorkDays.parse(text).spell()).isEqualTo(spelled);
  }

  @ParameterizedTest
  @CsvSource({
    "Yes, true",
    "TRUE, true",
    "x, true",
    "Sí, true",
    "1, true",
    "n, false",
    "FALSCH, false",
    "0, false"
  })
  void yesAndNoAreRead(String text, boolean meaning) throws BadValue {
    assertThat(YesNo.parse(text)).isEqualTo(meaning);
  }

  @Test
  void listSplitsAtSemicolonsAndLineBreaks() {
    assertThat(Lists.split(" a ;; b  c\r\n\"d; e\";")).containsExactly("a", "b c", "d; e");
  }
}
