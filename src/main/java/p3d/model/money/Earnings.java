package p3d.model.money;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.Milestones;
import p3d.model.past.HeadStart;
import p3d.model.time.Days;
import p3d.model.time.Standing;

/** What the slots of one project earn. */
public final class Earnings {
  private final Project project;

  /** The spans that each earn one price, by their first days. */
  private final NavigableMap<LocalDate, Part> parts = new TreeMap<>();

  private static final class Part {
    final Days days;
    final double price;
    double hours;

    Part(Days days, double price) {
      this.days = days;
      this.price = price;
    }
  }

  public Earnings(
      Portfolio portfolio,
      WorkCalendar calendar,
      Project project,
      boolean leftOut,
      List<Slot> slots) {
    this.project = project;
    Double price = project.price();
    if (price == null) {
      return;
    }
    List<Task> worked =
        project.tasks().stream().filter(task -> !Milestones.hasNoHours(task)).toList();
    if (!worked.isEmpty() && worked.stream().allMatch(Standing::recurs)) {
      Repeat period =
          worked.stream().anyMatch(task -> task.repeat() == Repeat.MONTHLY)
              ? Repeat.MONTHLY
              : Repeat.WEEKLY;
      List<Days> spans = worked.stream().map(task -> Standing.days(project, task)).toList();
      Days all =
          new Days(
                  Collections.min(spans.stream().map(Days::first).toList()),
                  Collections.max(spans.stream().map(Days::last).toList()))
              .within(Standing.planned(portfolio, calendar));
      for (Days days : Standing.byPeriod(all, period)) {
        parts.put(
            days.first(),
            new Part(days, leftOut ? 0 : price * Standing.share(days, period, calendar)));
      }
    } else if (!slots.isEmpty()) {
      double estimate =
          worked.stream().flatMap(task -> task.needs().stream()).mapToDouble(Need::hours).sum();
      double before =
          worked.stream().mapToDouble(task -> HeadStart.hours(portfolio, project, task)).sum();
      // What was done before the plan has earned its part, and a project that is given up earns
      // only for what it did.
      double share =
          estimate == 0
              ? 1
              : Math.min(
                  1 - before / estimate,
                  leftOut ? slots.stream().mapToDouble(Slot::hours).sum() / estimate : 1);
      parts.put(
          LocalDate.MIN,
          new Part(new Days(LocalDate.MIN, LocalDate.MAX), price * Math.max(0, share)));
    }
    for (Slot slot : slots) {
      Part part = partOf(slot);
      if (part != null) {
        part.hours += slot.hours();
      }
    }
  }

  /** Returns whether anything has a Price or a Bill rate. */
  public static boolean areStatedIn(Portfolio portfolio) {
    return portfolio.people().stream()
            .flatMap(person -> person.periods().stream())
            .anyMatch(terms -> terms.billRate() != null)
        || portfolio.projects().stream()
            .anyMatch(project -> project.price() != null || project.billRate() != null);
  }

  private @Nullable Part partOf(Slot slot) {
    Map.Entry<LocalDate, Part> part = parts.floorEntry(slot.date());
    return part == null || !part.getValue().days.has(slot.date()) ? null : part.getValue();
  }

  /** Returns what an hour of a slot earns, or null if nothing says so. */
  public @Nullable Double rate(Slot slot, @Nullable Person terms) {
    if (project.price() == null) {
      return project.billRate() != null || terms == null ? project.billRate() : terms.billRate();
    }
    Part part = partOf(slot);
    return part == null ? 0 : part.price / part.hours;
  }

  /**
   * Returns the prices of the periods in which a retainer had no work, by their first days. They
   * are paid all the same.
   */
  public Map<LocalDate, Double> unworked() {
    return parts.values().stream()
        .filter(part -> part.hours == 0 && part.price > 0)
        .collect(
            Collectors.toMap(
                part -> part.days.first(), part -> part.price, Double::sum, TreeMap::new));
  }
}
