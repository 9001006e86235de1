package p3d.thesis;

import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import p3d.thesis.Variables.ProjectVariables;
import p3d.thesis.Variables.Seat;
import p3d.thesis.Variables.TaskVariables;

/** Equations 2.2d to 2.2n: the weeks in which a project's tasks begin, run and end. */
final class SequenceConstraints {
  private final Program program;
  private final int weeks;
  private final boolean printed;

  SequenceConstraints(Program program, int weeks, Formulation formulation) {
    this.program = program;
    this.weeks = weeks;
    printed = formulation == Formulation.PRINTED;
  }

  void add(ProjectVariables project, Window window) {
    start(project);
    List<TaskVariables> tasks = project.withClosing();
    for (TaskVariables task : tasks) {
      beginsAndEndsOnce(task);
    }
    for (int next = 1; next < tasks.size(); next++) {
      runsUntilSuccessor(tasks.get(next - 1), tasks.get(next));
    }
    closing(tasks.get(tasks.size() - 2), project.closing());
    finishWithin(project.closing().ends(), window);
  }

  /** 2.2d. The annex states it for the first task and the last week before the start only. */
  private void start(ProjectVariables project) {
    int before = Math.min(weeks, project.chain().startWeek() - 1);
    for (TaskVariables task : printed ? project.withClosing() : project.tasks().subList(0, 1)) {
      for (int t = printed ? 0 : Math.max(0, before - 1); t < before; t++) {
        program.row().plus(task.begun().get(t)).equalTo(0);
      }
    }
  }

  private void beginsAndEndsOnce(TaskVariables task) {
    for (int t = 1; t < weeks; t++) {
      program.row().plus(task.begun().get(t - 1)).minus(task.begun().get(t)).atMost(0); // 2.2e
    }
    program.row().plusAll(task.ends()).equalTo(1); // 2.2i, over the whole horizon
  }

  private void runsUntilSuccessor(TaskVariables task, TaskVariables next) {
    for (int t = 0; t < weeks; t++) {
      MPVariable begun = task.begun().get(t);
      MPVariable nextBegun = next.begun().get(t);
      MPVariable ongoing = task.ongoing().get(t);
      MPVariable ends = task.ends().get(t);
      program.row().plus(begun).minus(nextBegun).atLeast(0); // 2.2f
      program.row().plus(ongoing).minus(begun).plus(nextBegun).equalTo(0); // 2.2g
      Program.Row handOver = program.row().plus(ends).minus(nextBegun);
      if (t > 0) {
        handOver.plus(next.begun().get(t - 1));
      }
      handOver.equalTo(0); // 2.2l
      for (Seat seat : task.seats().values()) {
        program.row().plus(seat.x().get(t)).minus(ongoing).minus(ends).atMost(0); // 2.2n
      }
    }
  }

  private void closing(TaskVariables last, TaskVariables closing) {
    for (int t = 0; t < weeks; t++) {
      program.row().plus(last.ends().get(t)).minus(closing.ends().get(t)).equalTo(0); // 2.2m
      MPVariable ongoing = closing.ongoing().get(t);
      if (printed) {
        program.row().plus(ongoing).equalTo(0); // 2.2h
      } else {
        // The annex keeps the closing task open, and assigns it in one of those weeks.
        program.row().plus(ongoing).minus(closing.begun().get(t)).equalTo(0);
        for (Seat seat : closing.seats().values()) {
          program.row().plus(seat.x().get(t)).minus(ongoing).atMost(0);
        }
      }
    }
  }

  /** The window binds the closing task only, and holds both its ends. */
  private void finishWithin(List<MPVariable> ends, Window window) {
    int last = Math.min(weeks, window.latest());
    int before = Math.min(last, window.earliest() - 1);
    program.row().plusAll(ends.subList(before, last)).equalTo(1); // 2.2i
    if (printed) {
      program.row().plusAll(ends.subList(0, before)).equalTo(0); // 2.2j
    }
    program.row().plusAll(ends.subList(last, weeks)).equalTo(0); // 2.2k
  }
}
