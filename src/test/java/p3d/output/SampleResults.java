package p3d.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.planner.Engine;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;

/** Results built by hand for the tests of the file formats. */
public final class SampleResults {
  /** The Monday of 2026-W52, so week 2 is 2026-W53 and week 3 is 2027-W01. */
  public static final LocalDate MONDAY = LocalDate.of(2026, 12, 21);

  public static final String MANAGER = "Project manager";
  public static final String ENGINEER = "Engineer";
  public static final List<String> AWKWARD_NAMES =
      List.of(
          "=SUM(A1:A9)",
          "+1",
          "@home",
          "<b>R&D</b> ]]>",
          "../../up",
          "C:\\new\\table",
          "O'Neil, \"Jo\"; Jr",
          "_x0041_",
          "李雷",
          "مريم",
          "Ζωή " + "😀".repeat(45) + "x" + "😀".repeat(45));

  private static final SearchReport SEARCH =
      new SearchReport(Engine.AUTO, 1.40004, 1, 0, List.of(), List.of());

  private SampleResults() {}

  /**
   * A re-plan as of Wednesday of week 1. Portal starts early and ends late, Extra is left out, and
   * Zed, the project Old and the task Spike are no longer in the portfolio.
   */
  public static PlanResult replan() {
    List<Slot> fixed =
        List.of(
            new Slot("Ana", "Portal", "Design", MANAGER, day(0), 0, 8),
            new Slot("Zed", "Portal", "Spike", ENGINEER, day(0), 0, 8),
            new Slot("Ana", "Old", "Study", MANAGER, day(1), 0, 8),
            new Slot("Bo", "Portal", "Build", ENGINEER, day(1), 4, 8),
            new Slot("Bo", "Portal", "Build", ENGINEER, day(2), 0, 4));
    List<Slot> timetable = new ArrayList<>(fixed);
    timetable.add(new Slot("Bo", "Portal", "Build", ENGINEER, day(14), 0, 7.5));
    timetable.add(new Slot("Cy", "Portal", "Build", ENGINEER, day(14), 0, 8));
    timetable.add(new Slot("Ana", "Audit", "Review", MANAGER, day(15), 0, 8));
    timetable.add(new Slot("Bo", "Audit", "Report", ENGINEER, day(15), 4, 8));
    timetable.add(new Slot("Bo", "Audit", "Report", ENGINEER, day(16), 0, 4));
    Map<NeedId, Double> done =
        Map.of(
            new NeedId("Portal", "Design", MANAGER), 2.0,
            new NeedId("Portal", "Build", ENGINEER), 4.0);
    History history = new History(MONDAY, day(2), fixed, done, Set.of("Zed"), Map.of(), List.of());
    Map<String, Double> anasRoles = new TreeMap<>(Map.of(MANAGER, 1.0, ENGINEER, 1.5));
    List<Person> people =
        List.of(
            new Person("Ana", anasRoles, 40, null, null),
            new Person("Bo", Map.of(ENGINEER, 1.0), 37.5, null, null),
            new Person("Cy", Map.of(ENGINEER, 1.0), 8, null, null));
    List<Leave> leave = List.of(new Leave("Cy", day(7), day(11), null));
    Portfolio portfolio =
        Portfolio.of(people, projects(), leave, Settings.defaults(MONDAY)).withHistory(history);
    Plan plan =
        new Plan(MONDAY, Map.of("Portal", "Ana", "Audit", "Ana"), List.of("Extra"), timetable);
    Plan before = new Plan(MONDAY, Map.of("Portal", "Zed"), List.of(), fixed);
    PlanDiff changes = PlanDiff.between(before, plan, day(2));
    return new PlanResult(portfolio, plan, false, 2, "Engineer: 31.5 h of work.", changes, SEARCH);
  }

  /** Each name is a person, a role, a project and a task, with a day's work. */
  public static PlanResult named(List<String> names) {
    List<Person> people = new ArrayList<>();
    List<Project> projects = new ArrayList<>();
    List<Slot> slots = new ArrayList<>();
    for (String name : names) {
      people.add(new Person(name, Map.of(name, 1.0), 40, null, null));
      projects.add(Project.of(name, name, MONDAY, List.of(task(name, name, 8, 0))));
      slots.add(new Slot(name, name, name, name, MONDAY, 0, 8));
    }
    return of(Portfolio.of(people, projects, List.of(), Settings.defaults(MONDAY)), slots);
  }

  public static PlanResult of(Portfolio portfolio, List<Slot> slots) {
    Plan plan = new Plan(MONDAY, Map.of(), List.of(), slots);
    return new PlanResult(portfolio, plan, true, plan.makespanWeeks(), "", null, SEARCH);
  }

  /** One slot of Ana's on a day that is so many hours long. */
  public static PlanResult wholeDayOf(double dayHours) {
    Settings settings =
        new Settings(MONDAY, null, MANAGER, 4, 3, 8, dayHours, Set.of(DayOfWeek.MONDAY), false);
    Portfolio usual = named(List.of("Ana")).portfolio();
    return of(
        Portfolio.of(usual.people(), usual.projects(), List.of(), settings),
        List.of(new Slot("Ana", "Ana", "Ana", "Ana", MONDAY, 0, dayHours)));
  }

  /** Writes one format and returns its file or subfolder. */
  public static Path write(PlanResult result, Format format, Path folder) throws IOException {
    return new PlanWriter(folder, Set.of(format), List.of()).write(result).get(0);
  }

  public static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  public static LocalDate day(int sinceMonday) {
    return MONDAY.plusDays(sinceMonday);
  }

  private static List<Project> projects() {
    List<Task> portal =
        List.of(
            task("Design", MANAGER, 2, 0),
            task("Build", ENGINEER, 23.5, 4, "Design"),
            task("Launch", ENGINEER, 0, 8, "Build"));
    List<Task> audit =
        List.of(task("Review", MANAGER, 8, 0), task("Report", ENGINEER, 8, -4, "Review"));
    List<Task> extra = List.of(task("Build", ENGINEER, 400, 0));
    return List.of(
        new Project("Portal", "BI", day(2), MONDAY, day(8), null, 2, null, false, 1, portal),
        Project.of("Audit", "", day(15), audit),
        new Project("Extra", "AI", MONDAY, null, null, day(18), 1, null, true, 12.5, extra));
  }

  private static Task task(String name, String role, double hours, double lag, String... after) {
    return new Task(name, List.of(Need.of(role, hours)), List.of(after), lag, null);
  }
}
