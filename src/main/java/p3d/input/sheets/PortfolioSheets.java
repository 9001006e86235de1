package p3d.input.sheets;

import java.time.LocalDate;
import java.util.List;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Setting;
import p3d.input.table.Sheet;
import p3d.input.text.PublicHolidays;
import p3d.model.Actual;
import p3d.model.Leave;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.text.Words;

/** Reads the sheets in the order in which they depend on each other. */
public final class PortfolioSheets {
  private PortfolioSheets() {}

  /** Returns the portfolio, or throws all faults that the book has. */
  public static Portfolio read(Book book) throws InputException {
    return book.additions().read(() -> portfolio(book));
  }

  private static Portfolio portfolio(Book book) throws InputException {
    SettingsSheet settingsSheet = new SettingsSheet(book);
    ThesisSheets thesis = book.hasThesisLayout() ? new ThesisSheets(book) : null;
    String usualRole = Settings.defaults(LocalDate.EPOCH).managerRole();
    Starts starts =
        thesis == null
            ? new Starts(book.table(Sheet.PROJECTS), Column.START)
            : new Starts(book.table(Sheet.PROYECTOS), Column.FECHA_INICIO);
    LocalDate planStart = settingsSheet.planStart(starts.earliest());
    PublicHolidays holidays = new PublicHolidays(planStart);
    Staff staff =
        thesis == null
            ? PeopleSheet.read(book.table(Sheet.PEOPLE), settingsSheet, holidays)
            : thesis.staff(settingsSheet.weekHours());
    Settings settings =
        settingsSheet.settings(
            planStart,
            settingsSheet.managerRole(
                staff, thesis == null ? usualRole : thesis.managerRole(usualRole)),
            holidays);
    starts.checkReach(settings.planStart(), settingsSheet.isSet(Setting.PLAN_START));
    List<Person> people = staff.list();
    Rounding rounding = new Rounding(people, settings);
    settingsSheet.noteRounding(settings, rounding);
    List<Project> projects =
        thesis == null
            ? new ProjectsSheet(book, staff, settings, rounding).read(starts)
            : thesis.projects(staff, starts);
    List<Leave> leave = LeaveSheet.read(book.table(Sheet.LEAVE), staff, rounding);
    if (thesis == null) {
      staff.checkUnusedRoles(settings.managerRole());
    }
    book.findings().throwFaults();
    settingsSheet.noteRemainingAsOf(settings, projects);
    List<Actual> actuals = Timesheets.read(book, people, projects, settings.planStart());
    Portfolio portfolio =
        new Portfolio(
            people,
            projects,
            leave,
            settings,
            thesis == null ? null : thesis.ids(),
            null,
            actuals,
            List.of(),
            HistorySheet.read(book.table(Sheet.HISTORY), staff));
    rounding.finish(portfolio);
    return portfolio;
  }

  /**
   * Returns the tasks that a type gives a project of some size; none for a type that the book does
   * not define.
   */
  public static List<Task> ofType(Book book, Portfolio read, String type, double hours) {
    if (book.hasThesisLayout()) {
      return List.of();
    }
    Staff staff =
        PeopleSheet.read(
            book.table(Sheet.PEOPLE),
            new SettingsSheet(book),
            new PublicHolidays(read.settings().planStart()));
    return new TypesSheet(
            book.table(Sheet.TYPES),
            staff,
            new TaskRows(staff, read.settings(), new Rounding(read.people(), read.settings())))
        .tasks(type, hours);
  }

  static void checkTaskCount(int tasks) throws InputException {
    if (tasks > Limits.TASKS) {
      throw new InputException(
          "The projects have more than "
              + Words.count(Limits.TASKS, "task")
              + ", which is the limit");
    }
  }
}
