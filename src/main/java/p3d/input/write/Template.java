package p3d.input.write;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import p3d.input.table.Column;
import p3d.input.table.Sheet;
import p3d.model.Holidays;
import p3d.model.Settings;

/** A small example that uses every sheet, for a new user to overwrite. */
public final class Template {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final String MANAGER = "Project manager";
  private static final String DESIGNER = "Designer";
  private static final String DEVELOPER = "Developer";
  private static final String TESTER = "Tester";

  private Template() {}

  public static Sheets sheets() {
    Sheets sheets = new Sheets();
    sheets.shown.putAll(
        Map.of(Sheet.PEOPLE, 4, Sheet.PROJECTS, 5, Sheet.TASKS, 5, Sheet.TYPES, 4, Sheet.LEAVE, 3));
    addPeople(sheets);
    addProjects(sheets);
    sheets.add(Sheet.TYPES, "Website", "Scope", MANAGER, 0.1);
    sheets.add(Sheet.TYPES, "Website", "Design", DESIGNER, 0.3);
    sheets.add(Sheet.TYPES, "Website", "Build", DEVELOPER, 0.5);
    sheets
        .add(Sheet.TYPES, "Website", "Test", TESTER, 0.1)
        .with(Column.AFTER, "Design; Build FF +1d");
    sheets.add(Sheet.TYPES, "Website", "Sign-off", null, null, 0).with(Column.DURATION, "3d");
    sheets.add(Sheet.LEAVE, null, day(0, 2));
    sheets.add(Sheet.LEAVE, "Person C", day(5, 0), day(5, 4));
    sheets.add(Sheet.LEAVE, "Person D", day(0, 0), day(12, 4), 4);
    sheets.add(Sheet.LEAVE, "South", day(6, 0));
    sheets.add(Sheet.LEAVE, "Person A; Person E", day(3, 4)).with(Column.HALF_DAY, "afternoon");
    sheets.add(Sheet.ACTUALS, "Person A", "Customer portal", "Scope", day(-3, 2), 4);
    sheets.add(Sheet.ACTUALS, "Person A", "Customer portal", "Scope", day(-3, 3), 2);
    sheets.add(Sheet.ACTUALS, "Person C", "Customer portal", "Screens", day(-3, 3), 6, DESIGNER);
    sheets.add(Sheet.HISTORY, "Earlier site", "Design", DESIGNER, 40, 44, "Website");
    sheets.add(Sheet.HISTORY, "Earlier site", "Build", DEVELOPER, 80, 110, "Website");
    sheets.add(Sheet.HISTORY, "Earlier site", "Test", TESTER, 16, 12, "Website");
    PortfolioRows.addSettings(
        sheets,
        Settings.builder(MONDAY).holidays(new Holidays("DE", new TreeMap<>())).build(),
        false);
    return sheets;
  }

  private static void addPeople(Sheets sheets) {
    sheets.add(Sheet.PEOPLE, "Person A", MANAGER, 1, 40, null, null, null, "North", 90, 140);
    sheets
        .add(
            Sheet.PEOPLE,
            "Person B",
            MANAGER + "; Designer:1.5",
            1,
            36,
            null,
            null,
            "Mon-Thu; Fri:4",
            "South",
            85,
            140)
        .with(Column.HOLIDAYS, "DE-BY");
    sheets.add(Sheet.PEOPLE, "Person C", DESIGNER, 1, 40, null, day(7, 6), null, "North", 70, 110);
    sheets.add(
        Sheet.PEOPLE, "Person C", DESIGNER, 1, 32, day(8, 0), null, "Mon-Thu", "North", 75, 110);
    sheets.add(Sheet.PEOPLE, "Person D", DEVELOPER, 1, 40, null, null, null, "North", 75, 120);
    sheets.add(
        Sheet.PEOPLE,
        "Person E",
        DEVELOPER + "; " + TESTER,
        1.5,
        40,
        day(2, 0),
        null,
        null,
        "South",
        50,
        80);
    sheets.add(
        Sheet.PEOPLE, "Person F", TESTER, 1, 20, null, day(25, 4), null, "South", 80, 100, "yes");
  }

  private static void addProjects(Sheets sheets) {
    String portal = "Customer portal";
    sheets
        .add(Sheet.PROJECTS, portal, MONDAY)
        .with(Column.DUE, day(8, 4))
        .with(Column.DEADLINE, day(12, 4))
        .with(Column.PRIORITY, 3)
        .with(Column.MANAGER, "Person A")
        .with(Column.LATE_COST, 2000)
        .with(Column.CLIENT, "Client A")
        .with(Column.PRICE, 45_000);
    sheets.add(Sheet.TASKS, portal, "Kick-off", MANAGER, 2).with(Column.TOGETHER, "yes");
    sheets.add(Sheet.TASKS, portal, "Kick-off", DESIGNER, 2);
    sheets.add(Sheet.TASKS, portal, "Scope", MANAGER, 24).with(Column.DEADLINE, day(3, 4));
    sheets
        .add(Sheet.TASKS, portal, "Screens", DESIGNER, 60)
        .with(Column.PEOPLE, "Person C")
        .with(Column.MAX_LOAD, 0.75);
    sheets
        .add(Sheet.TASKS, portal, "Back end", DEVELOPER, 100, "Scope SS +1d")
        .with(Column.LOW, 80)
        .with(Column.HIGH, 180)
        .with(Column.MAX_PEOPLE, 2);
    sheets.add(Sheet.TASKS, portal, "Integration", DEVELOPER, 40, "Screens; Back end");
    sheets.add(Sheet.TASKS, portal, "Integration", TESTER, 24);
    sheets
        .add(Sheet.TASKS, portal, "Launch", MANAGER, 8)
        .with(Column.LAG, 16)
        .with(Column.START, day(6, 1));
    sheets
        .add(
            Sheet.TASKS,
            portal,
            "Aftercare",
            DEVELOPER + " or " + TESTER,
            24,
            "Launch; Online shop > Design")
        .with(Column.DURATION, "2w");
    sheets
        .add(Sheet.PROJECTS, "Online shop", day(3, 0), "Website", 200)
        .with(Column.DUE, day(11, 4))
        .with(Column.EARLIEST_START, day(1, 0))
        .with(Column.MAX_PEOPLE, 5)
        .with(Column.CLIENT, "Client B")
        .with(Column.BILL_RATE, 115);
    sheets
        .add(Sheet.PROJECTS, "Event site", day(4, 0), "Website", 80)
        .with(Column.DEADLINE, day(14, 4))
        .with(Column.OPTIONAL, "yes")
        .with(Column.VALUE, 6000)
        .with(Column.AFTER, "Online shop")
        .with(Column.CLIENT, "Client B")
        .with(Column.PRICE, 12_000)
        .with(Column.CHANCE, 0.5);
    sheets
        .add(Sheet.PROJECTS, "Retainer", MONDAY)
        .with(Column.DEADLINE, day(12, 2))
        .with(Column.CLIENT, "Client A")
        .with(Column.PRICE, 2400);
    sheets.add(Sheet.TASKS, "Retainer", "Support", DEVELOPER, 20).with(Column.REPEAT, "monthly");
  }

  private static LocalDate day(int weeks, int days) {
    return MONDAY.plusWeeks(weeks).plusDays(days);
  }
}
