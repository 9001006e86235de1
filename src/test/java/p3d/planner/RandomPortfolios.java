package p3d.planner;

import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.MONDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.Portfolios;
import p3d.model.Dependency;
import p3d.model.HalfDay;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.links.LinkOrder;

/** Seeded portfolios that use every rule. Many of them are impossible. */
final class RandomPortfolios {
  private static final List<String> ROLES = List.of("Dev", "Test", MANAGER);

  /** What only some portfolios use: a seed takes none of these, one, or a mixture. */
  enum Extra {
    OWN_DAYS,
    GROUPS,
    HALF_DAYS,
    TASK_START,
    TASK_DEADLINE,
    DATED_MILESTONE,
    LINK_ACROSS,
    PROJECT_AFTER,
    START_TO_START,
    OWN_LAG,
    MAX_LOAD,
    TOGETHER,
    NO_PADDING,
    MANAGERS_MAY_HELP,
    PROJECT_TEAM,
    LATE_COST,
    SIGN_OFF,
    TO_END,
    DURATION,
    WAIT,
    THROUGHOUT,
    EITHER_ROLE,
    TERMS,
    SHORT_DAYS,
    PUBLIC_HOLIDAYS,
    STANDING,
    EXTERNAL,
    TENTATIVE
  }

  private final SplittableRandom random;
  private final Set<Extra> extras;
  private final EnumSet<Extra> used = EnumSet.noneOf(Extra.class);
  private final Portfolios builder = Portfolios.portfolio();
  private final Map<String, List<String>> holders = new LinkedHashMap<>();
  private final List<String> people = new ArrayList<>();
  private final List<Dependency> earlierTasks = new ArrayList<>();
  private final List<String> projectNames = new ArrayList<>();
  private List<DayOfWeek> workDays = List.of(DayOfWeek.values()).subList(0, 5);
  private double dayHours;
  private @Nullable RandomNews news;

  /** Stretches hours and dates: 1 is tiny. */
  private final int scale;

  private RandomPortfolios(long seed, int scale, Set<Extra> extras) {
    random = new SplittableRandom(seed);
    this.scale = scale;
    this.extras = extras;
  }

  /** {@code -Dp3d.extras=TOGETHER,MAX_LOAD} gives every seed just these; an empty list, none. */
  private static Set<Extra> extrasOf(long seed) {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    String named = System.getProperty("p3d.extras");
    SplittableRandom dice = new SplittableRandom(seed).split();
    int kind = dice.nextInt(10);
    if (named != null) {
      Stream.of(named.split(",", -1))
          .filter(name -> !name.isEmpty())
          .forEach(name -> extras.add(Extra.valueOf(name)));
    } else if (kind >= 7) {
      Stream.of(Extra.values()).filter(extra -> dice.nextInt(4) == 0).forEach(extras::add);
    } else if (kind >= 4) {
      List<Extra> all = List.of(Extra.values());
      extras.add(all.get(dice.nextInt(all.size())));
    }
    return extras;
  }

  /** Returns up to three people and four tasks, on a clock of a few hours a week. */
  static RandomPortfolios tiny(long seed) {
    return tiny(seed, extrasOf(seed));
  }

  static RandomPortfolios tiny(long seed, Set<Extra> extras) {
    RandomPortfolios maker = new RandomPortfolios(seed, 1, extras);
    maker.dayHours = maker.pick(1.0, 2.0, 2.0, 2.0, 1.5);
    if (maker.dayHours == 1.5 && maker.extras.contains(Extra.HALF_DAYS)) {
      // Quarter hours would leave exhaustive search a single week.
      maker.dayHours = 1;
    }
    maker.workDays = List.of(DayOfWeek.MONDAY, maker.pick(DayOfWeek.TUESDAY, DayOfWeek.THURSDAY));
    int staff = maker.pick(1, 2, 2, 3, 3);
    List<Integer> taskCounts =
        maker.pick(
            List.of(2),
            List.of(3),
            List.of(1, 1),
            List.of(2, 1),
            List.of(2, 1),
            List.of(2, 2),
            List.of(1, 1, 1));
    boolean needsTwo =
        Stream.of(Extra.LINK_ACROSS, Extra.PROJECT_AFTER, Extra.LATE_COST, Extra.TENTATIVE)
            .anyMatch(maker.extras::contains);
    maker.fill(staff, needsTwo && taskCounts.size() == 1 ? List.of(1, 2) : taskCounts);
    return maker;
  }

  /** Returns a small department on the usual clock. */
  static RandomPortfolios midSize(long seed) {
    RandomPortfolios maker = new RandomPortfolios(seed, 8, extrasOf(seed));
    maker.dayHours = maker.pick(8.0, 8.0, 7.5);
    maker.fill(7, maker.random.ints(maker.pick(3, 6), 1, 6).boxed().toList());
    return maker;
  }

  Portfolio build() {
    return builder.build();
  }

  /** Returns the extras that found a place in the portfolio. */
  Set<Extra> used() {
    return EnumSet.copyOf(used);
  }

  /** Returns a day early in the plan. */
  LocalDate asOf() {
    return date(10);
  }

  /** Returns the portfolio after some news of its future, and of the earlier plan's past. */
  Portfolio changed(Plan earlier, LocalDate asOf) {
    if (news == null) {
      news = new RandomNews(random.split(), scale);
    }
    return news.added(withNewsOfTheFuture(earlier, asOf), earlier, asOf);
  }

  private Portfolio withNewsOfTheFuture(Plan earlier, LocalDate asOf) {
    switch (random.nextInt(8)) {
      case 0 -> builder.leave(pick(people), asOf, asOf.plusDays(random.nextInt(9)));
      case 1 -> builder.until(asOf.minusDays(1));
      case 2 -> builder.remaining(scale * pick(0.0, 1.0, 2.0));
      case 3 -> project("New" + asOf + random.nextInt(1000), 1);
      case 4 -> builder.reserved(pick(people), asOf, asOf.plusDays(7), scale);
      case 5 -> {
        List<Project> projects = new ArrayList<>(build().projects());
        projects.remove(0);
        // Without a project in common, the earlier plan would count as another portfolio's.
        boolean workLeft =
            projects.stream().map(Project::name).anyMatch(earlier.finishByProject()::containsKey);
        return projects.size() > 1 && workLeft
            ? build().withProjects(LinkOrder.alone(projects))
            : build();
      }
      default -> {}
    }
    return build();
  }

  private void fill(int staff, List<Integer> taskCounts) {
    builder
        .dayHours(dayHours)
        .workDays(workDays.toArray(DayOfWeek[]::new))
        .minBookingHours(scale * pick(0.0, 1.0, 1.0, 2.0, 2.0, scale == 1 ? 3.0 : 1.0))
        .maxTasksPerWeek(pick(1, 2, 3))
        .maxPeoplePerTask(pick(scale == 1 ? 1 : 2, 2, 3, 3));
    sometimes(8, () -> builder.planStart(MONDAY.plusDays(1)));
    sometimes(4, () -> builder.planEnd(date(20)));
    sometimes(8, () -> builder.holiday(date(10)));
    sometimes(6, builder::preferFallback);
    for (int index = 0; index < staff; index++) {
      person("E" + index, workDays.size() * dayHours);
    }
    sometimes(Extra.NO_PADDING, 1, () -> builder.noPadding().minBookingHours(scale * pick(2, 3)));
    sometimes(Extra.MANAGERS_MAY_HELP, 1, builder::managersMayHelp);
    sometimes(Extra.HALF_DAYS, 4, () -> builder.halfDay(null, workDay(), pick(HalfDay.values())));
    sometimes(Extra.GROUPS, 1, this::groupLeave);
    for (int index = 0; index < taskCounts.size(); index++) {
      project("P" + index, taskCounts.get(index));
    }
  }

  private void groupLeave() {
    LocalDate away = workDay();
    builder.leave("North", away, away.plusDays(pick(0, 0, 3)));
    sometimes(2, () -> builder.reserved("South", away, away.plusDays(8), scale));
    sometimes(
        Extra.HALF_DAYS, 2, () -> builder.halfDay("South", workDay(), pick(HalfDay.values())));
  }

  private void person(String name, double weekHours) {
    // Help matters only where several hold the manager role.
    boolean manages = extras.contains(Extra.MANAGERS_MAY_HELP) && random.nextBoolean();
    List<String> roles =
        Stream.of(pick(ROLES), manages ? MANAGER : pick(ROLES)).distinct().toList();
    roles.forEach(role -> holders.computeIfAbsent(role, key -> new ArrayList<>()).add(name));
    people.add(name);
    builder.person(
        name,
        roles.stream()
            .map(role -> role + ":" + pick(1.0, 1.0, 1.0, 1.0, 0.5, 1.3, 1.2345678, 2.0))
            .toArray(String[]::new));
    sometimes(5, () -> builder.weeklyHours(Math.ceil(weekHours * pick(0.25, 0.5, 0.75))));
    sometimes(10, () -> builder.from(date(10)));
    sometimes(8, () -> builder.until(date(21)));
    LocalDate away = date(10);
    sometimes(5, () -> builder.leave(name, away, away.plusDays(pick(0, 0, 6))));
    sometimes(8, () -> builder.reserved(name, away, away.plusDays(8), scale));
    sometimes(Extra.OWN_DAYS, 2, this::ownDays);
    sometimes(
        Extra.SHORT_DAYS,
        2,
        () -> builder.shortDay(pick(workDays), scale == 1 ? dayHours == 2 ? 1 : 0.5 : 4));
    sometimes(Extra.PUBLIC_HOLIDAYS, 2, () -> builder.publicHoliday(workDay()));
    sometimes(Extra.EXTERNAL, 2, () -> builder.external(pick(1.0, 2.5)));
    sometimes(Extra.TERMS, scale == 1 ? 1 : 2, () -> newTerms(roles, weekHours));
    sometimes(
        Extra.GROUPS,
        1,
        () -> builder.groups(pick("North", "South", "North South").split(" ", -1)));
    for (int half = 0; half < (scale == 1 ? 2 : 4); half++) {
      sometimes(Extra.HALF_DAYS, 2, () -> builder.halfDay(name, workDay(), pick(HalfDay.values())));
    }
  }

  private void newTerms(List<String> roles, double weekHours) {
    Map<String, Double> factors = new LinkedHashMap<>();
    Stream.of(pick(roles), pick(roles), pick("Dev", "Test"))
        .forEach(role -> factors.put(role, pick(1.0, 0.5, 2.0)));
    double hours = Math.ceil(weekHours * pick(0.5, 1.0));
    builder.then(
        date(12).plusDays(1),
        terms -> terms.factors(factors).weeklyHours(Math.min(hours, weekHours)));
  }

  private void ownDays() {
    List<DayOfWeek> days = new ArrayList<>(workDays);
    for (int off = scale == 1 ? 1 : pick(1, 1, 2); off > 0; off--) {
      days.remove(pick(days));
    }
    builder.ownDays(days.toArray(DayOfWeek[]::new));
  }

  private void project(String name, int tasks) {
    builder.project(name);
    LocalDate start = random.nextInt(3) == 0 ? date(9) : MONDAY;
    builder.start(start).priority(pick(1.0, 1.0, 1.0, 3.0, 0.5, 0.0));
    sometimes(8, () -> builder.earliestStart(start.minusDays(6)));
    sometimes(3, () -> builder.due(date(12)));
    sometimes(4 * scale, () -> builder.deadline(date(20).plusDays(3)));
    sometimes(4, () -> builder.optional(pick(1.0, 2.0, 3.5, 0.0, 1e8, 1e8 + 1)).deadline(date(16)));
    sometimes(Extra.TENTATIVE, 2, () -> builder.chance(0.5).due(date(8)));
    sometimes(Extra.EXTERNAL, 2, () -> builder.due(date(8)).price(pick(2.0, 6.0)));
    if (holders.containsKey(MANAGER)) {
      sometimes(6, () -> builder.manager(pick(holdersOf(MANAGER))));
    }
    if (!projectNames.isEmpty()) {
      sometimes(Extra.PROJECT_AFTER, 2, () -> builder.afterProjects(pick(projectNames)));
    }
    sometimes(
        Extra.PROJECT_TEAM,
        2,
        () -> builder.projectMaxPeople(scale == 1 ? pick(1, 1, 2) : pick(2, 3, 4)));
    sometimes(Extra.LATE_COST, 2, () -> builder.due(date(6)).lateCost(pick(0.5, 1.0, 4.0, 1e8)));
    // Late cost is weighed against value, and a link may leave a follower out.
    if (extras.contains(Extra.LATE_COST) || extras.contains(Extra.PROJECT_AFTER)) {
      sometimes(4, () -> builder.optional(pick(1.0, 2.0)).deadline(date(16)));
    }
    for (int index = 0; index < tasks; index++) {
      task(index);
      links(index);
    }
    sometimes(Extra.SIGN_OFF, 1, this::signOff);
    sometimes(
        Extra.WAIT,
        1,
        () ->
            builder
                .task("Wait", pick(List.copyOf(holders.keySet())), 0)
                .duration(scale * pick(1.0, 2.0, 5.0))
                .due(date(12)));
    if (extras.contains(Extra.STANDING) && !last(build().projects()).optional()) {
      sometimes(Extra.STANDING, scale == 1 ? 1 : 2, this::standing);
    }
    projectNames.add(name);
    IntStream.range(0, tasks).forEach(index -> earlierTasks.add(Dependency.on(name, "T" + index)));
  }

  private static <T> T last(List<T> all) {
    return all.get(all.size() - 1);
  }

  private void standing() {
    Repeat repeat = pick(Repeat.values());
    builder
        .task(
            "Care", pick(List.copyOf(holders.keySet())), scale * (repeat == Repeat.WEEKLY ? 1 : 3))
        .taskDeadline(date(14).plusDays(9))
        .repeat(repeat);
  }

  private void signOff() {
    builder
        .task("Sign-off", pick(List.copyOf(holders.keySet())), 0)
        .lag(scale * pick(0.0, 1.0, 2.0, 5.0));
    sometimes(3, () -> builder.taskStart(date(14)));
    sometimes(2, () -> builder.due(date(12)));
  }

  private void task(int index) {
    List<String> roles = List.copyOf(holders.keySet());
    String role = pick(roles);
    boolean milestone = takes(Extra.DATED_MILESTONE, 3);
    boolean meeting = !milestone && takes(Extra.TOGETHER, scale == 1 ? 2 : 3);
    double estimate = scale * pick(1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 3.0, 1.5, 0.81, 0.0);
    double hours = milestone ? 0 : meeting ? meetingHours() : estimate;
    builder.task("T" + index, role, hours);
    sometimes(
        6 + scale,
        () ->
            builder.people(
                Stream.of(pick(holdersOf(role)), pick(holdersOf(role)))
                    .distinct()
                    .toArray(String[]::new)));
    String other = extras.contains(Extra.EITHER_ROLE) ? pick(roles) : role;
    if (!other.equals(role)) {
      sometimes(Extra.EITHER_ROLE, 1, () -> builder.or(other));
    }
    String second = pick(roles);
    if (!second.equals(role) && people.size() > 1 && !milestone) {
      sometimes(meeting ? 1 : 4, () -> builder.alsoNeeds(second, meeting ? hours : scale));
    }
    if (meeting) {
      builder.together();
    }
    if (takes(Extra.DURATION, scale == 1 ? 2 : 3)) {
      builder.duration(scale * pick(1.0, 3.0, 5.0, 8.0));
    } else if (!meeting) {
      sometimes(Extra.THROUGHOUT, 3, builder::throughout);
    }
    dates(milestone);
    sometimes(Extra.MAX_LOAD, 2, () -> builder.maxLoad(pick(0.5, 0.5, 0.75, 0.4, 1.0)));
    sometimes(10, () -> builder.maxPeople(pick(scale == 1 ? 1 : 2, 2)));
    if (index > 0) {
      sometimes(
          3,
          () ->
              builder.after(
                  IntStream.range(0, index)
                      .filter(each -> random.nextBoolean())
                      .mapToObj(each -> "T" + each)
                      .toArray(String[]::new)));
      sometimes(2, () -> builder.lag(scale * pick(-1.0, -1.0, -2.0, -5.0, 1.0, 3.0)));
    }
  }

  /** A tiny meeting keeps the week within six steps. */
  private double meetingHours() {
    if (scale > 1) {
      return pick(1.0, 2.0, 4.0, 6.0, 8.0, 12.0, 1.5, 0.7);
    }
    return dayHours == 2 ? pick(1.0, 2.0, 2.0, 3.0, 0.81) : pick(0.5, 1.0, 1.0, 1.5, 2.0);
  }

  private void dates(boolean milestone) {
    boolean starts = milestone ? random.nextBoolean() : takes(Extra.TASK_START, 2);
    LocalDate start = starts ? date(10) : MONDAY;
    if (starts) {
      builder.taskStart(start);
    }
    if (milestone
        ? !starts || random.nextBoolean()
        : takes(Extra.TASK_DEADLINE, scale == 1 ? 2 : 4)) {
      builder.taskDeadline(
          start.plusDays(scale == 1 ? random.nextInt(16) : random.nextInt(14, 60)));
    }
  }

  private void links(int index) {
    if (index > 0) {
      String earlier = "T" + (extras.isEmpty() ? 0 : random.nextInt(index));
      boolean fromStart = takes(Extra.START_TO_START, scale == 1 ? 1 : 2);
      Double lag = ownLag();
      boolean toEnd = takes(Extra.TO_END, scale == 1 ? 1 : 2);
      if (fromStart || toEnd || lag != null) {
        if (random.nextInt(4) > 0) {
          builder.after();
        }
        builder.link(
            toEnd
                ? new Dependency(
                    null,
                    earlier,
                    random.nextInt(3) == 0,
                    scale * pick(0.0, 0.0, 1.0, 3.0, -1.0),
                    true)
                : new Dependency(null, earlier, fromStart, lag));
      }
    }
    if (!earlierTasks.isEmpty() && takes(Extra.LINK_ACROSS, scale == 1 ? 2 : 4)) {
      Dependency other = pick(earlierTasks);
      builder.link(
          new Dependency(
              other.project(),
              other.task(),
              takes(Extra.START_TO_START, 2),
              ownLag(),
              takes(Extra.TO_END, 2)));
    }
  }

  private @Nullable Double ownLag() {
    return takes(Extra.OWN_LAG, 2) ? scale * pick(-2.0, -1.0, 0.0, 0.7, 1.0, 3.0) : null;
  }

  private LocalDate workDay() {
    return MONDAY.plusWeeks(random.nextInt(scale == 1 ? 2 : 4)).with(pick(workDays));
  }

  private List<String> holdersOf(String role) {
    return holders.getOrDefault(role, List.of());
  }

  private LocalDate date(int days) {
    return MONDAY.plusDays(random.nextInt(scale == 1 ? days : 3 * days));
  }

  private void sometimes(int oneIn, Runnable change) {
    if (random.nextInt(oneIn) == 0) {
      change.run();
    }
  }

  private void sometimes(Extra extra, int oneIn, Runnable change) {
    if (takes(extra, oneIn)) {
      change.run();
    }
  }

  private boolean takes(Extra extra, int oneIn) {
    boolean takes = extras.contains(extra) && random.nextInt(oneIn) == 0;
    if (takes) {
      used.add(extra);
    }
    return takes;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
