package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.model.Actual;
import p3d.model.Portfolio;
import p3d.model.text.Notes;
import p3d.model.text.Words;

/** Timesheets as time trackers export them. */
class TimesheetsTest {
  private static final String OWN = "Person,Project,Task,Date,Hours";
  private static final String TIMER = "User,Project,Task,Description,Start date,Duration";
  private static final String TEMPO =
      "Issue Key,Issue summary,Hours,Work date,Username,Full name,Activity Name,Project Key,Project Name,Work Description,Parent Key,Billed Hours";

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder =
        new Folder(path)
            .with("people", "Person,Roles", "Inés Roca,Developer", "Dev,Developer")
            .with("projects", "Project,Start", "P1,2027-01-04", "Checkout,2027-01-04")
            .with(
                "tasks",
                "Project,Task,Role,Hours",
                "P1,Build,Developer,40",
                "P1,Ship,Developer,8",
                "Checkout,WEB-7 Pay by card,Developer,40");
  }

  private List<String> rows() throws InputException {
    folder.notes.clear();
    return rows(folder.read());
  }

  private static List<String> rows(Portfolio portfolio) {
    return portfolio.actuals().stream()
        .map(
            row ->
                String.join(
                    ", ",
                    row.person(),
                    row.project(),
                    row.task(),
                    row.date().toString(),
                    Words.number(row.hours())))
        .toList();
  }

  private List<String> days() throws InputException {
    return rows().stream().map(row -> row.split(", ", -1)[3]).toList();
  }

  private List<String> warnings() {
    return Notes.warningsIn(folder.notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      harvest_time_report | Date,Client,Project,Project Code,Task,Notes,Hours,Hours Rounded,Billable?,First Name,Last Name,Roles,Employee?,Cost Rate | 2027-03-15,C,P1,,Build,Menu,1.25,1.5,Yes,Inés,Roca,Web,Yes,"1,000.0"
      actuals | Date;Client;Project;Project Code;Task;Hours;First name;Last name;Employee | 15.03.2027;C;The portal;P1;Build;1,250;Ines;Roca;Yes
      Toggl_time_entries | User,Email,Client,Project,Task,Description,Billable,Start date,Start time,End date,End time,Duration,Tags,Amount () | iroca,ines.roca@firm.example,C,P1,Build,Menu,No,2027-03-15,23:00:00,2027-03-16,00:15:00,01:15:00,,
      report | "Description","Duration","Member","Email","Project","Tags","Start date","Start time","Stop date","Stop time" | "build","1:15:00","Roca, Inés","-","P1","-","2027-03-15","09:00:00","2027-03-15","10:15:00"
      export | Project,Client,Description,Task,User,Group,Email,Tags,Billable,Start Date,Start Time,End Date,End Time,Duration (h),Duration (decimal),Billable Rate (USD) | P1,C,Menu,Build,Inés Roca,,,,Yes,03/15/2027,09:00:00 AM,03/15/2027,10:15:00 AM,01:15:00,1.25,0.00
      actuals | Project,Task,User,Start Date,Duration (decimal) | P1,Build,Inés Roca,15/03/2027,"1,25"
      march | Issue Key,Issue summary,Hours,Work date,Username,Full name,Activity Name,Project Name,Billed Hours | X-1,Build,1.25,2027-3-15 14:30,u17,Inés Roca,P1,P1,2
      actuals | Work Item Key,Work Item summary,Logged Hours,Work date,Full name,Project Name,Billable Hours | X-1,Build,1.25,15/Mar/27 2:30 PM,Inés Roca,P1,2
      """)
  void eachLayoutGivesTheSameRow(String file, String header, String row) throws InputException {
    folder.with(file, header, row);
    assertThat(rows()).containsExactly("Inés Roca, P1, Build, 2027-03-15, 1.25");
    assertThat(warnings()).isEmpty();
    assertThat(folder.notes).hasSizeLessThan(4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWorkbookMayHoldTheExportUnderItsOwnName(boolean xlsx) throws Exception {
    ScriptedBook book =
        new ScriptedBook(xlsx)
            .row("Actuals", OWN.split(",", -1))
            .row("Rates", "Role", "Rate")
            .row("Detailed", "Detailed report")
            .row("Detailed", TIMER.split(",", -1))
            .row("Detailed", "Dev", "P1", "Build")
            .row("Detailed", "", "Total");
    book.cell("Detailed!E3", "m/d/yy h:mm").setCellValue(46461.5);
    book.cell("Detailed!F3", "[h]:mm:ss").setCellValue(1.5 / 24);
    book.cell("Detailed!F4", "[h]:mm:ss").setCellValue(1.5 / 24);

    assertThat(rows(PortfolioReader.read(book.saveIn(folder.path), folder.notes::add)))
        .containsExactly("Dev, P1, Build, 2027-03-15, 1.5");
    assertThat(warnings()).isEmpty();
    assertThat(folder.notes).contains("Sheet 'Rates' is passed over");
  }

  @Test
  void anExportMayBePastedBelowTheTemplatesHeader() throws InputException {
    folder.with("actuals", OWN + ",Role", TIMER, "Dev,P1,Build,,2027-03-15,2:00");
    assertThat(rows()).containsExactly("Dev, P1, Build, 2027-03-15, 2");
  }

  @ParameterizedTest
  @CsvSource({
    "0:20:30, 1230",
    "45m, 2700",
    "1h 5m, 3900",
    "1h 5m 30s, 3930",
    "47:06 min, 2826",
    "12 sec, 12",
    "1:30:00 h, 5400",
    "1d 2h, 36000",
    "1.125, 4050"
  })
  void aDurationHasManySpellings(String text, double seconds) throws InputException {
    folder.with("actuals", TIMER, "Dev,P1,Build,,2027-03-15," + text);
    assertThat(folder.read().actuals().get(0).hours() * 3600).isCloseTo(seconds, within(1e-6));
  }

  @Test
  void anIssueIsFoundByItsKeyWhateverItsProjectAndSummary() throws InputException {
    folder.with(
        "worklogs",
        TEMPO,
        "WEB-7,Card payments,1,2027-03-15 09:00,u1,Dev,Web,WEB,Web,Form,,1",
        "WEB-8,A sub-task,2,2027-03-16 09:00,u1,Dev,Web,WEB,Web,Form,WEB-7,2",
        "WEB-70,Other,3,2027-03-17 09:00,u1,Dev,Web,WEB,Web,WEB-7 again,,3");
    folder.with("actuals", TIMER, "Dev,,,WEB-7: review,2027-03-18,4");
    assertThat(rows())
        .containsExactlyInAnyOrder(
            "Dev, Checkout, WEB-7 Pay by card, 2027-03-15, 1",
            "Dev, Checkout, WEB-7 Pay by card, 2027-03-16, 2",
            "Dev, Web, WEB-70 Other, 2027-03-17, 3",
            "Dev, Checkout, WEB-7 Pay by card, 2027-03-18, 4");
  }

  @Test
  void entriesWithNoProjectOrTask() throws Exception {
    folder.with(
        "actuals",
        TIMER,
        "Dev,-,-,Mail,2027-03-15,1",
        "Dev,Office,,Mail,2027-03-15,2",
        "Dev,P1,,Odds and ends,2027-03-15,3",
        "Dev,Checkout,(Without task),Odds and ends,2027-03-15,4");
    List<String> rows = rows();
    assertThat(rows)
        .containsExactly(
            "Dev, (no project), (no task), 2027-03-15, 1",
            "Dev, Office, (no task), 2027-03-15, 2",
            "Dev, Checkout, WEB-7 Pay by card, 2027-03-15, 4");
    assertThat(folder.notes).anyMatch(note -> note.contains("no task are passed over: P1 (3 h)"));
    Path copy = folder.path.resolve("copy");
    PortfolioWriter.writeCsv(folder.read(), copy);
    assertThat(rows(PortfolioReader.read(copy))).isEqualTo(rows);
  }

  @Test
  void anExportsOwnDatesOutrankTheWorkbooksOrder() throws InputException {
    folder.with("settings", "Setting,Value", "Date order,DMY");
    folder.with("actuals", TIMER, "Dev,P1,Build,,03/01/2027,1", "Dev,P1,Build,,03/15/2027,1");
    assertThat(days()).containsExactly("2027-03-01", "2027-03-15");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void aMonthsFirstDaysAreTakenAsARunWithAWarning() throws InputException {
    folder.with(
        "actuals",
        TIMER,
        "Dev,P1,Build,,03/01/2027,1",
        "Dev,P1,Build,,03/02/2027,1",
        "Dev,P1,Build,,03/04/2027,1");
    assertThat(days()).containsExactly("2027-03-01", "2027-03-02", "2027-03-04");
    assertThat(warnings()).singleElement().asString().contains("taken as MDY", "Date order");
    folder.with("settings", "Setting,Value", "Date order,MDY");
    assertThat(days()).startsWith("2027-03-01");
    assertThat(warnings()).isEmpty();
    folder.with("settings", "Setting,Value", "Date order,DMY");
    assertThat(days()).startsWith("2027-01-03");
    assertThat(warnings()).singleElement().asString().contains("lie a month apart");
  }

  @Test
  void thePeriodInAFilesNameShowsTheOrder() throws InputException {
    folder.with("Clockify_01_03_2027-14_03_2027", TIMER, "Dev,P1,Build,,02/03/2027,1");
    assertThat(days()).containsExactly("2027-03-02");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void whatASpreadsheetHasMangledGetsAWarning() throws Exception {
    ScriptedBook book =
        new ScriptedBook(true)
            .row("Actuals", TIMER.split(",", -1))
            .row("Actuals", "Dev", "P1", "Build")
            .row("Actuals", "Dev", "P1", "Build", "", "03/15/2027", "1:00");
    book.cell("Actuals!E2", "d/m/yy").setCellValue(LocalDate.of(2027, 12, 3));
    book.cell("Actuals!F2", "General").setCellValue(8.0 / 24);
    PortfolioReader.read(book.saveIn(folder.path), folder.notes::add);
    assertThat(warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("swapped their day and month"),
            warning -> assertThat(warning).contains("(F2)", "share of a day, 8 h"));
  }

  @Test
  void anExportSettlesAnotherSheetsDateOnlyWithAWarning() throws InputException {
    folder.with("projects", "Project,Start,Due", "P1,2027-01-04,12/03/2027", "Checkout,2027-01-04");
    folder.with("actuals", TIMER, "Dev,P1,Build,,03/15/2027,1");
    assertThat(folder.read().projects().get(0).due()).isEqualTo("2027-12-03");
    assertThat(warnings()).singleElement().asString().contains("Due (C2)", "two ways");
  }

  @Test
  void aNegativeRowComesOffItsOwnDayAndThenTheDaysBefore() throws InputException {
    folder.with(
        "actuals",
        OWN,
        "dev,P1,build,2027-03-16,-6:30",
        "Dev,P1,Build,2027-03-15,8",
        "Dev,P1,Build,2027-03-16,4",
        "Dev,P1,Build,2027-03-17,8",
        "Dev,P1,Ship,2027-03-16,8");
    assertThat(folder.read().actuals())
        .extracting(Actual::hours)
        .containsExactly(5.5, 0.0, 8.0, 8.0);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void aNegativeRowWithNothingToCorrectReportsNoWeek() throws InputException {
    folder.with("actuals", OWN, "Dev,P1,Build,2027-03-19,8", "Dev,P1,Build,2027-03-22,-2");
    assertThat(rows()).containsExactly("Dev, P1, Build, 2027-03-19, 8");
    assertThat(warnings()).singleElement().asString().contains("(E3)", "2 h of it are passed over");
  }

  @Test
  void overlappingExportsCountEachDayOnce() throws InputException {
    String monday = "Dev,P1,Build,,2027-03-15,2";
    folder.with("week a", TIMER, monday, monday, "Dev,P1,Build,,2027-03-16,5");
    folder.with(
        "week b",
        TIMER,
        monday,
        monday,
        "Dev,P1,Build,,2027-03-16,6",
        "Dev,P1,Build,,2027-03-17,7");
    folder.with("actuals", OWN, "Dev,P1,Build,2027-03-17,-1");
    folder.with("actuals old", OWN, "Dev,P1,Build,2027-03-18,8");
    assertThat(folder.read().actuals())
        .extracting(Actual::hours)
        .containsExactly(2.0, 2.0, 6.0, 6.0);
    assertThat(warnings()).singleElement().asString().contains("Dev on 2027-03-16 (week b.csv)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      actuals.csv | Person,Project,Task,Date,Hours | Zoe,P1,Build,2027-03-15,8 | no row counts
      actuals.csv | Person,Project,Task,Date,Hours | Dev,Portal,Build,2027-03-15,8 | no row counts
      actuals.csv | Person,Project,Task,Date,Hours | Dev,P1,Build,03/04/2027,8 | none can be read
      actuals.csv | User,Project,Description,Start date,Duration | Dev,P1,Menu,2027-03-15,8 | no row counts
      actuals.csv | Wer,Projekt,Datum,Dauer | Dev,P1,2027-03-15,8 | The sheet is passed over
      actuals 2027.csv | Person,Project,Task,Date,Hours | Dev,P1,Build,2027-03-15,8 | did you mean
      Clockify_Summary.csv | Project,Client,Time (h) | P1,C,8:00 | the detailed report
      harvest_time_report.xlsx | PK | PK | as CSV
      """)
  void aTimesheetOfWhichNoRowCountsGetsAWarning(
      String file, String header, String row, String cause) throws Exception {
    Files.writeString(folder.path.resolve(file), header + "\n" + row + "\n");
    folder.read();
    assertThat(warnings()).anyMatch(warning -> warning.contains(file) && warning.contains(cause));
  }
}
