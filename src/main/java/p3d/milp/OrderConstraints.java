package p3d.milp;

import p3d.graph.Link;
import p3d.model.Rule;

/**
 * The rules on when one project's tasks and milestones lie, and what it cannot be planned without.
 */
final class OrderConstraints {
  private final IntegerProgram program;
  private final Formulation model;
  private final ProjectVariables project;

  OrderConstraints(Formulation model, ProjectVariables project) {
    program = model.program;
    this.model = model;
    this.project = project;
  }

  void add() {
    for (int followed : model.question.graph().projectLinks().followedBy(project.node.index())) {
      program.atMost(Rule.ORDER, project.planned, model.projects.get(followed).planned);
    }
    project.milestones.forEach(this::order);
    for (TaskVariables task : project.tasks) {
      order(task);
      anchors(task);
      if (task.meets()) {
        together(task);
      }
    }
  }

  private void order(TaskVariables task) {
    program.atMost(
        Rule.ORDER, task.start.clock().plus(task.node.isMilestone() ? 0 : 1), task.end.clock());
    for (Link link : task.node.links()) {
      // A link to an open task is dropped, which keeps the question a relaxation.
      model.covered(link.before()).ifPresent(before -> order(link, before, task));
    }
  }

  private void order(Link link, TaskVariables before, TaskVariables task) {
    // Within a project the earliest times keep every link, whether it is planned or not.
    Sum when = before.node.project() == task.node.project() ? Sum.of(1) : task.planned;
    atMost(
        Rule.ORDER,
        when,
        (link.isFromStart() ? before.start : before.end).clock().plus(link.lag()),
        (link.isToEnd() ? task.end : task.start).clock());
    if (link.awaitsEnd()) {
      before
          .end
          .possibleWeeks()
          .forEach(
              week -> atMost(Rule.ORDER, when, before.end.passed(week), task.start.passed(week)));
    } else if (link.isPlain()) {
      atMost(Rule.ORDER, when, before.end.clock(), task.end.clock());
      if (link.awaitsStart()) {
        atMost(Rule.ORDER, when, before.start.clock(), task.start.clock());
      }
    }
  }

  private void anchors(TaskVariables task) {
    if (task.firstStepEnd != null) {
      program.equal("order", task.firstStepEnd.clock(), task.start.clock().plus(1));
    }
    for (Moment anchor : task.anchors()) {
      // The week that holds an anchor has a booking.
      anchor
          .possibleWeeks()
          .forEach(
              week -> {
                Sum bookings =
                    Sum.over(
                        task.bookings().stream().filter(booking -> booking.week() == week).toList(),
                        BookingVariables::made);
                program.atMost(
                    Rule.ORDER,
                    anchor.reaches(week).minus(anchor.reaches(week + 1)).plus(1, task.planned),
                    bookings.plus(1));
              });
    }
  }

  private void together(TaskVariables task) {
    Sum start = task.start.clock();
    int length = task.node.meeting();
    atMost(Rule.TOGETHER, task.planned, task.end.clock(), start.plus(length));
    atMost(Rule.TOGETHER, task.planned, start.plus(length), task.end.clock());
    int daySteps = model.question.graph().calendar().daySteps();
    if (length <= daySteps || task.node.course()) {
      Sum morning =
          program
              .integer(
                  "day_t" + task.node.index(),
                  -program.highest(start.times(-1)) / daySteps,
                  program.highest(start) / daySteps)
              .times(daySteps);
      atMost(Rule.TOGETHER, task.planned, morning, start);
      atMost(
          Rule.TOGETHER,
          task.planned,
          start,
          morning.plus(task.node.course() ? 0 : daySteps - length));
    }
  }

  /** Requires {@code less <= more} if {@code when} is 1. */
  private void atMost(Rule rule, Sum when, Sum less, Sum more) {
    long most = Math.max(0, program.highest(less.minus(more)));
    program.atMost(rule, less, more.plus(most).plus(-most, when));
  }
}
