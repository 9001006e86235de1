package p3d.model;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a project.
 *
 * @param after the names of the project's tasks that this one follows
 * @param lagHours working hours to wait after each of them; negative for an overlap
 * @param maxPeople the team limit, or null for the department's
 * @param links what else it follows: in another project, from its start, or with a lag of its own
 * @param start the first day on which it may have work; a milestone lies no sooner
 * @param deadline the day by whose end it must be done
 * @param maxLoad the largest share of a person's weekly hours that it may book in a week, above 0
 *     and up to 1
 * @param together whether it is a meeting, which all its people attend in the same unbroken hours;
 *     its needs then have equal hours
 * @param repeat makes it standing work, from its start to its deadline, or else those of its
 *     project; it then has no links
 * @param duration the working hours that it lasts at least, from its first hour
 * @param throughout whether its hours are spread from its project's first week to its last
 */
public record Task(
    String name,
    List<Need> needs,
    List<String> after,
    double lagHours,
    @Nullable Integer maxPeople,
    List<Dependency> links,
    @Nullable LocalDate start,
    @Nullable LocalDate deadline,
    @Nullable Double maxLoad,
    boolean together,
    @Nullable Repeat repeat,
    @Nullable Double duration,
    boolean throughout) {

  public Task {
    needs = List.copyOf(needs);
    after = List.copyOf(new LinkedHashSet<>(after));
    Require.distinctNames(needs, Need::role, "Role");
    Require.that(Double.isFinite(lagHours), "Lag must be a number");
    Require.that(maxPeople == null || maxPeople >= 1, "Max people must be at least 1");
    links = List.copyOf(new LinkedHashSet<>(links));
    Require.that(
        start == null || deadline == null || !deadline.isBefore(start),
        "Deadline must not lie before Start");
    Require.that(
        maxLoad == null || (maxLoad > 0 && maxLoad <= 1),
        "Max load must lie above 0% and up to 100%");
    Require.that(
        !together || needs.stream().mapToDouble(Need::hours).distinct().count() <= 1,
        "The rows of a Together task must have equal Hours");
    Require.that(
        duration == null || (Double.isFinite(duration) && duration > 0),
        "Duration must be above zero");
    Require.that(
        !throughout || (duration == null && !together),
        "A task that runs through its project has no length of its own");
    Require.that(
        repeat == null || (after.isEmpty() && links.isEmpty()), "Standing work has no links");
    Require.that(
        repeat == null || (duration == null && !throughout && !together),
        "Standing work has no Duration, and is no meeting");
  }

  /** Takes the defaults for all that is not named. */
  public Task(
      String name,
      List<Need> needs,
      List<String> after,
      double lagHours,
      @Nullable Integer maxPeople,
      List<Dependency> links,
      @Nullable LocalDate start,
      @Nullable LocalDate deadline,
      @Nullable Double maxLoad,
      boolean together) {
    this(
        name, needs, after, lagHours, maxPeople, links, start, deadline, maxLoad, together, null,
        null, false);
  }

  /** Takes the defaults for all that is not named. */
  public Task(
      String name,
      List<Need> needs,
      List<String> after,
      double lagHours,
      @Nullable Integer maxPeople) {
    this(name, needs, after, lagHours, maxPeople, List.of(), null, null, null, false);
  }

  /** Returns all that it follows: {@link #after}, then {@link #links}. */
  public List<Dependency> dependencies() {
    return Stream.concat(
            after.stream().map(earlier -> new Dependency(null, earlier, false, null)),
            links.stream())
        .toList();
  }

  public boolean isStanding() {
    return repeat != null;
  }

  public int teamLimit(Settings settings) {
    return maxPeople == null ? settings.maxPeoplePerTask() : maxPeople;
  }

  /** Returns a builder for a task that follows no other. */
  public static Builder builder(String name, List<Need> needs) {
    return new Builder(name, needs);
  }

  /** Returns a builder that holds this task. */
  public Builder toBuilder() {
    return builder(name, needs)
        .after(after)
        .lagHours(lagHours)
        .maxPeople(maxPeople)
        .links(links)
        .start(start)
        .deadline(deadline)
        .maxLoad(maxLoad)
        .together(together)
        .repeat(repeat)
        .duration(duration)
        .throughout(throughout);
  }

  /** Builds a {@link Task}. Each method sets the component of its name. */
  public static final class Builder {
    private String name;
    private List<Need> needs;
    private List<String> after = List.of();
    private double lagHours;
    private @Nullable Integer maxPeople;
    private List<Dependency> links = List.of();
    private @Nullable LocalDate start;
    private @Nullable LocalDate deadline;
    private @Nullable Double maxLoad;
    private boolean together;
    private @Nullable Repeat repeat;
    private @Nullable Double duration;
    private boolean throughout;

    private Builder(String name, List<Need> needs) {
      this.name = name;
      this.needs = needs;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder needs(List<Need> needs) {
      this.needs = needs;
      return this;
    }

    public Builder after(List<String> after) {
      this.after = after;
      return this;
    }

    public Builder lagHours(double lagHours) {
      this.lagHours = lagHours;
      return this;
    }

    public Builder maxPeople(@Nullable Integer maxPeople) {
      this.maxPeople = maxPeople;
      return this;
    }

    public Builder links(List<Dependency> links) {
      this.links = links;
      return this;
    }

    public Builder start(@Nullable LocalDate start) {
      this.start = start;
      return this;
    }

    public Builder deadline(@Nullable LocalDate deadline) {
      this.deadline = deadline;
      return this;
    }

    public Builder maxLoad(@Nullable Double maxLoad) {
      this.maxLoad = maxLoad;
      return this;
    }

    public Builder together(boolean together) {
      this.together = together;
      return this;
    }

    public Builder repeat(@Nullable Repeat repeat) {
      this.repeat = repeat;
      return this;
    }

    public Builder duration(@Nullable Double duration) {
      this.duration = duration;
      return this;
    }

    public Builder throughout(boolean throughout) {
      this.throughout = throughout;
      return this;
    }

    public Task build() {
      return new Task(
          name,
          needs,
          after,
          lagHours,
          maxPeople,
          links,
          start,
          deadline,
          maxLoad,
          together,
          repeat,
          duration,
          throughout);
    }
  }
}
