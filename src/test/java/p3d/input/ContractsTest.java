package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Dependency;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Task;

/** Reading the kinds of work, people's terms and money. */
class ContractsTest {
  @TempDir Path dir;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> files =
      new HashMap<>(
          Map.of(
              "people",
              "Person,Roles/Ann,Dev/Bob,Test",
              "projects",
              "Project,Start/P,2027-01-04",
              "tasks",
              "Project,Task,Role,Hours/P,A,Dev,8"));

  /** Takes names of sheets, each followed by its rows between slashes. */
  private Portfolio read(String... sheets) throws Exception {
    for (int at = 0; at < sheets.length; at += 2) {
      files.put(sheets[at], sheets[at + 1]);
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(dir.resolve(file.getKey() + ".csv"), file.getValue().replace('/', '\n'));
    }
    return PortfolioReader.read(dir, notes::add);
  }

  private List<Task> tasks(String... sheets) throws Exception {
    return read(sheets).projects().get(0).tasks();
  }

  @Test
  void workThatRunsBesideIsNoStepOfTheChain() throws Exception {
    List<Task> tasks =
        tasks(
            "tasks",
            "Project,Task,Role,Hours,Repeat,Duration,Deadline/P,A,Dev,8,,2w,/P,Desk,Dev,4,Monthly,,2027-06-30/P,Steer,Test,8,,project,/P,Wait,,0,,3d,");
    assertThat(notes).isEmpty();
    assertThat(tasks).extracting(Task::duration).containsExactly(80.0, null, null, 24.0);
    assertThat(tasks.get(1).repeat()).isEqualTo(Repeat.MONTHLY);
    assertThat(tasks.get(2).links()).containsExactly(new Dependency(null, "A", true, null));
    assertThat(tasks.get(3).after()).containsExactly("A");
  }

  @Test
  void endLinksAndAlternativeRoles() throws Exception {
    List<Task> tasks =
        tasks(
            "people",
            "Person,Roles/Ann,Dev/Bob,Test; Sell or buy",
            "tasks",
            "Project,Task,Role,Hours,After/P,A,dev OR test,8,/P,B,Sell or buy,8,A ff +1d; A SF");
    assertThat(tasks.get(0).needs().get(0).roles()).containsExactly("Dev", "Test");
    assertThat(tasks.get(1).needs().get(0).roles()).containsExactly("Sell or buy");
    assertThat(tasks.get(1).links())
        .containsExactly(
            new Dependency(null, "A", false, 8.0, true),
            new Dependency(null, "A", true, null, true));
  }

  @Test
  void termsShortDaysAndHolidays() throws Exception {
    Portfolio firm =
        read(
            "people",
            "Person,Roles,From,Until,Work days,Holidays,FTE/Ann,Dev,2027-03-01,,Mon-Wed; Thu: 2.5h,de-by,/ann,Dev,,2027-02-28,,-,0.5",
            "settings",
            "Setting,Value/Work days,Mon-Thu; Fri:4/Holidays,DE");
    assertThat(firm.people().get(0).periods())
        .extracting(Person::weeklyHours)
        .containsExactly(18.0, 26.5);
    assertThat(firm.people().get(0).on(LocalDate.MAX).holidays().days())
        .containsEntry(LocalDate.of(2028, 1, 6), "Epiphany");
    assertThat(firm.settings().holidays().days())
        .containsKey(LocalDate.of(2027, 3, 26))
        .doesNotContainKey(LocalDate.of(2028, 1, 6));
  }

  @Test
  void aBidIsWorthItsPriceTimesItsChance() throws Exception {
    Project bid =
        read(
                "projects",
                "Project,Start,Optional,Price,Chance,Customer/P,2027-01-04,yes,€9000,30%,Bank")
            .projects()
            .get(0);
    assertThat(List.of(bid.value(), bid.chance(), bid.client()))
        .containsExactly(2700.0, 0.3, "Bank");
  }

  @Test
  void aTypeHasLinksDurationsAndFixedHours() throws Exception {
    List<Task> tasks =
        tasks(
            "tasks",
            "Project,Task,Role,Hours",
            "projects",
            "Project,Start,Type,Hours,Due/P,2027-01-04,Site,50,2027-06-30",
            "types",
            "Type,Task,Role,Share,Hours,After,Lag,Duration,Repeat/Site,Build,Dev,80%,,,,,/Site,Test,Test,20%,,Build FF,1d,,/Site,Care,Dev or Test,,6,,,2w,/Site,Desk,Dev,,2,,,,weekly");
    assertThat(tasks)
        .extracting(task -> task.needs().get(0).hours())
        .containsExactly(40.0, 10.0, 6.0, 2.0);
    assertThat(tasks.get(1))
        .matches(task -> task.lagHours() == 8 && task.links().get(0).kind().equals("FF"));
    assertThat(tasks.get(2).duration()).isEqualTo(80);
    assertThat(tasks.get(3).isStanding()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "people | Person,Roles,From,Until/Ann,Dev,,2027-03-05/Ann,Dev,2027-03-01, | (C3) | end that one with the Until 2027-02-28",
        "tasks | Project,Task,Role,Hours/P,A,Dev or Tset,8 | (C2) | did you mean 'Test'",
        "settings | Setting,Value/Work days,Mon-Thu:10 | (B2) | set those to the longest day"
      })
  void badInputIsRefusedWithItsCellAndAMend(String sheet, String rows, String cell, String mend) {
    assertThatThrownBy(() -> read(sheet, rows))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cell, mend);
  }

  /** An earlier release passed these columns over, so a workbook that has them must open. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tasks | Project,Task,Role,Hours,Repeat/P,A,Dev,8,weekly | (E2) | give the task or its project a Deadline",
        "tasks | Project,Task,Role,Hours,Repeat/P,A,Dev,8,twice | (E2) | is not weekly, monthly or spread",
        "tasks | Project,Task,Role,Hours,Repeat,After,Deadline/P,A,Dev,8,,,/P,B,Dev,8,weekly,A,2027-03-01 | (E3) | empty After",
        "tasks | Project,Task,Role,Hours,Repeat,After,Deadline/P,A,Dev,8,weekly,,2027-03-01/P,B,Dev,8,,A, | (E2) | row 3 follows it",
        "tasks | Project,Task,Role,Hours,Duration/P,A,Dev,8,10 | (E2) | has no unit",
        "tasks | Project,Task,Role,Hours,Duration/P,A,Dev,80,1w | (E2) | the fastest team 10 work days",
        "people | Person,Roles,Holidays/Ann,Dev,25 | (C2) | is not a known country",
        "people | Person,Roles,Holidays/Ann,Dev,DE-XX | (C2) | choose from BB, BE",
        "people | Person,Roles,External/Ann,Dev,Acme Ltd | (C2) | neither yes nor no",
        "projects | Project,Start,Chance/P,2027-01-04,high | (C2) | is not a number",
        "projects | Project,Start,Price/P,2027-01-04,to be agreed | (C2) | is not a number"
      })
  void aBadCellOfANewColumnIsAWarningWithItsCellAndAMend(
      String sheet, String rows, String cell, String mend) throws Exception {
    assertThat(read(sheet, rows).projects()).hasSize(1);
    assertThat(notes)
        .anyMatch(note -> note.startsWith("Warning") && note.contains(cell) && note.contains(mend));
  }

  @Test
  void aGeneratedFirmHasItAllAndIsWrittenWhole() throws Exception {
    Portfolio firm =
        PortfolioGenerator.generate(
            new PortfolioGenerator.Options(30, 0, 1, 3, 0.3, 0.3, 0.3, 0.2, 0.4));
    EveryRule.andContractIsUsedBy(firm);
    PortfolioWriter.writeCsv(firm, dir.resolve("csv"));
    PortfolioWriter.writeWorkbook(firm, dir.resolve("firm.xlsx"));
    assertThat(PortfolioReader.read(dir.resolve("csv"))).isEqualTo(firm);
    assertThat(PortfolioReader.read(dir.resolve("firm.xlsx"))).isEqualTo(firm);
  }
}
