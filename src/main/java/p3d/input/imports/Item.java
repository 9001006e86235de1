package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;

/** A row of a source's outline: a project, a summary or a task. The import's steps fill it in. */
final class Item {
  static final int DEEPEST = 100;

  /**
   * One person's part of the work.
   *
   * @param person null if nobody is assigned
   * @param units the share of a full-time week that they give it
   */
  record Share(@Nullable String person, double hours, double left, double units) {}

  /** A link that p3d can keep: from a task's start or end, to the follower's start or end. */
  record Edge(Item earlier, boolean fromStart, double lag, boolean toEnd) {
    Edge(Item earlier, boolean fromStart, double lag) {
      this(earlier, fromStart, lag, false);
    }

    Edge withLag(double hours) {
      return new Edge(earlier, fromStart, hours, toEnd);
    }

    /** Returns the hours to a follower's start, if that keeps its duration. */
    double lagToStartOf(Item later) {
      return toEnd ? lag - later.duration : lag;
    }
  }

  /** What decides its start in the source. */
  enum Placed {
    BY_LINKS,
    /** Its links can only put it off, as in GanttProject. */
    BY_HAND,
    /** By hand, whatever its links say, as in MS Project. */
    FIXED,
    /** Its start is no one's wish: it is as late as possible, or p3d chose it. */
    FREELY
  }

  /** What it has in the source that p3d keeps only roughly. */
  enum Trait {
    OWN_CALENDAR,
    LATE_AS_POSSIBLE
  }

  final Place place;
  final String id;
  final List<Item> children = new ArrayList<>();
  final List<Share> shares = new ArrayList<>();
  final Set<Edge> after = new LinkedHashSet<>();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** Of a project: its tasks, and the projects that it follows as a whole. */
  final List<Item> tasks = new ArrayList<>();

  final Set<Item> afterProjects = new LinkedHashSet<>();

  String name;
  @Nullable Item parent;
  boolean isProject;

  /** Working hours from its start to its end in the source. */
  double duration;

  /** Calendar hours that pass with no work, as while paint dries. */
  double waiting;

  /** Working hours that pass with no work, as for a subproject whose file is missing. */
  double idle;

  /** Whether its duration holds whatever its hours are. */
  boolean hasFixedDuration;

  /** Its Duration in working hours; 0 for none. */
  double lasts;

  /** Like the next, known only from a plan of p3d's. */
  boolean standing;

  boolean throughout;
  double chance = 1;

  /**
   * Of finished work: what it was estimated at, and what it took. 0 where the source does not say.
   */
  double estimate;

  double actual;

  /** The work days of its source. */
  Clock clock = Clock.USUAL;

  Placed placed = Placed.BY_LINKS;

  /** It stays in the outline only until its links are handed on. */
  boolean inactive;

  /** Whether the source says that it has started, which its hours may not show. */
  boolean begun;

  boolean finished;
  boolean together;
  boolean endsProject;
  @Nullable Double maxLoad;
  @Nullable String manager;
  @Nullable LocalDate notBefore;
  @Nullable LocalDate deadline;
  @Nullable LocalDate plannedStart;
  @Nullable LocalDate plannedEnd;
  @Nullable LocalDate finishedOn;

  /** Where in their days its start and its end lie, as in {@link Moment}. */
  double startPart;

  double endPart = 1;

  /** When the rest of its work starts, if the source says. */
  @Nullable Moment resumes;

  Item(Place place, String id, String name) {
    this.place = place;
    this.id = id;
    this.name = name;
  }

  void add(Item child) throws InputException {
    int depth = 0;
    for (Item above = this; above != null; above = above.parent) {
      if (++depth > DEEPEST) {
        throw new InputException(
            child.place.before("the outline is more than " + DEEPEST + " levels deep"));
      }
    }
    child.parent = this;
    children.add(child);
  }

  /** Returns the project that this is, or lies in. */
  Item project() {
    return isProject ? this : Objects.requireNonNull(parent).project();
  }

  boolean isTask() {
    return children.isEmpty() && !isProject;
  }

  boolean isWithin(Item other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  /** Returns this and all below it, in the order of the outline. */
  List<Item> all() {
    List<Item> all = new ArrayList<>(List.of(this));
    children.forEach(child -> all.addAll(child.all()));
    return all;
  }

  double hours() {
    return shares.stream().mapToDouble(Share::hours).sum();
  }

  double left() {
    return shares.stream().mapToDouble(Share::left).sum();
  }

  boolean hasProgress() {
    return begun || finished || left() != hours();
  }

  boolean isOver() {
    return finished || (hours() > 0 && left() == 0);
  }

  boolean isMilestone() {
    return shares.isEmpty() && lasts == 0;
  }

  @Nullable Moment start() {
    return plannedStart == null ? null : new Moment(plannedStart, startPart);
  }

  @Nullable Moment end() {
    LocalDate day = finishedOn == null ? plannedEnd : finishedOn;
    return day == null ? null : new Moment(day, endPart);
  }

  void startAt(@Nullable Moment start) {
    plannedStart = start == null ? null : start.day();
    startPart = start == null ? 0 : start.part();
  }

  void endAt(@Nullable Moment end) {
    plannedEnd = end == null ? null : end.day();
    endPart = end == null ? 1 : end.part();
  }

  /** Takes the dates of another item, of which it is a part. */
  void dateLike(Item other) {
    clock = other.clock;
    startAt(other.start());
    endAt(other.end());
  }

  /** Returns the hours of whoever works most on it. */
  double busiest() {
    return shares.stream()
        .mapToDouble(share -> share.hours() / Math.max(1, Math.ceil(share.units())))
        .max()
        .orElse(duration);
  }

  /** Returns when the work that is left starts in the source. What is done has used its time. */
  @Nullable Moment openFrom() {
    Moment start = start();
    if (resumes != null || start == null || left() >= hours()) {
      return resumes == null ? start : resumes;
    }
    Moment end = end();
    double days = end == null ? duration / 8 : Math.max(0, clock.at(end) - clock.at(start));
    double done = days * (1 - left() / hours());
    // Rounding up to the next morning would cost the rest a day.
    return clock.moment(clock.at(start) + Math.max(0, done - 0.99 * Clock.NOISE));
  }

  void startNoSoonerThan(LocalDate day) {
    if (notBefore == null || day.isAfter(notBefore)) {
      notBefore = day;
    }
  }

  /** Returns how a note about another item names this one. */
  String label() {
    return Names.quote(Names.clean(name));
  }
}
