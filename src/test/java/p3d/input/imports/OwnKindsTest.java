package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.Portfolios;
import p3d.model.Dependency;
import p3d.model.Person;
import p3d.model.Repeat;
import p3d.model.links.Milestones;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

/** What plan.xml carries of the kinds of work and of changing terms comes back in an import. */
class OwnKindsTest {
  @Test
  void aRoundTrip(@TempDir Path dir) throws Exception {
    Portfolios firm =
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .rate(50)
            .then(
                day(3, 1),
                terms -> terms.rate(60.0).shortDays(Map.of(DayOfWeek.FRIDAY, 3.0)).weeklyHours(35))
            .person("Bob", "Test");
    firm.project("P")
        .chance(0.4)
        .task("Build", "Dev", 100)
        .task("Check", "Test", 20)
        .after()
        .link(new Dependency(null, "Build", false, 8.0, true))
        .task("Wait", "Dev", 0)
        .duration(24)
        .task("Watch", "Test", 16)
        .duration(80);
    firm.project("Care").deadline(day(4, 5)).task("Desk", "Test", 4).repeat(Repeat.WEEKLY);
    PlanResult plan = Planner.plan(firm.build(), PlanOptions.defaults().withEngine(Engine.DRAFT));
    Imported back =
        Imported.of(dir, new PlanWriter(dir, Set.of(Format.MSPDI), List.of()).write(plan));

    assertThat(back.after("Check")).containsExactly("Build FF +8h");
    assertThat(back.task("Wait"))
        .matches(task -> task.duration() == 24 && Milestones.hasNoHours(task));
    assertThat(back.task("Watch").duration()).isEqualTo(80);
    assertThat(back.task("Desk").isStanding()).isTrue();
    assertThat(back.portfolio().projects().get(0).chance()).isEqualTo(0.4);
    assertThat(back.person("Ann").periods())
        .extracting(terms -> terms.from() + " " + terms.rate() + " " + terms.weeklyHours())
        .containsExactly("null 50.0 40.0", day(3, 1) + " 60.0 35.0");
    assertThat(
            Planner.plan(back.portfolio(), PlanOptions.defaults().withEngine(Engine.DRAFT))
                .figures()
                .end())
        .isEqualTo(plan.figures().end());
  }

  @Test
  void aPersonsWorkWeekChangesOnlyTheDaysThatItStates(@TempDir Path dir) throws Exception {
    String week =
        "<Calendar><UID>2</UID><BaseCalendarUID>1</BaseCalendarUID><WorkWeeks><WorkWeek><TimePeriod><FromDate>2027-03-08T00:00:00</FromDate><ToDate>2027-03-21T23:59:00</ToDate></TimePeriod>"
            + "<WeekDays><WeekDay><DayType>6</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>13:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay></WeekDays></WorkWeek></WorkWeeks></Calendar>";
    XmlFile file =
        new XmlFile()
            .with("StartDate", "2027-03-01T08:00:00")
            .calendar(false, List.of())
            .resource("Ann", "<CalendarUID>2</CalendarUID>")
            .task(1, "A", 160)
            .by("Ann");
    Imported read =
        Imported.text(
            dir, "job.xml", file.toString().replace("</Calendars>", week + "</Calendars>"));

    assertThat(read.portfolio().leave()).isEmpty();
    assertThat(read.person("Ann").periods())
        .extracting(Person::weeklyHours)
        .containsExactly(40.0, 37.0, 40.0);
  }
}
