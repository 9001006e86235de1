package p3d.milp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Windows;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Link;
import p3d.model.grid.Trade;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/** Demands of one role that follow alike work, taken together for the LP. */
final class Stage {
  /** Beyond this many, a demand joins its role's first stage and loses its tie to earlier work. */
  private static final int MOST_STAGES = 60;

  final Trade trade;
  final @Nullable Stage before;
  final List<Part> parts = new ArrayList<>();

  /** The most work here for each unit of the work that it follows. */
  double ratio;

  /**
   * One demand.
   *
   * @param pace the most work that a team does on it in a step
   */
  record Part(Job job, double work, double pace) {}

  private record Key(Trade trade, @Nullable Stage before, long ratioClass, int sibling) {}

  private Stage(Trade trade, @Nullable Stage before) {
    this.trade = trade;
    this.before = before;
  }

  /**
   * Sorts the work of the projects that are not optional. Each stage comes after the one that it
   * follows.
   */
  static List<Stage> of(Grid grid) {
    Map<Key, Stage> stages = new LinkedHashMap<>();
    for (Venture venture : grid.ventures()) {
      // By job: the stage and work of its first demand, and how many demands already follow it.
      List<Stage> stageOf = new ArrayList<>();
      int[] followers = new int[venture.jobs().size()];
      for (Job job : venture.optional() ? List.<Job>of() : venture.jobs()) {
        Link link = job.links().stream().filter(each -> !each.overlaps()).findFirst().orElse(null);
        for (Demand demand : job.demands()) {
          Key key = new Key(demand.trade(), null, 0, 0);
          double ratio = 0;
          if (link != null) {
            ratio = demand.work() / venture.jobs().get(link.before()).demands().get(0).work();
            // Two followers of one job never share a stage, so no earlier work counts twice.
            Key tied =
                new Key(
                    demand.trade(),
                    stageOf.get(link.before()),
                    Math.round(2 * Math.log(ratio)),
                    followers[link.before()]++);
            key = stages.size() < MOST_STAGES || stages.containsKey(tied) ? tied : key;
          } else {
            key =
                new Key(demand.trade(), null, stages.size() < MOST_STAGES ? kindOf(venture) : 0, 0);
          }
          Stage stage =
              stages.computeIfAbsent(key, added -> new Stage(added.trade(), added.before()));
          stage.ratio = Math.max(stage.ratio, ratio);
          stage.parts.add(new Part(job, demand.work(), pace(job, demand)));
          if (stageOf.size() == job.position()) {
            stageOf.add(stage);
          }
        }
      }
    }
    return List.copyOf(stages.values());
  }

  /** Tells apart first jobs by the roles that their project needs. */
  private static long kindOf(Venture venture) {
    return venture.jobs().stream()
        .flatMap(job -> job.demands().stream())
        .mapToLong(demand -> 1L << demand.trade().index())
        .reduce(0, (a, b) -> a | b);
  }

  private static double pace(Job job, Demand demand) {
    boolean onlyManagers = demand.candidates().stream().allMatch(Worker::manages);
    return demand.candidates().stream()
        .limit(onlyManagers ? 1 : Math.max(0, job.mostOnADemand()))
        .mapToDouble(worker -> demand.trade().rate(worker.index()))
        .sum();
  }

  /** Returns the most of this stage's work that can be done by a clock. */
  double mostBy(int clock, Windows windows) {
    return parts.stream()
        .mapToDouble(
            part ->
                Math.min(
                    part.work(),
                    part.pace() * Math.max(0, clock - windows.earliestStart(part.job()))))
        .sum();
  }

  /** Returns the least of this stage's work that must be done by a clock. */
  double leastBy(int clock, Windows windows) {
    return parts.stream()
        .mapToDouble(
            part ->
                Math.max(
                    0,
                    part.work() - part.pace() * Math.max(0, windows.latestEnd(part.job()) - clock)))
        .sum();
  }
}
