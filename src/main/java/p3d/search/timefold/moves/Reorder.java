package p3d.search.timefold.moves;

import java.util.BitSet;
import java.util.List;
import p3d.construction.Drafter;
import p3d.construction.Guide;
import p3d.construction.PriorityRule;
import p3d.construction.RuleScheduler;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.placement.Estimates;
import p3d.placement.WorkingSchedule;
import p3d.search.timefold.model.Round;

/**
 * Varies the priority rule, and places all tasks from some clock on again. It costs time for each
 * task, but sets the shape of the whole plan, which small moves cannot.
 */
final class Reorder {

  private final Round round;
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Incumbent incumbent;
  private final Dice dice;
  private final RuleScheduler scheduler;
  private final BitSet wanted = new BitSet();

  Reorder(Round round, WorkingSchedule schedule, Incumbent incumbent, Dice dice) {
    this.round = round;
    this.schedule = schedule;
    this.incumbent = incumbent;
    this.dice = dice;
    graph = round.graph();
    scheduler = new RuleScheduler(schedule, round.estimates());
  }

  /** Changes the schedule, and returns the rule that it followed. */
  PriorityRule apply() {
    for (ProjectNode project : graph.projects()) {
      boolean planned = schedule.isPlanned(project);
      wanted.set(
          project.index(),
          !project.optional() || planned != (dice.below(2 * graph.projects().size()) == 0));
    }
    PriorityRule rule =
        round
            .rule()
            .orElseGet(
                () ->
                    PriorityRule.usual(
                        round.estimates(),
                        Drafter.plainGuides(round.estimates(), round.surrogate().targetClock())
                            .get(0)));
    do {
      rule = vary(rule);
    } while (dice.sometimes());
    int from = round.keptUntil();
    scheduler.placeFrom(
        from == 0
            ? 0
            : from
                + (int)
                    (Math.pow(dice.share(), 2)
                        * Math.max(0, round.surrogate().targetClock() - from)
                        / 2),
        rule,
        wanted);
    return rule;
  }

  /** The more projects there are, the less a change to one of them is worth a pass. */
  private PriorityRule vary(PriorityRule rule) {
    int count = graph.projects().size();
    Estimates estimates = round.estimates();
    double singly = estimates.settings().ruleSearch().evenProjects();
    if (dice.share() * (count + singly) < count + singly / 10) {
      List<Guide> guides = round.guides();
      return guides.size() > 1 && dice.rarely()
          ? rule.with(dice.any(guides), rule.dispatched())
          : rule.varied(estimates, dice.random);
    }
    int troubled = dice.sometimes() ? incumbent.anyTroubled(dice.random) : -1;
    ProjectNode project = graph.projects().get(troubled >= 0 ? troubled : dice.below(count));
    List<PersonNode> able = project.managers();
    if (able.size() > 1 && !rule.dispatched() && dice.sometimes()) {
      return rule.withManager(
          project.index(), dice.sometimes() ? PersonNode.NOBODY : dice.any(able).index());
    }
    double steps =
        dice.random.nextGaussian()
            * (rule.guide().end() - graph.now())
            * Math.pow(0.1, dice.share())
            / 3;
    return rule.withShift(project.index(), troubled >= 0 ? -Math.abs(steps) : steps);
  }
}
