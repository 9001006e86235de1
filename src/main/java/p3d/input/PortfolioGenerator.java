package p3d.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import p3d.input.generate.Contracts;
import p3d.input.generate.Deadlines;
import p3d.input.generate.Department;
import p3d.input.generate.Offices;
import p3d.input.generate.Projects;
import p3d.input.generate.Rules;
import p3d.input.generate.VariedFirm;
import p3d.model.Leave;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.text.Words;

/** Makes up a department and its projects. The same options give the same portfolio anywhere. */
public final class PortfolioGenerator {
  private static final double LEAST_LOAD = 0.05;
  private static final double MOST_LOAD = 8;

  /** About four years of work for each person, which leaves a plan well inside its 520 weeks. */
  private static final int MOST_PROJECTS_EACH = 20;

  /**
   * What to generate.
   *
   * @param people the head count; 0 derives it from the load, within 4 to 5,000
   * @param load estimated hours over those that the people get through in the 26 weeks in which
   *     projects start; used only when people is 0
   * @param leaveShare the share of people who take leave
   * @param deadlineShare the share of projects with a due date, a deadline and a priority
   * @param networkShare the share of projects whose tasks form a network instead of a chain
   * @param ruleShare the share of people and projects that get each of the other rules: own work
   *     days, half days, meetings, task dates and loads, links of every kind, team limits and late
   *     costs. Above 0, everyone has an office and a rate, managers may help, and small tasks are
   *     not padded
   * @param contractShare the share of people and projects that get each of these: terms that
   *     change, public holidays, standing work, durations, alternative roles, FF links and a
   *     chance. Half as many are subcontractors. Above 0, all have rates or prices, and clients
   */
  public record Options(
      int projects,
      int people,
      double load,
      long seed,
      double leaveShare,
      double deadlineShare,
      double networkShare,
      double ruleShare,
      double contractShare) {

    /**
     * Validates the options.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Options {
      requireWithin("projects", projects, 1, Limits.PROJECTS);
      requireWithin("people", people, 0, Limits.PEOPLE);
      if (people == 0) {
        requireWithin("load", load, LEAST_LOAD, MOST_LOAD);
      } else if (projects > people * MOST_PROJECTS_EACH) {
        int least = (projects + MOST_PROJECTS_EACH - 1) / MOST_PROJECTS_EACH;
        throw new IllegalArgumentException(
            Words.count(projects, "project") + " need at least " + Words.count(least, "person"));
      }
      requireWithin("the leave share", leaveShare, 0, 1);
      requireWithin("the deadline share", deadlineShare, 0, 1);
      requireWithin("the network share", networkShare, 0, 1);
      requireWithin("the rule share", ruleShare, 0, 1);
      requireWithin("the contract share", contractShare, 0, 1);
    }

    /** Takes a contract share of 0. */
    public Options(
        int projects,
        int people,
        double load,
        long seed,
        double leaveShare,
        double deadlineShare,
        double networkShare,
        double ruleShare) {
      this(projects, people, load, seed, leaveShare, deadlineShare, networkShare, ruleShare, 0);
    }

    /** Takes a rule share of 0. */
    public Options(
        int projects,
        int people,
        double load,
        long seed,
        double leaveShare,
        double deadlineShare,
        double networkShare) {
      this(projects, people, load, seed, leaveShare, deadlineShare, networkShare, 0);
    }

    private static void requireWithin(String what, double value, double least, double most) {
      if (!(value >= least && value <= most)) {
        throw new IllegalArgumentException(
            what + " must lie between " + Words.number(least) + " and " + Words.number(most));
      }
    }
  }

  private PortfolioGenerator() {}

  public static Portfolio generate(Options options) {
    // Each part has its own stream, so that changing one option leaves the other parts alone.
    Random seeds = new Random(options.seed());
    Random forProjects = new Random(seeds.nextLong());
    Random forPeople = new Random(seeds.nextLong());
    Random forDates = new Random(seeds.nextLong());
    Random forLeave = new Random(seeds.nextLong());
    Random forRules = new Random(seeds.nextLong());
    boolean twoRoleTasks = options.people() == 0 || Department.hasOneForEachRole(options.people());
    List<Project> projects =
        Projects.generate(options.projects(), options.networkShare(), twoRoleTasks, forProjects);
    List<Person> people =
        options.people() == 0
            ? Department.ableToDo(Projects.hours(projects) / options.load(), forPeople)
            : Department.ofSize(options.people(), forPeople);
    List<Leave> leave = new ArrayList<>(Department.leave(people, options.leaveShare(), forLeave));
    Settings.Builder settings = Settings.builder(Department.FIRST_DAY);
    if (options.ruleShare() == 0) {
      projects = Deadlines.add(projects, people, options.deadlineShare(), forDates);
    } else {
      people = Offices.staff(people, options.ruleShare(), forRules);
      leave.addAll(Offices.leave(people, options.ruleShare(), forRules));
      Rules rules = new Rules(options.ruleShare(), forRules);
      projects = rules.shape(projects, twoRoleTasks);
      projects =
          rules.date(Deadlines.add(projects, people, options.deadlineShare(), forDates), people);
      settings.managersMayHelp(true).padSmallTasks(false);
    }
    return sold(
        Portfolio.of(people, projects, leave, settings.build()),
        options,
        new Random(seeds.nextLong()));
  }

  private static Portfolio sold(Portfolio portfolio, Options options, Random random) {
    return options.contractShare() == 0
        ? portfolio
        : new Contracts(options.contractShare(), random).addTo(portfolio);
  }

  /**
   * Makes up a firm whose seed also decides its roles, people's further roles, its kinds of project
   * and how tight its dates are. The deadline share is that of projects with a due date. Every
   * project is a network, and each role has someone, whatever the head count.
   *
   * @throws IllegalArgumentException if the options have a network, rule or contract share
   */
  public static Portfolio generateVaried(Options options) {
    if (options.networkShare() > 0 || options.ruleShare() > 0 || options.contractShare() > 0) {
      throw new IllegalArgumentException("a varied firm takes no network, rule or contract share");
    }
    // Random's first numbers hardly differ between neighbouring seeds.
    Random random = new Random(new SplittableRandom(options.seed()).nextLong());
    VariedFirm firm = new VariedFirm(options.projects(), options.deadlineShare(), random);
    List<Person> people = firm.staff(options.people(), options.load());
    return Portfolio.of(
        people,
        firm.projects(),
        Department.leave(people, options.leaveShare(), random),
        Settings.builder(Department.FIRST_DAY).build());
  }
}
