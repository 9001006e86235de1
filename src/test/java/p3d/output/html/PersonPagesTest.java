package p3d.output.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.output.Consultancy;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

class PersonPagesTest {
  @Test
  void fileHoldsNothingOfAnyoneElse() throws IOException {
    // Ana manages both of Zoë's projects, and Chen has 13.5 of the task's 24 hours.
    assertThat(page(Samples.replanned(), "Zoë"))
        .contains("Zoë", "Atlas", "10.5")
        .doesNotContain("Ana", "Chen", "Gus", "Design", "Comet", "13.5")
        .containsOnlyOnce("<script")
        .contains(
            "<script type=\"module\">"
                + Assets.of(List.of(), List.of("person")).script()
                + "</script>");
  }

  @Test
  void personWithoutWorkIsToldSo() throws IOException {
    assertThat(page(Samples.department(), "Dev"))
        .contains("This plan has no work for you.")
        .doesNotContain("Atlas");
  }

  @Test
  void leaverKeepsTheirPast() throws IOException {
    assertThat(page(Samples.replanned(), "Gus"))
        .contains("Earlier weeks", "Sat 26 Dec", "Dodo")
        .doesNotContainPattern("(?s)class=\"card week\".*Earlier weeks");
  }

  @Test
  void failedWriteIsAnIoException() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    // Long enough to fail inside the template, not at the last flush.
    String name = "N".repeat(50_000);

    assertThatThrownBy(() -> new PersonPages(Samples.empty()).write(name, closed))
        .isInstanceOf(IOException.class);
  }

  private static String page(PlanResult result, String person) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new PersonPages(result).write(person, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Nested
  @ExtendWith(Chromium.class)
  class InTheBrowser {
    @Test
    void showsTasksAndDays(Browser browser) throws IOException {
      browser.open(out -> new PersonPages(Samples.department()).write("Zoë", out));

      assertThat(browser.text("header"))
          .contains("18.5 h on 2 projects, from Mon 28 Dec 2026 to Thu 31 Dec 2026.");
      assertThat(browser.texts("#tasks td.number")).containsExactly("10.5 h", "8 h");
      assertThat(browser.text(".week"))
          .startsWith("2026-W53 18.5 h Mon 28 Dec Atlas Build 09:00–17:00 · 8 h")
          .contains("Beacon Report 11:30–17:00 · 5.5 h Wed 30 Dec Away")
          .endsWith("Fri 1 Jan Nothing booked");
    }

    @Test
    void showsHalfDaysDaysOffAndMeetingsButNoOtherAttendee(Browser browser) throws IOException {
      PersonPages pages = new PersonPages(Consultancy.result());
      browser.open(out -> pages.write("Ana", out));
      assertThat(browser.text("main"))
          .contains("Wed 6 Jan Away in the morning Alpha Workshop Meeting · 13:00–17:00 · 4 h")
          .doesNotContain("Bo", "Cy");

      browser.open(out -> pages.write("Bo", out));
      assertThat(browser.text("main")).contains("Fri 8 Jan Day off");

      browser.open(out -> pages.write("Cy", out));
      assertThat(browser.text("main"))
          .contains("Mon 18 Jan Away Tue 19 Jan Nothing booked Away in the afternoon");
    }

    @Test
    void comingWeeksLeadAfterAReplan(Browser browser) throws IOException {
      browser.open(out -> new PersonPages(Samples.replanned()).write("Ana", out));

      assertThat(browser.texts(":is(h2, h3):not(#later h2)"))
          .containsExactly(
              "Your coming week", "2026-W53 8 h", "Your tasks", "Earlier weeks", "2026-W52 16 h");
      assertThat(browser.text("#tasks")).contains("Atlas You manage it");
      assertThat(browser.texts(".away")).as("days before the plan are not leave").isEmpty();
    }

    @Test
    void opensOnTheWeekOfTheClock(Browser browser) throws Exception {
      LocalDate monday = LocalDate.of(2026, 12, 21);
      Project shop =
          Project.builder(
                  "Shop",
                  monday,
                  List.of(Task.builder("Build", List.of(Need.of("Dev", 120))).build()))
              .build();
      PlanResult result =
          Planner.plan(
              Portfolio.of(
                  List.of(Person.builder("Ana", Map.of("Dev", 1.0)).build()),
                  List.of(shop),
                  List.of(),
                  Settings.defaults(monday)),
              PlanOptions.defaults().withEngine(Engine.DRAFT));
      browser.open(out -> new PersonPages(result).write("Ana", out));
      assertThat(browser.text("#coming h3")).startsWith("2026-W53");
      assertThat(browser.text("#earlier h3")).startsWith("2026-W52");
    }

    @Test
    void awkwardNamesStayText(Browser browser) throws IOException {
      String name = String.join(" ", Samples.AWKWARD_NAMES);
      browser.open(out -> new PersonPages(Samples.named(List.of(name), 1)).write(name, out));

      assertThat(browser.texts("bdi")).hasSize(6).containsOnly(name);
      assertThat(browser.text("title")).isEqualTo("Work plan: " + name);
    }
  }
}
