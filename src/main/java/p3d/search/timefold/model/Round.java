package p3d.search.timefold.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.construction.Guide;
import p3d.construction.PriorityRule;
import p3d.graph.Placement;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.placement.Estimates;

/**
 * One run of the solver: what it scores, what it has found, and its line to the caller. Only the
 * solver's thread uses it.
 */
public final class Round {
  private final Objective objective;
  private final Consumer<Schedule> onNews;
  private BooleanSupplier isLastMove = () -> true;
  private long moves;
  private Placement @Nullable [] best;
  private Placement @Nullable [] last;
  private @Nullable PriorityRule rule;
  private List<Guide> guides = List.of();
  private int keptUntil;

  /**
   * @param onNews gets the best schedule whenever a level down to makespan improves
   */
  public Round(Objective objective, Consumer<Schedule> onNews) {
    this.objective = objective;
    this.onNews = onNews;
  }

  public Objective objective() {
    return objective;
  }

  public TaskGraph graph() {
    return estimates().graph();
  }

  public Estimates estimates() {
    return surrogate().estimates();
  }

  public Surrogate surrogate() {
    return objective.surrogate();
  }

  /**
   * Says which guides a reorder may follow, and before which clock it leaves the tasks as they are.
   */
  public void reorderBy(List<Guide> choices, int from) {
    guides = choices;
    keptUntil = from;
  }

  public List<Guide> guides() {
    return guides;
  }

  public int keptUntil() {
    return keptUntil;
  }

  /** Returns the rule of the last reorder that was taken. */
  public Optional<PriorityRule> rule() {
    return Optional.ofNullable(rule);
  }

  public void keep(PriorityRule taken) {
    rule = taken;
  }

  /**
   * Keeps the best placements so far by the true objective, and passes them on if they are news.
   */
  public void keep(Placement[] placements, boolean news) {
    best = placements;
    if (news) {
      onNews.accept(new Schedule(graph(), placements));
    }
  }

  public Optional<Schedule> best() {
    return Optional.ofNullable(best).map(placements -> new Schedule(graph(), placements));
  }

  /** Keeps where the solver stood at its end, since it returns only its best. */
  public void endAt(Placement[] placements) {
    last = placements;
  }

  public Optional<Schedule> last() {
    return Optional.ofNullable(last).map(placements -> new Schedule(graph(), placements));
  }

  /**
   * Has the solver's limit tested at each move. Without this, Timefold sees every move and counts
   * it.
   */
  public void limitBy(BooleanSupplier test) {
    isLastMove = test;
  }

  /** Counts a move, and returns whether Timefold must see it even if it changes nothing. */
  public boolean countMove(long weight) {
    moves += weight;
    return isLastMove.getAsBoolean();
  }

  public long moves() {
    return moves;
  }
}
