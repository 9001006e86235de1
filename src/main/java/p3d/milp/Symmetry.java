package p3d.milp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import p3d.bounds.Windows;
import p3d.model.grid.Grid;
import p3d.model.grid.Trade;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/**
 * Orders people who are alike by their hours, and projects that are alike by their end. Swapping
 * people leaves the ends as they are, and the reverse, so both orders can hold at once.
 */
final class Symmetry {
  private Symmetry() {}

  static void breakAll(IntegerProgram program, Question question, List<ProjectVariables> projects) {
    // An earlier plan tells people and projects apart.
    if (question.grid().portfolio().history() == null) {
      people(program, question.grid(), projects);
      projects(program, question.windows(), projects);
    }
  }

  private static void people(IntegerProgram program, Grid grid, List<ProjectVariables> projects) {
    Set<String> pinned = new HashSet<>();
    Map<Integer, Sum> steps = new HashMap<>();
    for (ProjectVariables project : projects) {
      pinned.addAll(project.venture.project().pinnedPeople());
      project.jobs.forEach(
          job ->
              job.shifts()
                  .forEach(
                      shift ->
                          steps
                              .computeIfAbsent(shift.worker().index(), person -> Sum.of(0))
                              .add(1, shift.steps())));
    }
    List<Trade> trades = grid.trades();
    Map<List<?>, Sum> lastAlike = new HashMap<>();
    for (Worker worker : grid.workers()) {
      Sum own = steps.get(worker.index());
      if (own != null && !pinned.contains(worker.person().name())) {
        Sum before =
            lastAlike.put(
                List.of(
                    worker.availability(),
                    worker.manages(),
                    trades.stream().map(trade -> trade.rate(worker.index())).toList()),
                own);
        if (before != null) {
          program.atMost("symmetry", own, before);
        }
      }
    }
  }

  private static void projects(
      IntegerProgram program, Windows windows, List<ProjectVariables> projects) {
    Map<List<?>, ProjectVariables> lastAlike = new HashMap<>();
    for (ProjectVariables project : projects) {
      Venture venture = project.venture;
      if (project.jobs.isEmpty()) {
        continue;
      }
      List<?> jobs =
          venture.jobs().stream()
              .map(job -> List.of(job.task(), job.links(), job.release(), windows.latestEnd(job)))
              .toList();
      ProjectVariables before =
          lastAlike.put(
              List.of(
                  jobs,
                  venture.managers(),
                  venture.optional(),
                  venture.value(),
                  venture.priority(),
                  venture.due(),
                  venture.wantedStart()),
              project);
      if (before != null) {
        int last = project.jobs.size() - 1;
        program.atMost(
            "symmetry", before.jobs.get(last).end.clock(), project.jobs.get(last).end.clock());
      }
    }
  }
}
