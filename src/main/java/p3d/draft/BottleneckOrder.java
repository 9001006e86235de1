package p3d.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import p3d.bounds.Heads;
import p3d.bounds.Scarcity;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Trade;
import p3d.model.grid.Venture;

/**
 * Orders the projects as the scarcest role would take them if it never waited and never broke off:
 * of those that have reached it, the one with the longest way to go first. This is Schrage's rule,
 * and is best where that role alone sets the length.
 */
final class BottleneckOrder {
  private record Visit(Venture venture, int arrival, double work, int tail) {}

  private BottleneckOrder() {}

  /** Projects that do not need the role come last, in the order of another rule. */
  static List<Venture> of(Heads heads, Scarcity scarcity, List<Venture> otherwise) {
    Grid grid = heads.grid();
    Set<Venture> order = new LinkedHashSet<>();
    grid.trades().stream()
        .max(Comparator.comparingDouble(scarcity::price))
        .ifPresent(
            trade -> {
              double pace =
                  trade.holders().stream()
                          .mapToDouble(
                              worker -> trade.rate(worker.index()) * worker.person().weeklyHours())
                          .sum()
                      / grid.settings().weekHours();
              Deque<Visit> coming = new ArrayDeque<>(visits(heads, trade));
              PriorityQueue<Visit> waiting =
                  new PriorityQueue<>(
                      Comparator.comparingInt(Visit::tail)
                          .reversed()
                          .thenComparingInt(visit -> visit.venture().index()));
              double clock = 0;
              while (!coming.isEmpty() || !waiting.isEmpty()) {
                clock = waiting.isEmpty() ? Math.max(clock, coming.getFirst().arrival()) : clock;
                while (!coming.isEmpty() && coming.getFirst().arrival() <= clock) {
                  waiting.add(coming.removeFirst());
                }
                Visit next = waiting.remove();
                order.add(next.venture());
                clock += next.work() / Math.max(1e-9, pace);
              }
            });
    order.addAll(otherwise);
    return List.copyOf(order);
  }

  private static List<Visit> visits(Heads heads, Trade trade) {
    List<Visit> visits = new ArrayList<>();
    for (Venture venture : heads.grid().ventures()) {
      int end = heads.end(venture);
      for (Job job : venture.jobs()) {
        job.demands().stream()
            .filter(demand -> demand.trade().equals(trade))
            .forEach(
                demand ->
                    visits.add(
                        new Visit(
                            venture, heads.start(job), demand.work(), end - heads.start(job))));
      }
    }
    visits.sort(Comparator.comparingInt(Visit::arrival));
    return visits;
  }
}
