package p3d.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.Level;
import p3d.model.Project;

/**
 * A project.
 *
 * @param optional whether it may be left out, which it may not if it is already done, or followed
 *     by one that may not
 * @param tasks those with work left, in an order that keeps the links
 * @param nodes these and its milestones, in such an order, with {@code finish} last
 * @param finish a milestone at the end of its tasks, which is placed only if the project is planned
 * @param end a milestone after its work and its milestones; {@code finish} itself where none can
 *     lie later
 * @param managers who may manage it; empty when the rule is off or the pins conflict
 * @param formerManager its manager in the earlier plan, or {@link PersonNode#NOBODY}
 * @param due the clock after which it is late
 * @param wantedStart the clock at its Start, before which work counts as brought forward
 * @param fixedEnd the clock at the end of its fixed work, or 0
 * @param settledEnd the same with the milestones that wait for no open work
 */
public record ProjectNode(
    int index,
    Project input,
    boolean optional,
    List<TaskNode> tasks,
    List<TaskNode> nodes,
    TaskNode finish,
    TaskNode end,
    List<PersonNode> managers,
    int formerManager,
    TeamLimit team,
    int due,
    int wantedStart,
    int fixedEnd,
    int settledEnd,
    Stakes stakes) {

  /** What a priority or value of 1 counts as. */
  public static final int THOUSANDTHS = 1000;

  public String name() {
    return input.name();
  }

  /** Returns it in thousandths, like the value and the late cost. */
  public long priority() {
    return stakes.priority();
  }

  public long value() {
    return stakes.value();
  }

  public long lateCost() {
    return stakes.lateCost();
  }

  /** Returns false if pins or past work tie two managers to it. */
  public boolean canBeManaged(TaskGraph graph) {
    return !managers.isEmpty() || graph.managers().isEmpty();
  }

  /** Returns the clock by which it must end. */
  public int deadline() {
    return finish.deadline();
  }

  /** Returns the clock at the end of its work, fixed work included, or 0 if it is left out. */
  public int finish(Placement ofFinish) {
    return ofFinish.isPlaced() ? Math.max(fixedEnd, ofFinish.end()) : 0;
  }

  /** Returns the clock at its last work or milestone, or 0 if it is left out. */
  public int end(Placement ofEnd) {
    return ofEnd.isPlaced() ? Math.max(settledEnd, ofEnd.end()) : 0;
  }

  /**
   * Returns the node that decides its cost on a level: due dates bind its end, the rest its work.
   */
  public TaskNode deciding(Level level) {
    return Costs.isDated(level) ? end : finish;
  }

  /** Returns whether a node is its finish or its end, and so no task of the input. */
  public boolean isClosedBy(TaskNode node) {
    return node.index() == finish.index() || node.index() == end.index();
  }

  /** Returns its manager, given the placements by index. */
  public int manager(Placement[] placements) {
    for (TaskNode task : tasks) {
      int manager = task.managerIn(placements[task.index()]);
      if (manager != PersonNode.NOBODY) {
        return manager;
      }
    }
    return idleManager();
  }

  /**
   * Names a manager for the case that none works on it: the former one, else each in turn, passing
   * over leavers.
   */
  private int idleManager() {
    if (managers.stream().anyMatch(person -> person.index() == formerManager)) {
      return formerManager;
    }
    PersonNode staying = null;
    for (int turn = 0;
        turn < managers.size() && (staying == null || staying.input().until() != null);
        turn++) {
      PersonNode next = managers.get((index + turn) % managers.size());
      if (staying == null || next.availability().end() > staying.availability().end()) {
        staying = next;
      }
    }
    return staying == null ? PersonNode.NOBODY : staying.index();
  }

  /** Returns all its work, whatever the role. */
  public double work() {
    return tasks.stream().mapToDouble(TaskNode::work).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProjectNode project && project.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
