package p3d.search;

import java.util.Optional;
import p3d.graph.Schedule;

/** What a search is after. A first plan and a steady re-plan differ in nothing else. */
public interface Agenda {
  /** Returns the next attempt, or nothing once the search should end. */
  Optional<Attempt> next();

  /** Keeps a schedule if it is the best so far. The workers' threads call this too. */
  void offer(Schedule schedule);

  Schedule best();
}
