package p3d.construction;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;
import p3d.placement.Preferences;
import p3d.tuning.SearchSettings;

/**
 * All that decides a pass over the tasks: the key of each, lowest first, and how teams are chosen.
 *
 * @param dispatched whether the {@link Dispatcher} makes the pass, and not the {@link
 *     ListScheduler}
 * @param weights one for each {@link Weight}
 * @param shifts by project, the steps added to its keys
 * @param managers by project, the manager to ask for
 */
@SuppressWarnings({
  "ArrayRecordComponent",
  "EnumOrdinal"
}) // Rules are never compared, and a search copies one in each move.
public record PriorityRule(
    Guide guide, boolean dispatched, double[] weights, double[] shifts, int[] managers) {

  /** A number of the rule. Times are in weeks. Those before {@link #FADE} may be negative. */
  public enum Weight {
    /** Added to a key for each factor of e in its project's size. */
    SMALL_FIRST,
    /** No key lies later than this before the latest start. */
    MARGIN,
    /** The same, where a due date or deadline is the limit. */
    DUE_MARGIN,
    /** How long before the guide's end a task counts as overdue. */
    EARLY_END,
    /** The time before the guide's end over which {@link #SMALL_FIRST} fades out. */
    FADE,
    /** How much of a task's tail comes off its project's limit to give its latest start. */
    STRETCH,
    /** Steps of delay that are worth one of work not wasted. */
    WASTE_PRICE,
    /** What an overdue step counts, beyond the delay itself. */
    OVERDUE_PRICE,
    /** What a step by which a team's mean start is later counts. */
    START_PRICE,
    /** How much speed counts in the shortlist for a team, beside being free soon. */
    SPEED,
    /**
     * What a step by which a task's key is later than the first's counts, where it would waste
     * less.
     */
    KEY_PRICE,
    /** Added to a key for each band of pace that lies between the task and the person. */
    BAND_GAP,
    /** See {@link Preferences#leastMerit}. */
    LEAST_MERIT
  }

  private static final Weight[] ALL = Weight.values();

  public static PriorityRule usual(Estimates estimates, Guide guide) {
    int[] managers = new int[estimates.graph().projects().size()];
    Arrays.fill(managers, PersonNode.NOBODY);
    return new PriorityRule(
        guide,
        false,
        Arrays.stream(ALL)
            .mapToDouble(weight -> usual(estimates.settings().rule(), weight))
            .toArray(),
        new double[managers.length],
        managers);
  }

  public double get(Weight weight) {
    return weights[weight.ordinal()];
  }

  public PriorityRule with(Weight weight, double value) {
    double[] changed = weights.clone();
    changed[weight.ordinal()] = value;
    return new PriorityRule(guide, dispatched, changed, shifts, managers);
  }

  public PriorityRule with(Guide other, boolean byDispatcher) {
    return new PriorityRule(other, byDispatcher, weights, shifts, managers);
  }

  public PriorityRule withShift(int project, double steps) {
    double[] changed = shifts.clone();
    changed[project] += steps;
    return new PriorityRule(guide, dispatched, weights, changed, managers);
  }

  public PriorityRule withManager(int project, int manager) {
    int[] changed = managers.clone();
    changed[project] = manager;
    return new PriorityRule(guide, dispatched, weights, shifts, changed);
  }

  /** Returns the rule with one weight changed at random. */
  public PriorityRule varied(Estimates estimates, RandomGenerator random) {
    Weight weight = ALL[random.nextInt(ALL.length)];
    double stride = estimates.settings().ruleSearch().stride() * (Math.abs(get(weight)) + 0.5);
    // The weights differ in how much they bear, so some steps are far smaller.
    double value =
        get(weight) + stride * Math.pow(0.2, random.nextDouble()) * random.nextGaussian();
    return with(weight, weight.compareTo(Weight.FADE) < 0 ? value : Math.abs(value));
  }

  private static double usual(SearchSettings.Rule rule, Weight weight) {
    return switch (weight) {
      case SMALL_FIRST -> rule.smallFirst();
      case MARGIN -> rule.margin();
      case DUE_MARGIN -> rule.dueMargin();
      case EARLY_END -> 0;
      case FADE -> rule.fade();
      case STRETCH -> rule.stretch();
      case WASTE_PRICE -> rule.wastePrice();
      case OVERDUE_PRICE -> rule.overduePrice();
      case START_PRICE -> rule.startPrice();
      case SPEED -> rule.speed();
      case KEY_PRICE -> rule.keyPrice();
      case BAND_GAP -> rule.bandGap();
      case LEAST_MERIT -> rule.leastMerit();
    };
  }

  /** Works out each task's key, and the clock after which its end is overdue. */
  void fill(Estimates estimates, double[] keys, double[] latestEnds) {
    TaskGraph graph = estimates.graph();
    int week = graph.weekSteps();
    double end = guide.end() - week * get(Weight.EARLY_END);
    double stretch = get(Weight.STRETCH);
    for (TaskNode task : graph.tasks()) {
      int index = task.index();
      ProjectNode project = graph.projectOf(task);
      double start = guide.starts()[index];
      double fade = Math.max(0, Math.min(1, (guide.end() - start) / (1 + week * get(Weight.FADE))));
      double guided =
          start + week * get(Weight.SMALL_FIRST) * estimates.relativeSize(project) * fade;
      double limit =
          Math.min(
              end - week * get(Weight.MARGIN),
              estimates.limit(index) - week * get(Weight.DUE_MARGIN));
      keys[index] =
          Math.min(guided, limit - stretch * estimates.tail(index)) + shifts[project.index()];
      latestEnds[index] =
          Math.min(end, estimates.limit(index))
              - stretch * (estimates.tail(index) - estimates.duration(index));
    }
  }
}
