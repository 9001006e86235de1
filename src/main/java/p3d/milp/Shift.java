package p3d.milp;

import p3d.model.Limits;
import p3d.model.grid.Job;
import p3d.model.grid.Worker;

/**
 * A booking that the model may make.
 *
 * @param demand its position among the job's demands
 * @param steps how long it is
 * @param made 1 if it is made at all
 */
record Shift(JobVariables owner, int demand, Worker worker, int week, Sum steps, Sum made) {

  Job job() {
    return owner.job;
  }

  int personWeek() {
    return worker.index() * Limits.WEEKS + week;
  }

  double rate() {
    return job().demands().get(demand).trade().rate(worker.index());
  }
}
