package p3d.planner;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.tuning.SettingsFile;

/** How to plan. Immutable: each {@code with} method returns a copy. */
public final class PlanOptions {
  private Engine engine = Engine.AUTO;
  private Duration timeLimit = Duration.ofSeconds(30);
  private List<Level> levels = Level.USUAL;
  private long seed;
  private OptionalLong moveLimit = OptionalLong.empty();
  private Backend backend = Backend.CP_SAT;
  private Consumer<Progress> listener = progress -> {};
  private BooleanSupplier cancelled = () -> false;

  private boolean afresh;
  private int freezeWeeks;
  private boolean allowLate;
  private Duration reserve = Duration.ZERO;
  private Map<String, String> searchSettings = Map.of();
  private @Nullable Consumer<Iteration> iterations;
  private Consumer<Supplier<Optional<PlanResult>>> bestSoFar = source -> {};

  private PlanOptions() {}

  /** Returns the options of {@code p3d plan}: both engines, for at most 30 seconds. */
  public static PlanOptions defaults() {
    return new PlanOptions();
  }

  public PlanOptions withEngine(Engine value) {
    return copy(options -> options.engine = Objects.requireNonNull(value));
  }

  /** Limits the planning. One draft is always completed, however short the limit. */
  public PlanOptions withTimeLimit(Duration value) {
    require(!value.isNegative() && !value.isZero(), "The time limit must be above zero");
    return copy(options -> options.timeLimit = value);
  }

  /**
   * Keeps a part of the time limit for the caller's own work. Unlike a shorter limit, it does not
   * lessen the effort of a re-plan, which therefore still repeats.
   */
  public PlanOptions withReserve(Duration value) {
    require(!value.isNegative(), "The reserve must be zero or more");
    return copy(options -> options.reserve = value);
  }

  /**
   * Where no plan keeps the deadlines, asks for one that misses them by little, in place of a
   * {@link NoPlanException}. {@link PlanResult#missedDeadlines} lists them.
   */
  public PlanOptions withAllowLate(boolean value) {
    return copy(options -> options.allowLate = value);
  }

  /** Moves lateness, makespan, flow or margin to the front of the objective. */
  public PlanOptions withObjective(Level front) {
    require(
        List.of(Level.LATENESS, Level.MAKESPAN, Level.FLOW, Level.MARGIN).contains(front),
        "The objective must be makespan, flow, lateness or margin");
    return copy(options -> options.levels = front.first());
  }

  public PlanOptions withSeed(long value) {
    return copy(options -> options.seed = value);
  }

  /**
   * Limits the local search's moves. The same portfolio, seed and limit then give the same plan,
   * unless time runs out first.
   */
  public PlanOptions withMoveLimit(long moves) {
    require(moves >= 0, "The move limit must be zero or more");
    return copy(options -> options.moveLimit = OptionalLong.of(moves));
  }

  public PlanOptions withBackend(Backend value) {
    return copy(options -> options.backend = Objects.requireNonNull(value));
  }

  /**
   * Reports each shorter plan and each higher bound. The listener is called from the search's
   * threads, one call at a time.
   */
  public PlanOptions withProgress(Consumer<Progress> value) {
    return copy(options -> options.listener = Objects.requireNonNull(value));
  }

  /**
   * Ends the search with its best plan once the condition holds. It is polled often, from several
   * threads.
   */
  public PlanOptions withCancellation(BooleanSupplier value) {
    return copy(options -> options.cancelled = Objects.requireNonNull(value));
  }

  /** Has a re-plan optimise the objective whatever that moves. By default it is steady. */
  public PlanOptions withAfresh(boolean value) {
    return copy(options -> options.afresh = value);
  }

  /** Has a re-plan keep all that can still be worked in so many weeks from the as-of day. */
  public PlanOptions withFreeze(int weeks) {
    require(
        weeks >= 0 && weeks < Limits.WEEKS,
        "The freeze must be from 0 to " + (Limits.WEEKS - 1) + " weeks");
    return copy(options -> options.freezeWeeks = weeks);
  }

  /**
   * Changes some of the search's settings, by their keys in {@code search.properties}. They steer
   * the search, and never make a plan invalid or a proof false.
   *
   * @throws IllegalArgumentException that names a key that is unknown, or whose value is wrong
   */
  public PlanOptions withSearchSettings(Map<String, String> changes) {
    SettingsFile.with(changes);
    return copy(options -> options.searchSettings = Map.copyOf(changes));
  }

  /** Reports each round of the local search, one call at a time. */
  public PlanOptions withIterations(Consumer<Iteration> value) {
    return copy(options -> options.iterations = Objects.requireNonNull(value));
  }

  public Map<String, String> searchSettings() {
    return searchSettings;
  }

  public @Nullable Consumer<Iteration> iterations() {
    return iterations;
  }

  /**
   * Sets who is handed, once the search has begun, a source of its best valid plan so far. Any
   * thread may ask that source, which checks the plan each time.
   */
  public PlanOptions withBestSoFar(Consumer<Supplier<Optional<PlanResult>>> value) {
    return copy(options -> options.bestSoFar = Objects.requireNonNull(value));
  }

  /** Returns what {@link #withBestSoFar} has set. */
  public Consumer<Supplier<Optional<PlanResult>>> bestSoFar() {
    return bestSoFar;
  }

  public boolean isAfresh() {
    return afresh;
  }

  public boolean allowsLate() {
    return allowLate;
  }

  public Duration reserve() {
    return reserve;
  }

  public int freezeWeeks() {
    return freezeWeeks;
  }

  public Engine engine() {
    return engine;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns the objective, front level first. */
  public List<Level> levels() {
    return levels;
  }

  public long seed() {
    return seed;
  }

  public OptionalLong moveLimit() {
    return moveLimit;
  }

  public Backend backend() {
    return backend;
  }

  public Consumer<Progress> listener() {
    return listener;
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  private PlanOptions copy(Consumer<PlanOptions> change) {
    PlanOptions copy = new PlanOptions();
    copy.engine = engine;
    copy.timeLimit = timeLimit;
    copy.levels = levels;
    copy.seed = seed;
    copy.moveLimit = moveLimit;
    copy.backend = backend;
    copy.listener = listener;
    copy.cancelled = cancelled;
    copy.afresh = afresh;
    copy.searchSettings = searchSettings;
    copy.iterations = iterations;
    copy.bestSoFar = bestSoFar;
    copy.freezeWeeks = freezeWeeks;
    copy.allowLate = allowLate;
    copy.reserve = reserve;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
