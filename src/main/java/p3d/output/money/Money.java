package p3d.output.money;

import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.model.money.Earnings;
import p3d.model.text.Words;
import p3d.planner.PlanResult;

/** What the booked hours earn and cost, a re-plan's past included. */
public final class Money {
  private static final int NAMES_SHOWN = 6;

  private final PlanResult result;
  private final WorkCalendar calendar;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<Share, Sums> shares = new LinkedHashMap<>();
  private final Map<String, Sums> byProject = new HashMap<>();
  private final Map<String, SortedMap<YearMonth, Sums>> byProjectAndMonth = new HashMap<>();
  private final SortedMap<YearMonth, Sums> byMonth = new TreeMap<>();
  private final Sums total = new Sums();
  private final Set<String> unrated = new TreeSet<>();
  private final Set<String> unbilled = new TreeSet<>();
  private final boolean hasRevenue;

  /**
   * One person's part of a project in a month. With no person, what a retainer earns for no work.
   */
  record Share(Project project, String person, YearMonth month) {
    // A project's own would read all its tasks.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Share that
          && project.name().equals(that.project.name())
          && person.equals(that.person)
          && month.equals(that.month);
    }

    @Override
    public int hashCode() {
      return Objects.hash(project.name(), person, month);
    }
  }

  private Money(PlanResult result) {
    this.result = result;
    Portfolio portfolio = result.portfolio();
    calendar = new WorkCalendar(portfolio);
    hasRevenue = Earnings.areStatedIn(portfolio);
    portfolio.people().forEach(person -> people.put(person.name(), person));
    Map<String, List<Slot>> slots =
        result.plan().timetable().stream()
            .collect(Collectors.groupingBy(Slot::project, LinkedHashMap::new, Collectors.toList()));
    for (Project project : portfolio.projects()) {
      add(project, Objects.requireNonNullElse(slots.remove(project.name()), List.of()));
    }
    slots.forEach(
        (former, own) -> add(Project.of(former, "", result.plan().start(), List.of()), own));
    shares.forEach(
        (share, sums) -> {
          total.add(sums);
          byMonth.computeIfAbsent(share.month(), month -> new Sums()).add(sums);
          byProject.computeIfAbsent(share.project().name(), name -> new Sums()).add(sums);
          byProjectAndMonth
              .computeIfAbsent(share.project().name(), name -> new TreeMap<>())
              .computeIfAbsent(share.month(), month -> new Sums())
              .add(sums);
        });
  }

  /** Returns null where the portfolio has no rate and no price. */
  public static @Nullable Money of(PlanResult result) {
    return Earnings.areStatedIn(result.portfolio())
            || periods(result.portfolio()).anyMatch(terms -> terms.rate() != null)
        ? new Money(result)
        : null;
  }

  private static Stream<Person> periods(Portfolio portfolio) {
    return portfolio.people().stream().flatMap(person -> person.periods().stream());
  }

  private void add(Project project, List<Slot> slots) {
    Earnings earnings =
        new Earnings(
            result.portfolio(),
            calendar,
            project,
            project.optional() && result.plan().leftOut().contains(project.name()),
            slots);
    for (Slot slot : slots) {
      Person terms = termsOf(slot);
      Double rate = terms == null ? null : terms.rate();
      Double earns = earnings.rate(slot, terms);
      Sums sums =
          book(
              new Share(project, slot.person(), YearMonth.from(slot.date())),
              earns == null ? 0 : earns * slot.hours(),
              rate == null ? 0 : rate * slot.hours());
      if (!project.isTentative()) {
        sums.hours += slot.hours();
        sums.billableHours +=
            earns != null && earns > 0 && terms != null && !terms.external() ? slot.hours() : 0;
      }
      if (rate == null) {
        sums.unratedHours += slot.hours();
        unrated.add(slot.person());
      }
      if (earns == null && hasRevenue) {
        sums.unbilledHours += slot.hours();
        unbilled.add(project.name());
      }
    }
    earnings
        .unworked()
        .forEach((day, price) -> book(new Share(project, "", YearMonth.from(day)), price, 0));
  }

  private Sums book(Share share, double revenue, double cost) {
    Sums sums = shares.computeIfAbsent(share, unused -> new Sums());
    sums.expectedRevenue += revenue * share.project().chance();
    if (share.project().isTentative()) {
      sums.tentativeRevenue += revenue;
      sums.tentativeCost += cost;
    } else {
      sums.revenue += revenue;
      sums.cost += cost;
    }
    return sums;
  }

  private @Nullable Person termsOf(Slot slot) {
    Person person = people.get(slot.person());
    return person == null ? null : person.on(slot.date());
  }

  /** Returns whether anything has a Price or a Bill rate. */
  public boolean hasRevenue() {
    return hasRevenue;
  }

  public boolean hasTentative() {
    return total.tentativeRevenue > 0 || total.tentativeCost > 0;
  }

  public Sums total() {
    return total;
  }

  public Sums ofProject(String project) {
    return Objects.requireNonNullElseGet(byProject.get(project), Sums::new);
  }

  /** Returns the months in which a project has work or earns. */
  public SortedMap<YearMonth, Sums> monthsOf(String project) {
    return byProjectAndMonth.getOrDefault(project, Collections.emptySortedMap());
  }

  public Sums in(YearMonth month) {
    return Objects.requireNonNullElseGet(byMonth.get(month), Sums::new);
  }

  /** Returns every month from the first with work to the last. */
  public List<YearMonth> months() {
    return byMonth.isEmpty()
        ? List.of()
        : Stream.iterate(
                byMonth.firstKey(),
                month -> !month.isAfter(byMonth.lastKey()),
                month -> month.plusMonths(1))
            .toList();
  }

  /** Returns the cost of some slots, not rounded. */
  public double costOf(List<Slot> slots) {
    return slots.stream()
        .mapToDouble(
            slot -> slot.hours() * Optional.ofNullable(termsOf(slot)).map(Person::rate).orElse(0.0))
        .sum();
  }

  /** Returns the figures by month, project, client and person. */
  public Breakdown breakdown() {
    return new Breakdown(result, calendar, shares, months());
  }

  /** Returns a sentence on the hours that the cost leaves out, or nothing if there are none. */
  public String costCaveat() {
    return unrated.isEmpty()
        ? ""
        : "Not counted: "
            + Words.number(total.unratedHours)
            + " h by "
            + Words.list(List.copyOf(unrated), NAMES_SHOWN)
            + (unrated.size() == 1 ? ", who has" : ", who have")
            + " no Rate.";
  }

  public String revenueCaveat() {
    return unbilled.isEmpty()
        ? ""
        : "No revenue is counted for "
            + Words.number(total.unbilledHours)
            + " h on "
            + Words.list(List.copyOf(unbilled), NAMES_SHOWN)
            + ", for lack of a Price or Bill rate.";
  }

  /** Returns both caveats. */
  public String caveat() {
    return (costCaveat() + " " + revenueCaveat()).strip();
  }
}
