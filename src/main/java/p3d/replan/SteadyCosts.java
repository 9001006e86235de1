package p3d.replan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import p3d.graph.Bits;
import p3d.graph.Costs;
import p3d.graph.FormerPlan;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.search.timefold.model.ChangePrices;

/**
 * The one weighted cost of a steady re-plan, term by term. Only a project that the news could help
 * gains by ending before its former finish; else any news would be an excuse to improve the whole
 * plan.
 */
public final class SteadyCosts implements ChangePrices {

  /** Keeps the sum over the largest portfolio within 64 bits. */
  private static final double MOST = 1e10;

  private final TaskGraph graph;
  private final FormerPlan former;
  private final SteadyPrices prices;
  private final Level front;
  private final double firmness;
  private final Allowance allowance;

  private final boolean hoursAreFreed;
  private final double stepsPerHour;

  private final double[] stepPrices = new double[Limits.WEEKS];
  private final long[] formerTidiness;

  private final double middlingPriority;
  private final double valuePrice;
  private final double externalPrice;
  private final int formerWeeks;

  // By project.
  private final boolean[] mayGain;
  private final boolean[] isFarOff;
  private final int[] slipsAfter;

  /**
   * @param front the objective's front level
   * @param firmness multiplies the price of a missed deadline
   */
  public SteadyCosts(
      Estimates estimates, FormerPlan former, News news, Level front, double firmness) {
    this.firmness = firmness;
    hoursAreFreed = news.freesHours();
    graph = estimates.graph();
    this.former = former;
    this.front = front;
    prices = SteadyPrices.USUAL;
    stepsPerHour = graph.calendar().stepsPerHour();
    int firstWeek =
        graph.calendar().clockAt(Objects.requireNonNull(graph.portfolio().history()).asOf())
            / graph.weekSteps();

    allowance = new Allowance(graph, former, news);
    Arrays.setAll(
        stepPrices,
        week ->
            (week <= firstWeek
                    ? 1
                    : Math.max(
                        prices.leastHour(),
                        prices.nextWeek() * Math.pow(prices.weeklyDecay(), week - firstWeek - 1)))
                / stepsPerHour);
    formerTidiness =
        graph.tasks().stream()
            .mapToLong(task -> Costs.tidiness(graph, task, former.placement(task)))
            .toArray();

    List<ProjectNode> projects = graph.projects();
    middlingPriority =
        projects.stream()
            .mapToLong(ProjectNode::priority)
            .filter(priority -> priority > 0)
            .sorted()
            .skip(Math.max(0, projects.size() - 1) / 2)
            .findFirst()
            .orElse(ProjectNode.THOUSANDTHS);
    valuePrice =
        graph.hasLateCosts()
            ? prices.meanLateCost() / mean(ProjectNode::lateCost)
            : prices.meanBid() / mean(project -> project.optional() ? worth(project) : 0);
    externalPrice =
        front == Level.MARGIN && graph.hasBids()
            ? valuePrice
            : prices.externalHour()
                / ProjectNode.THOUSANDTHS
                / graph.people().stream()
                    .mapToDouble(person -> person.externalRate(firstWeek))
                    .filter(rate -> rate > 0)
                    .average()
                    .orElse(1);
    formerWeeks =
        projects.stream()
            .mapToInt(project -> graph.weeksUntil(former.finish(project)))
            .max()
            .orElse(0);

    mayGain = new boolean[projects.size()];
    slipsAfter = new int[projects.size()];
    isFarOff = new boolean[projects.size()];
    int far = (firstWeek + SteadyPrices.NEAR_WEEKS) * graph.weekSteps();
    for (ProjectNode project : projects) {
      isFarOff[project.index()] =
          news.freesHours()
              && project.fixedEnd() == 0
              && project.tasks().stream().allMatch(task -> former.placement(task).start() >= far);
      mayGain[project.index()] =
          news.freesHours()
              || news.projects().contains(project.name())
              || (!former.has(project) && !project.optional() && !project.tasks().isEmpty());
      slipsAfter[project.index()] =
          !former.has(project)
              ? Limits.WEEKS
              : IntStream.of(
                      graph.weeksUntil(former.finish(project)) + ownDelay(project),
                      graph.weeksUntil(estimates.earliest().finish(project)),
                      project.due() == TaskGraph.NEVER ? 0 : graph.weeksUntil(project.due()))
                  .max()
                  .orElseThrow();
    }
  }

  @Override
  public FormerPlan former() {
    return former;
  }

  /** Returns whether the news frees no hours and brings no project. */
  boolean isOfSmallNews() {
    return allowance.binds();
  }

  /**
   * Returns whether a project gains by ending sooner than it was to, or a bid by being taken up.
   */
  public boolean mayGain(ProjectNode project) {
    return mayGain[project.index()];
  }

  @Override
  public long moves(TaskNode task, Placement placement) {
    Placement was = former.placement(task);
    if (task.isMilestone() || placement.equals(was)) {
      return 0;
    }
    double price = was.isPlaced() ? prices.task() : 0;
    boolean sooner = hoursAreFreed && placement.isPlaced() && placement.end() < was.end();
    for (int at = 0; at < was.size(); at++) {
      int same = placement.bookingOf(was.person(at), was.week(at));
      int kept = same < 0 ? 0 : Math.min(was.steps(at), placement.steps(same));
      int unmoved = 0;
      for (int word = 0; same >= 0 && word < Bits.words(graph.weekSteps()); word++) {
        unmoved += Long.bitCount(was.bits(at, word) & placement.bits(same, word));
      }
      double share = sooner && placement.has(was.person(at)) ? prices.broughtForward() : 1;
      price +=
          stepPrices[was.week(at)]
              * (share * (was.steps(at) - kept) + prices.shuffled() * (kept - unmoved));
    }
    for (int at = 0; was.isPlaced() && at < placement.size(); at++) {
      price +=
          placement.joinsAt(at) && Costs.changeByJoining(task.past(), placement.person(at)) > 0
              ? prices.member()
              : 0;
    }
    return scaled(
        price
            + prices.tidiness()
                * Math.max(
                    0, Costs.tidiness(graph, task, placement) - formerTidiness[task.index()]));
  }

  @Override
  public long nearSteps(TaskNode task, Placement placement) {
    return allowance.nearSteps(task, placement);
  }

  @Override
  public long beyondAllowance(long nearSteps) {
    return scaled(prices.beyondAllowance() * allowance.beyond(nearSteps) / stepsPerHour);
  }

  @Override
  public long external(TaskNode task, Placement placement) {
    ProjectNode project = graph.projectOf(task);
    Level level = project.stakes().externalLevel();
    long cost = Costs.external(level, graph, task, placement);
    return scaled(
        externalPrice
            * (double)
                (mayGain(project)
                    ? cost
                    : Math.max(cost, Costs.external(level, graph, task, former.placement(task)))));
  }

  @Override
  public long manager(ProjectNode project, Placement[] placements) {
    return project.formerManager() != PersonNode.NOBODY
            && former.has(project)
            && project.manager(placements) != project.formerManager()
        ? scaled(isFarOff[project.index()] ? prices.farManager() : prices.manager())
        : 0;
  }

  @Override
  public long overrun(TaskNode task, Placement placement) {
    int steps = Costs.overrun(task, placement);
    return steps == 0
        ? 0
        : scaled(
            firmness
                * prices.overrun()
                * (prices.threshold() + (double) steps / graph.weekSteps()));
  }

  @Override
  public long lateness(ProjectNode project, Placement ofEnd) {
    int end =
        mayGain(project) ? project.end(ofEnd) : Math.max(former.end(project), project.end(ofEnd));
    double week =
        project.priority() / middlingPriority * price(Level.LATENESS, prices.lateWeek())
            + valuePrice * (double) project.lateCost();
    // Where there are subcontractors they are the margin, and must not be booked to keep one.
    return !ofEnd.isPlaced() || end == 0
        ? 0
        : scaled(
            (weeks(end - project.due())
                    + (graph.hasExternals() ? 0 : prices.marginShare() * marginUsed(project, end)))
                * yielding(project, week, prices.tentativeWeek()));
  }

  /** A tentative project never costs as much as a late week of a signed one. */
  private static double yielding(ProjectNode project, double price, double most) {
    return project.input().isTentative() ? most * price / (price + most) : price;
  }

  private long worth(ProjectNode project) {
    return front == Level.MARGIN ? project.stakes().earnings() : project.value();
  }

  @Override
  public long finish(ProjectNode project, Placement finish) {
    if (!finish.isPlaced()) {
      return !project.optional()
          ? scaled(MOST)
          : former.has(project) || mayGain(project)
              ? scaled(
                  yielding(
                      project,
                      (former.has(project) ? prices.droppedBid() : 0)
                          + valuePrice * (double) worth(project),
                      prices.tentativeBid()))
              : 0;
    }
    int end =
        mayGain(project)
            ? project.finish(finish)
            : Math.max(former.finish(project), project.finish(finish));
    double priority =
        yielding(project, project.priority() / middlingPriority, prices.tentativeShare());

    double slip =
        project.input().isTentative()
            ? 0
            : weeks(end - slipsAfter[project.index()] * graph.weekSteps());
    return scaled(
        weeks(end) * priority * price(Level.FLOW, prices.flowWeek())
            + (front == Level.MAKESPAN
                ? prices.lateWeek() * weeks(end - (formerWeeks - 1) * graph.weekSteps())
                : 0)
            + prices.slip() * slip * Math.min(slip, prices.steepestSlip())
            + (allowance.binds()
                ? prices.beyondGrace() * Math.max(0, slip - prices.graceWeeks())
                : 0));
  }

  /** Adds up the terms of one project, without the allowance. */
  public long of(ProjectNode project, Placement[] placements) {
    long sum =
        finish(project, placements[project.finish().index()])
            + lateness(project, placements[project.end().index()])
            + manager(project, placements);
    for (TaskNode task : project.nodes()) {
      Placement own = placements[task.index()];
      sum +=
          moves(task, own) + overrun(task, own) + (graph.hasExternals() ? external(task, own) : 0);
    }
    return sum;
  }

  @Override
  public long total(Schedule schedule) {
    Placement[] placements = schedule.placements();
    return graph.projects().stream().mapToLong(project -> of(project, placements)).sum()
        + beyondAllowance(
            graph.tasks().stream()
                .mapToLong(task -> nearSteps(task, schedule.placement(task)))
                .sum());
  }

  /**
   * Returns the weeks that a project uses of the margin before its Due, where overruns soon make it
   * late.
   */
  private double marginUsed(ProjectNode project, int end) {
    double before = (double) (project.due() - end) / graph.weekSteps();
    return Math.max(0, prices.marginWeeks() - Math.max(0, before));
  }

  /**
   * Counts begun weeks, less a little for each hour left in the last, which gives the search a
   * slope.
   */
  private double weeks(int steps) {
    return steps <= 0 ? 0 : 0.8 * graph.weeksUntil(steps) + 0.2 * steps / graph.weekSteps();
  }

  private double price(Level level, double usual) {
    return level == front ? prices.front() * usual : usual;
  }

  /**
   * Returns the whole weeks that a project needs more, by its own growth, absences and later start.
   */
  private int ownDelay(ProjectNode project) {
    double steps = 0;
    int held = 0;
    for (TaskNode task : project.tasks()) {
      Placement was = former.placement(task);
      steps += former.missingWork(task) / Math.max(1, was.people().cardinality());
      held = Math.max(held, task.release() - was.start());
    }
    return (int) (Math.max(steps, held) / graph.weekSteps());
  }

  private double mean(ToLongFunction<ProjectNode> figure) {
    return graph.projects().stream().mapToLong(figure).filter(each -> each > 0).average().orElse(1);
  }

  private static long scaled(double price) {
    return Math.round(UNIT * Math.min(MOST, price));
  }
}
