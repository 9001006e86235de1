package p3d.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.model.Person;

/** One role's work on a task. */
public final class NeedNode {
  private final RoleNode role;
  private final double work;
  private final List<PersonNode> candidates;
  private final List<PersonNode> required;
  private final boolean onlyManagers;
  private final boolean external;

  /** By person; null when every holder of the role is a candidate. */
  private final @Nullable BitSet narrowed;

  /** Null when they change nothing for any candidate. */
  private final @Nullable BookingLimits limits;

  NeedNode(
      RoleNode role,
      double work,
      List<PersonNode> candidates,
      List<PersonNode> required,
      BookingLimits limits,
      boolean anyExternal) {
    this.limits = role.varies() || limits.bindAny(candidates) ? limits : null;
    external = anyExternal && candidates.stream().anyMatch(PersonNode::isEverExternal);
    this.role = role;
    this.work = work;
    this.candidates = candidates;
    this.required = required;
    onlyManagers = candidates.stream().allMatch(person -> role.manages(person.index()));
    narrowed =
        candidates.size() == role.holders().size()
            ? null
            : candidates.stream()
                .mapToInt(PersonNode::index)
                .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private NeedNode(NeedNode like, double work) {
    this.work = work;
    role = like.role;
    candidates = like.candidates;
    required = like.required;
    onlyManagers = like.onlyManagers;
    external = like.external;
    narrowed = like.narrowed;
    limits = like.limits;
  }

  /** Returns the same with other work. */
  public NeedNode withWork(double other) {
    return new NeedNode(this, other);
  }

  public RoleNode role() {
    return role;
  }

  /** Returns the least work that meets the rule "effort", tolerance taken off. */
  public double work() {
    return work;
  }

  /** Returns the work to book: a hair more, to keep sums of doubles on the safe side. */
  public double safeWork() {
    return work * (1 + 1e-13);
  }

  /**
   * Returns who may do it, fastest first: the role's holders, unless pins or the past narrow them.
   */
  public List<PersonNode> candidates() {
    return candidates;
  }

  /** Returns the pinned people who have yet to work on it. */
  public List<PersonNode> required() {
    return required;
  }

  public boolean isOpenToAll() {
    return narrowed == null;
  }

  public boolean isOpenTo(int person) {
    return narrowed == null ? role.rate(person) > 0 : narrowed.get(person);
  }

  /** Returns whether only the project's manager can do it. */
  public boolean isForManager() {
    return onlyManagers;
  }

  /** Returns whether its bookings have sizes of their own. */
  public boolean hasLimits() {
    return limits != null;
  }

  /** Returns whether any candidate is ever a subcontractor. */
  public boolean hasExternal() {
    return external;
  }

  /**
   * Returns the largest booking that a person may ever have, or {@link BookingLimits#UNLIMITED}.
   */
  public int most(PersonNode person) {
    int most = limits == null ? BookingLimits.UNLIMITED : 0;
    for (Person terms : limits == null ? List.<Person>of() : person.input().periods()) {
      most = Math.max(most, Objects.requireNonNull(limits).most(terms));
    }
    return most;
  }

  /** Returns the same for one week. */
  public int most(PersonNode person, int week) {
    return limits == null ? BookingLimits.UNLIMITED : limits.most(person.terms(week));
  }

  /** Returns a person's minimum booking in a week, given their usual one. */
  public int least(PersonNode person, int week, int usual) {
    return limits == null ? usual : Math.min(usual, limits.least(person.terms(week)));
  }

  /** Returns whether its team divides one even share a week. */
  public boolean isPaced() {
    return limits != null && limits.isPaced();
  }

  /** Returns the steps that all of that share would take a person. */
  public int share(PersonNode person, int week) {
    return limits == null ? BookingLimits.UNLIMITED : limits.share(person.terms(week));
  }

  /** Returns the steps that a person can take of a week's share, of which some part is used. */
  public int shareLeft(PersonNode person, int week, double used) {
    return Math.max(0, (int) ((1 - used) * share(person, week) + 1e-10));
  }

  /** Returns an upper bound on the work that the even share lets any team do in a week. */
  public double mostWorkInAWeek() {
    return !isPaced()
        ? Double.MAX_VALUE
        : candidates.stream()
            .mapToDouble(
                person ->
                    role.rate(person.index())
                        * person.input().periods().stream()
                            .mapToInt(Objects.requireNonNull(limits)::share)
                            .max()
                            .orElseThrow())
            .max()
            .orElse(0);
  }

  /**
   * Returns an upper bound on the steps that a person can work on it within a stretch of the clock.
   */
  public int mostSteps(PersonNode person, int from, int to) {
    Availability own = person.availability();
    return person.weekly().isEmpty()
        ? own.mostSteps(from, to, most(person))
        : own.mostSteps(
            Math.max(from, role.firstWeek(person.index()) * own.weekSteps()),
            Math.min(to, role.endWeek(person.index()) * own.weekSteps()),
            most(person));
  }
}
