package p3d.reasons;

import java.util.ArrayList;
import java.util.List;
import p3d.bounds.EarliestTimes;
import p3d.explain.Trials;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;

/** How soon a planned project could end, and at what cost to the others. */
record Prospects(EarliestTimes earliest, Schedule plan, Trials trials, Searches searches) {
  /** Returns whether no plan ends it on an earlier day. */
  boolean isSoonest(ProjectNode project) {
    return day(plan.end(project)) == day(earliest.end(project));
  }

  Statement bound(ProjectNode project) {
    return Statement.proven(
        isSoonest(project)
            ? "It cannot end on an earlier day, even with the firm to itself."
            : "Even with the firm to itself, it cannot end before "
                + finish(project, earliest.end(project))
                + ".");
  }

  List<Statement> tried(ProjectNode project) {
    Schedule alone =
        trials
            .alone(project)
            .filter(it -> day(it.end(project)) < day(plan.end(project)))
            .orElse(null);
    if (alone == null) {
      return List.of(Statement.tried("Giving it the firm to itself did not end it sooner."));
    }
    List<Statement> statements = new ArrayList<>();
    Schedule control = trials.control();
    if (day(control.end(project)) < day(plan.end(project))) {
      statements.add(
          Statement.tried(
              "If work moved up into free hours, it would end on "
                  + finish(project, control.end(project))
                  + ", and no project would end later."));
    }
    if (day(alone.end(project)) < day(control.end(project))) {
      statements.add(first(project, alone));
    }
    return statements;
  }

  /** Says what comes of keeping a project's placements from when it was alone. */
  Statement first(ProjectNode project, Schedule alone) {
    Schedule trial = trials.first(alone);
    Effect effect =
        searches
            .endingAsSoon(project, trial)
            .orElseGet(() -> Effect.ofTrial(plan, trials.control(), trial, project));
    Schedule first = effect.trial();
    List<ProjectNode> followed =
        plan.graph().withFollowed(project).stream()
            .filter(each -> !each.equals(project) && !each.tasks().isEmpty())
            .toList();
    return Statement.tried(
        "Put first by "
            + effect.means()
            + (followed.isEmpty() ? "" : ", along with " + Phrases.names(followed))
            + ", as if it had the firm to itself, it would end on "
            + finish(project, first.end(project))
            + (Effect.firstOverrun(project, first).isEmpty() ? ". " : " and miss a deadline. ")
            + effect.harm());
  }

  private String finish(ProjectNode project, int end) {
    return Phrases.finish(plan.graph(), project, end);
  }

  private int day(int end) {
    return plan.graph().daysUntil(end);
  }
}
