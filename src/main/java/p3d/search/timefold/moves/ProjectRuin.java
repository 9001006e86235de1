package p3d.search.timefold.moves;

import java.util.List;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;
import p3d.tuning.SearchSettings;

/**
 * Removes a project's tasks from one on, or all of them, and those of a few rival projects. It may
 * leave out a bid, or take one up.
 */
final class ProjectRuin implements Ruin {

  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Ripple ripple;
  private final Rivals rivals;
  private final SearchSettings.Ruin settings;
  private final Dice dice;

  ProjectRuin(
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
    graph = schedule.graph();
  }

  @Override
  public void ruin(ProjectNode project) {
    List<TaskNode> tasks = project.tasks();
    boolean planned = schedule.isPlanned(project);
    int first = !planned || dice.evenly() ? 0 : dice.below(tasks.size());
    if (planned && project.optional() && dice.rarely()) {
      ripple.leaveOut(project);
    } else {
      removeFrom(
          project,
          first == 0 ? -1 : tasks.get(first).index(),
          dice.mostly() ? -FAR : FAR * dice.share());
    }
    boolean single = dice.evenly();
    for (int count = 0;
        count < (single ? 2 : 1) * settings.rivals()
            && !tasks.isEmpty()
            && ((count == 0 || single) ? !dice.sometimes() : dice.sometimes());
        count++) {
      TaskNode rival = rivals.of(tasks.get(first + dice.below(tasks.size() - first)));
      if (rival == null) {
        continue;
      }
      ProjectNode other = graph.projectOf(rival);
      if (other.optional() && !planned && dice.evenly()) {
        ripple.leaveOut(other);
      } else if (single) {
        ripple.remove(rival, FAR * dice.share());
      } else {
        removeFrom(other, dice.evenly() ? -1 : rival.index(), FAR * dice.share());
      }
    }
  }

  private void removeFrom(ProjectNode project, int firstTask, double rank) {
    if (!schedule.committed(project.finish().index()).isPlaced()) {
      ripple.takeUp(project, rank);
      return;
    }
    for (int at = 0; at < project.nodes().size(); at++) {
      if (project.nodes().get(at).index() >= firstTask) {
        ripple.remove(project.nodes().get(at), rank);
      }
    }
  }
}
