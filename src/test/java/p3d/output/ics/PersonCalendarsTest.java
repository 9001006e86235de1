package p3d.output.ics;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.output.SampleResults.replan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Slot;
import p3d.output.SampleResults;
import p3d.output.view.PlanView;
import p3d.planner.PlanResult;

class PersonCalendarsTest {
  private static String calendar(PlanResult result, String person) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new PersonCalendars(new PlanView(result)).write(person, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static List<String> values(String calendar, String key) {
    return calendar
        .lines()
        .filter(line -> line.startsWith(key + ":"))
        .map(line -> line.substring(key.length() + 1))
        .toList();
  }

  @Test
  void holdsThePersonsOwnWorkInFloatingTime() throws Exception {
    String calendar = calendar(replan(), "Bo");
    assertThat(values(calendar, "DTSTART"))
        .containsExactly(
            "20261222T130000",
            "20261223T090000",
            "20270104T090000",
            "20270105T130000",
            "20270106T090000");
    assertThat(values(calendar, "DTEND")).contains("20270104T163000");
    assertThat(calendar).contains("SUMMARY:Audit: Report\r\n").doesNotContain("Ana", "TZID");
    assertThat(new CalendarBuilder().build(new StringReader(calendar)).validate().getEntries())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"15, 20261221T090000", "16.5, 20261221T073000", "24, 20261221T000000"})
  void longDayBeginsEarlierToEndByMidnight(double dayHours, String start) throws IOException {
    String calendar = calendar(SampleResults.wholeDayOf(dayHours), "Ana");
    assertThat(values(calendar, "DTSTART")).containsExactly(start);
    assertThat(values(calendar, "DTEND")).containsExactly("20261222T000000");
  }

  @Test
  void replanKeepsTheIdsOfWorkThatStaysOnItsDay() throws IOException {
    List<Slot> earlier =
        List.of(
            new Slot("Bo", "Audit", "Report", "Engineer", SampleResults.day(15), 0, 2),
            new Slot("Bo", "Audit", "Report", "Engineer", SampleResults.day(15), 5, 8));
    String before =
        calendar(SampleResults.of(replan().portfolio().withHistory(null), earlier), "Bo");
    String after = calendar(replan(), "Bo");
    List<String> ids = values(before, "UID");
    assertThat(values(after, "UID"))
        .doesNotHaveDuplicates()
        .contains(ids.get(0))
        .doesNotContain(ids.get(1));
    assertThat(values(before, "SEQUENCE")).containsOnly("0");
    assertThat(values(after, "SEQUENCE")).containsOnly("3");
  }

  @Test
  void namesStayText() throws Exception {
    List<String> names = new ArrayList<>(SampleResults.AWKWARD_NAMES);
    names.add("Ana\r\nEND:VEVENT");
    for (String name : names) {
      String text = calendar(SampleResults.named(names), name);
      Calendar calendar = new CalendarBuilder().build(new StringReader(text));
      List<VEvent> events = calendar.getComponents("VEVENT");
      String plain = name.replace("\r\n", "  ");
      assertThat(events)
          .map(event -> event.getSummary().getValue())
          .containsExactly(plain + ": " + plain);
    }
  }
}
