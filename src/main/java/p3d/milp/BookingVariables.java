package p3d.milp;

import p3d.graph.PersonNode;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/**
 * A booking that the model may make.
 *
 * @param need its position among the task's needs
 * @param steps how long it is
 * @param made 1 if it is made at all
 */
record BookingVariables(
    TaskVariables owner, int need, PersonNode person, int week, Sum steps, Sum made) {

  TaskNode task() {
    return owner.node;
  }

  int personWeek() {
    return person.index() * Limits.WEEKS + week;
  }

  int least() {
    return task().least(need, person, week);
  }

  double rate() {
    return task().needs().get(need).role().rate(person.index(), week);
  }
}
