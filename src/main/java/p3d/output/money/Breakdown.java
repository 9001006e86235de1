package p3d.output.money;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Person;
import p3d.model.WorkCalendar;
import p3d.planner.PlanResult;

/**
 * A plan's money in rows, each with its billable utilisation: its billable hours over the capacity
 * of the firm's own people.
 */
public final class Breakdown {
  private final PlanResult result;
  private final Map<Money.Share, Sums> shares;
  private final List<YearMonth> months;
  private final Map<String, Double> capacityByPerson = new HashMap<>();
  private final Map<YearMonth, Double> capacityByMonth = new HashMap<>();

  /**
   * Over more than a month, utilisation ends here. A long retainer would otherwise drown it in
   * empty months.
   */
  private final YearMonth lastBusy;

  /**
   * One month, project, client or person.
   *
   * @param utilisation from 0 to 1; null where there is no capacity of the firm's own
   */
  public record Line(String name, Sums sums, @Nullable Double utilisation) {}

  Breakdown(
      PlanResult result,
      WorkCalendar calendar,
      Map<Money.Share, Sums> shares,
      List<YearMonth> months) {
    this.result = result;
    this.shares = shares;
    this.months = months;
    YearMonth last =
        months.isEmpty() ? YearMonth.from(result.plan().start()) : months.get(months.size() - 1);
    lastBusy = result.plan().finish().map(YearMonth::from).orElse(last);
    for (Person person : result.portfolio().people()) {
      for (int week = 1; week <= calendar.weekOf(last.atEndOfMonth()); week++) {
        addCapacity(calendar, person, week);
      }
    }
  }

  /** A week's capacity falls on its days by their open hours. */
  private void addCapacity(WorkCalendar calendar, Person person, int week) {
    BitSet open = calendar.openSteps(person, week);
    double perStep = calendar.capacityHours(person, week) / Math.max(1, open.cardinality());
    for (int day = 0; day < calendar.workDays().size(); day++) {
      LocalDate date = calendar.monday(week).with(calendar.workDays().get(day));
      double hours =
          person.on(date).external()
              ? 0
              : perStep
                  * open.get(day * calendar.daySteps(), (day + 1) * calendar.daySteps())
                      .cardinality();
      YearMonth month = YearMonth.from(date);
      capacityByMonth.merge(month, hours, Double::sum);
      capacityByPerson.merge(person.name(), month.isAfter(lastBusy) ? 0 : hours, Double::sum);
    }
  }

  public List<Line> byMonth() {
    return lines(
        months.stream().map(YearMonth::toString),
        share -> share.month().toString(),
        share -> true,
        month -> capacityByMonth.getOrDefault(YearMonth.parse(month), 0.0));
  }

  public List<Line> byProject() {
    return ofAllStaff(share -> share.project().name());
  }

  public List<Line> byClient() {
    return ofAllStaff(
        share -> share.project().client().isEmpty() ? "(no client)" : share.project().client());
  }

  public List<Line> byPerson() {
    return lines(
        result.portfolio().people().stream().map(Person::name),
        share -> share.person().isEmpty() ? "(retainers with no work)" : share.person(),
        this::isBusy,
        name -> capacityByPerson.getOrDefault(name, 0.0));
  }

  /** Returns the utilisation of all staff, up to {@link #lastBusy}. */
  public @Nullable Double utilisation() {
    return ofAllStaff(share -> "").stream().findFirst().map(Line::utilisation).orElse(null);
  }

  /** Returns the month in which project work ends. */
  public YearMonth lastBusy() {
    return lastBusy;
  }

  private boolean isBusy(Money.Share share) {
    return !share.month().isAfter(lastBusy);
  }

  private List<Line> ofAllStaff(Function<Money.Share, String> nameOf) {
    double capacity = capacityByPerson.values().stream().mapToDouble(hours -> hours).sum();
    return lines(Stream.of(), nameOf, this::isBusy, name -> capacity);
  }

  private List<Line> lines(
      Stream<String> always,
      Function<Money.Share, String> nameOf,
      Predicate<Money.Share> counts,
      ToDoubleFunction<String> capacityOf) {
    Map<String, Sums> sums = new LinkedHashMap<>();
    Map<String, Double> billable = new HashMap<>();
    always.forEach(name -> sums.put(name, new Sums()));
    shares.forEach(
        (share, own) -> {
          String name = nameOf.apply(share);
          sums.computeIfAbsent(name, unused -> new Sums()).add(own);
          billable.merge(name, counts.test(share) ? own.billableHours : 0, Double::sum);
        });
    List<Line> lines = new ArrayList<>();
    sums.forEach(
        (name, own) -> {
          double capacity = capacityOf.applyAsDouble(name);
          lines.add(
              new Line(
                  name, own, capacity == 0 ? null : billable.getOrDefault(name, 0.0) / capacity));
        });
    return lines;
  }
}
