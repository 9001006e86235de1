package p3d.output.html;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Need;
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

/** Small plans, built by hand. Week 1 is 2026-W52, so they run across a year with 53 weeks. */
final class Samples {
  static final LocalDate MONDAY = LocalDate.of(2026, 12, 21);
  static final String MANAGER = "Project manager";
  static final String DEVELOPER = "Developer";

  /** Each must stay plain text wherever it is used as a name. */
  static final List<String> AWKWARD_NAMES =
      List.of(
          "</script><script>document.title='ran'</script>",
          "<img src=x onerror=\"document.title='ran'\">",
          "<!--<script>",
          "</title></style>&amp; \"' \\u003c ${x}",
          "=SUM(A1:A9)",
          "__proto__",
          "مشروع البيانات",
          "数据平台",
          "🚀 Launch");

  private Samples() {}

  static LocalDate day(int daysAfterMonday) {
    return MONDAY.plusDays(daysAfterMonday);
  }

  /**
   * Atlas ends a week late, Beacon is brought forward and Comet is left out. Zoë is on leave on
   * Wednesday of week 2, Chen is on leave for all of week 1, and Dev has no work.
   */
  static PlanResult department() {
    List<Person> people =
        List.of(
            person("Ana", MANAGER, 40),
            person("Zoë", DEVELOPER, 40),
            person("Chen", DEVELOPER, 20),
            person("Dev", "Tester", 40));
    List<Task> atlas =
        List.of(
            task("Design", MANAGER, 6),
            task("Build", DEVELOPER, 24, "Design"),
            task("Sign-off", MANAGER, 0, "Build"));
    List<Task> beacon = List.of(task("Report", DEVELOPER, 7.5));
    List<Task> comet = List.of(task("Study", DEVELOPER, 300));
    List<Project> projects =
        List.of(
            new Project("Atlas", "AI", MONDAY, null, day(11), day(25), 1, null, false, 1, atlas),
            new Project("Beacon", "BI", day(14), day(7), null, null, 1, null, false, 1, beacon),
            new Project("Comet", "BI", MONDAY, null, null, day(4), 1, null, true, 2500, comet));
    List<Leave> leave =
        List.of(new Leave("Zoë", day(9), day(9), null), new Leave("Chen", day(0), day(4), null));
    List<Slot> slots =
        List.of(
            new Slot("Ana", "Atlas", "Design", MANAGER, day(0), 0, 8),
            new Slot("Zoë", "Atlas", "Build", DEVELOPER, day(7), 0, 8),
            new Slot("Zoë", "Atlas", "Build", DEVELOPER, day(8), 0, 2.5),
            new Slot("Zoë", "Beacon", "Report", DEVELOPER, day(8), 2.5, 8),
            new Slot("Zoë", "Beacon", "Report", DEVELOPER, day(10), 0, 2.5),
            new Slot("Chen", "Atlas", "Build", DEVELOPER, day(14), 0, 8),
            new Slot("Chen", "Atlas", "Build", DEVELOPER, day(15), 0, 5.5));
    return result(
        Portfolio.of(people, projects, leave, Settings.defaults(MONDAY)),
        new Plan(MONDAY, Map.of("Atlas", "Ana", "Beacon", "Ana"), List.of("Comet"), slots),
        null);
  }

  /**
   * The department, now starting in week 2, with past work by a leaver on a cancelled project and
   * task.
   */
  static PlanResult replanned() {
    PlanResult old = department();
    List<Slot> slots = new ArrayList<>(old.plan().timetable());
    slots.add(new Slot("Gus", "Dodo", "Survey", "Analyst", day(5), 0, 9));
    slots.add(new Slot("Ana", "Atlas", "Pitch", MANAGER, day(1), 0, 8));
    slots.add(new Slot("Ana", "Atlas", "Design", MANAGER, day(7), 0, 8));
    History history =
        new History(MONDAY, day(7), List.of(), Map.of(), Set.of("Gus"), Map.of(), List.of());
    PlanDiff changes =
        new PlanDiff(
            day(11),
            day(15),
            List.of(
                new PlanDiff.MovedFinish("Atlas", day(11), day(15)),
                new PlanDiff.MovedFinish("Dodo", day(9), null)),
            List.of(new PlanDiff.NewManager("Beacon", "Gus", "Ana")),
            List.of(new PlanDiff.ChangedWeeks("Chen", List.of(day(14)))));
    Plan plan = new Plan(MONDAY, old.plan().managers(), old.plan().leftOut(), slots);
    Portfolio before = old.portfolio();
    Portfolio now =
        Portfolio.of(before.people(), before.projects(), before.leave(), Settings.defaults(day(7)));
    return result(now.withHistory(history), plan, changes);
  }

  /** A late project and a task of it that fill the whole axis, and a short task. */
  static PlanResult longProject() {
    List<Task> tasks = List.of(task("Build", DEVELOPER, 16), task("Review", DEVELOPER, 8));
    Project project =
        new Project("Atlas", "", MONDAY, null, day(1), day(140), 1, null, false, 1, tasks);
    List<Slot> slots =
        List.of(
            new Slot("Ana", "Atlas", "Build", DEVELOPER, day(0), 0, 8),
            new Slot("Ana", "Atlas", "Review", DEVELOPER, day(1), 0, 8),
            new Slot("Ana", "Atlas", "Build", DEVELOPER, day(137), 0, 8));
    List<Person> people = List.of(person("Ana", DEVELOPER, 40));
    return result(
        Portfolio.of(people, List.of(project), List.of(), Settings.defaults(MONDAY)),
        new Plan(MONDAY, Map.of(), List.of(), slots),
        null);
  }

  static PlanResult empty() {
    return result(
        Portfolio.of(
            List.of(person("Ana", MANAGER, 40)), List.of(), List.of(), Settings.defaults(MONDAY)),
        new Plan(MONDAY, Map.of(), List.of(), List.of()),
        null);
  }

  /** Each name is that of a person, a role, a type, a task and a late project of one day. */
  static PlanResult named(List<String> names, int weeks) {
    List<Person> people = new ArrayList<>();
    List<Project> projects = new ArrayList<>();
    List<Slot> slots = new ArrayList<>();
    for (String name : names) {
      people.add(person(name, name, 40));
      projects.add(
          new Project(
              name,
              name,
              MONDAY,
              null,
              day(-1),
              null,
              1,
              null,
              false,
              1,
              List.of(task(name, name, 8))));
      slots.add(new Slot(name, name, name, name, MONDAY.plusWeeks(slots.size() % weeks), 0, 8));
    }
    return result(
        Portfolio.of(people, projects, List.of(), Settings.defaults(MONDAY)),
        new Plan(MONDAY, Map.of(), List.of(), slots),
        null);
  }

  private static Person person(String name, String role, double weeklyHours) {
    return new Person(name, Map.of(role, 1.0), weeklyHours, null, null);
  }

  private static Task task(String name, String role, double hours, String... after) {
    return new Task(name, List.of(Need.of(role, hours)), List.of(after), 0, null);
  }

  private static PlanResult result(Portfolio portfolio, Plan plan, PlanDiff changes) {
    SearchReport search = new SearchReport(Engine.AUTO, 1, 1, 0, List.of(), List.of());
    String bottleneck = portfolio.people().get(0).name() + " has the most work.";
    return new PlanResult(portfolio, plan, false, 2, bottleneck, changes, search);
  }

  /** Returns a plan of so many projects of one hour, in one week and one role. */
  static PlanResult many(int count) {
    List<Person> people =
        IntStream.rangeClosed(0, count / 40).mapToObj(at -> person("P" + at, "Dev", 40)).toList();
    List<Project> projects =
        IntStream.range(0, count)
            .mapToObj(at -> Project.builder("N" + at, MONDAY, List.of(task("T", "Dev", 1))).build())
            .toList();
    List<Slot> slots =
        IntStream.range(0, count)
            .mapToObj(
                at ->
                    new Slot(
                        "P" + at / 40,
                        "N" + at,
                        "T",
                        "Dev",
                        MONDAY.plusDays(at % 40 / 8),
                        at % 8,
                        at % 8 + 1))
            .toList();
    return result(
        Portfolio.of(people, projects, List.of(), Settings.defaults(MONDAY)),
        new Plan(MONDAY, Map.of(), List.of(), slots),
        null);
  }
}
