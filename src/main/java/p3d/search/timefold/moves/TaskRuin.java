package p3d.search.timefold.moves;

import p3d.graph.ProjectNode;
import p3d.graph.TaskNode;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;
import p3d.tuning.SearchSettings;

/**
 * Removes one task and a few of its rivals. The tasks after them move only as the ripple reaches
 * them.
 */
final class TaskRuin implements Ruin {

  private final WorkingSchedule schedule;
  private final Ripple ripple;
  private final Rivals rivals;
  private final SearchSettings.Ruin settings;
  private final Dice dice;

  TaskRuin(
      WorkingSchedule schedule,
      Ripple ripple,
      Rivals rivals,
      SearchSettings.Ruin settings,
      Dice dice) {
    this.settings = settings;
    this.schedule = schedule;
    this.ripple = ripple;
    this.rivals = rivals;
    this.dice = dice;
  }

  @Override
  public void ruin(ProjectNode project) {
    TaskNode seed =
        dice.evenly()
            ? CriticalChain.pick(schedule, project, dice.random)
            : dice.any(project.tasks());

    ripple.remove(seed, dice.mostly() ? -FAR : FAR * dice.share());
    TaskNode last = seed;
    for (int count = 0;
        count < settings.rivals() && (count == 0 ? dice.mostly() : dice.chance(settings.oneMore()));
        count++) {
      TaskNode from = dice.sometimes() ? last : seed;
      TaskNode rival = rivals.of(from);
      rival = rival == null ? rivals.of(from) : rival;
      if (rival != null) {
        ripple.remove(rival, FAR * dice.share());
        last = rival;
      }
    }
  }
}
