package p3d.input.imports;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.imports.Trial.Span;
import p3d.model.Person;
import p3d.model.text.Words;

/**
 * Finds why a trial plan ends at another time than the source. It walks back along the tasks that
 * decide the later of the two ends, and books the days that each one gains or loses to a cause.
 */
final class Slips {
  private static final int MOST_CAUSES = 3;

  /** A cause with less than this share of the largest one's days is not named. */
  private static final double MINOR = 0.2;

  /** Each text takes a task and a detail. */
  private enum Cause {
    BEHIND("work that the file has before Plan start is still open, such as %s"),
    HELD("%s has a Start that lies after its start in the file"),
    COMPETITION("tasks compete for people, as %s does for %s"),
    UNASSIGNED("tasks with nobody assigned, such as %s, share the %s in People"),
    ABSENCE("the file plans work on days when its people are away, such as %s with %s"),
    OVERLOAD("tasks such as %s have more hours than their people can give in that time"),
    OVERLAP("p3d ends no task before one that it follows, as the file does with %s"),
    BROKEN_LINK("the file's dates do not keep its own links, such as that of %s from %s"),
    OWN_CALENDAR("tasks such as %s have a calendar of their own, which p3d leaves out"),
    UNUSUAL_DAYS("p3d only approximates long and extra work days, such as those of %s from %s"),
    PART_TIME(
        "tasks with part-time work or pauses, such as %s, last longer in the file than"
            + " their hours need"),
    LATE_AS_POSSIBLE("the file plans tasks as late as possible, such as %s"),
    IDLE("tasks such as %s start later in the file than their links need"),
    SUMMARY("the summary %s was placed by hand, and lasts longer than its tasks"),
    UNDATED("the file gives no dates for tasks such as %s");

    private final String text;

    Cause(String text) {
      this.text = text;
    }
  }

  /** A cause's days, and its largest case. */
  private record Sum(double days, double most, String text) {
    Sum plus(Sum other) {
      return new Sum(
          days + other.days, Math.max(most, other.most), most >= other.most ? text : other.text);
    }
  }

  private final Trial trial;
  private final NavigableSet<LocalDate> unusualDays = new TreeSet<>();
  private final Map<Cause, Sum> sums = new EnumMap<>(Cause.class);

  Slips(Trial trial, List<Source> sources) {
    this.trial = trial;
    sources.forEach(source -> unusualDays.addAll(source.unusualDays));
  }

  String whyLater(Item project) {
    sums.clear();
    walk(trial.last(project), true);
    return sentence();
  }

  /** Takes the task or summary with which the project ends in its source. */
  String whySooner(Item project, Item last) {
    sums.clear();
    Item task = last;
    Span whole = stated(last);
    if (!last.isTask()) {
      task = project.tasks.stream().max(Comparator.comparing(this::statedEnd)).orElseThrow();
      add(Cause.SUMMARY, whole == null ? 0 : whole.end() - statedEnd(task), last, "");
    }
    walk(task, false);
    return sentence();
  }

  private void walk(Item last, boolean later) {
    Item task = last;
    boolean toEnd = true;
    while (true) {
      Item.Edge link = decidingLink(task, later);
      Span planned = trial.span(task);
      Span stated = stated(task);
      double ready = Math.max(trial.release(task), link == null ? 0 : trial.ready(link));
      if (stated == null) {
        add(Cause.UNDATED, later ? planned.end() - ready : 0, task, "");
      } else {
        Span spent = new Span(ready, toEnd ? planned.end() : planned.start());
        double own = length(task, spent) - (toEnd ? length(task, stated) : 0);
        double allowed = link == null ? ready : allowedInSource(link, stated.start());
        double shift = length(task, new Span(stated.start(), allowed));
        if (later) {
          startsLater(task, link, shift);
          takesLonger(task, spent, own);
        } else {
          add(causeOfSoonerStart(task), -shift, task, "");
          takesLess(task, stated, -own);
        }
      }
      if (link == null) {
        return;
      }
      task = link.earlier();
      toEnd = !link.fromStart();
    }
  }

  /** Returns the link that holds a task back in the plan or in the source, unless a date does. */
  private Item.@Nullable Edge decidingLink(Item task, boolean inPlan) {
    Item.Edge deciding = null;
    double latest = trial.release(task) - Clock.NOISE;
    for (Item.Edge link : trial.links(task)) {
      double ready = inPlan ? trial.ready(link) : allowedInSource(link, 0);
      if (!link.earlier().isOver() && ready > latest) {
        deciding = link;
        latest = ready;
      }
    }
    return deciding;
  }

  private double allowedInSource(Item.Edge link, double otherwise) {
    Span earlier = stated(link.earlier());
    return earlier == null ? otherwise : trial.ready(link, earlier);
  }

  private void startsLater(Item task, Item.@Nullable Edge link, double days) {
    if (link != null) {
      add(Cause.BROKEN_LINK, days, task, link.earlier().label());
    } else {
      boolean held = trial.release(task) > trial.clock.at(trial.settings.planStart());
      add(held ? Cause.HELD : Cause.BEHIND, days, task, "");
    }
  }

  private void takesLonger(Item task, Span spent, double days) {
    double rest = days;
    Person busiest =
        trial.team(task).stream()
            .max(Comparator.comparing(person -> trial.busyElsewhere(person, task, spent)))
            .orElse(null);
    if (busiest != null) {
      double busy = Math.min(days, trial.busyElsewhere(busiest, task, spent));
      if (task.shares.stream().allMatch(share -> share.person() == null)) {
        add(Cause.UNASSIGNED, busy, task, Words.count(trial.headcount(), "person"));
      } else {
        add(Cause.COMPETITION, busy, task, busiest.name());
      }
      rest -= Math.max(0, busy);
    }
    if (rest <= Clock.NOISE || isCalendar(task, spent, rest)) {
      return;
    }
    Person absent = trial.absentee(task, spent);
    boolean endsWithAnother =
        task.after.stream()
            .anyMatch(
                link ->
                    link.lag() < 0 && trial.span(link.earlier()).end() > spent.end() - Clock.NOISE);
    if (endsWithAnother) {
      add(Cause.OVERLAP, rest, task, "");
    } else {
      add(
          absent == null ? Cause.OVERLOAD : Cause.ABSENCE,
          rest,
          task,
          absent == null ? "" : absent.name());
    }
  }

  private static Cause causeOfSoonerStart(Item task) {
    return task.traits.contains(Item.Trait.LATE_AS_POSSIBLE) ? Cause.LATE_AS_POSSIBLE : Cause.IDLE;
  }

  private void takesLess(Item task, Span stated, double days) {
    if (!isCalendar(task, stated, days)) {
      add(Cause.PART_TIME, days, task, "");
    }
  }

  /** Books the days to a calendar that p3d does not keep, if the task has one. */
  private boolean isCalendar(Item task, Span span, double days) {
    if (task.traits.contains(Item.Trait.OWN_CALENDAR)) {
      add(Cause.OWN_CALENDAR, days, task, "");
      return true;
    }
    LocalDate first = trial.clock.moment(span.start()).day();
    LocalDate last = trial.clock.moment(Math.max(span.start(), span.end())).day();
    NavigableSet<LocalDate> unusual = unusualDays.subSet(first, true, last, true);
    if (unusual.isEmpty() || unusual.size() < days - Clock.NOISE) {
      return false;
    }
    add(Cause.UNUSUAL_DAYS, days, task, unusual.first().toString());
    return true;
  }

  /** Returns the span of what is left of a task in its source. */
  private @Nullable Span stated(Item task) {
    Moment start = task.openFrom();
    Moment end = task.isTask() && task.isMilestone() ? start : task.end();
    return start == null || end == null
        ? null
        : new Span(trial.clock.at(start), trial.clock.at(end));
  }

  private double statedEnd(Item task) {
    Span span = stated(task);
    return span == null ? 0 : span.end();
  }

  /** Holidays do not count, or a task would seem to stretch merely by moving onto them. */
  private double length(Item task, Span span) {
    return task.clock.at(trial.clock.moment(span.end()))
        - task.clock.at(trial.clock.moment(span.start()));
  }

  private void add(Cause cause, double days, Item task, String detail) {
    if (days > Clock.NOISE) {
      sums.merge(cause, new Sum(days, days, cause.text.formatted(task.label(), detail)), Sum::plus);
    }
  }

  private String sentence() {
    double most = sums.values().stream().mapToDouble(Sum::days).max().orElse(0);
    List<Sum> causes =
        sums.values().stream()
            .filter(sum -> sum.days() >= MINOR * most)
            .sorted(Comparator.comparing(Sum::days).reversed())
            .limit(MOST_CAUSES)
            .toList();
    return causes.isEmpty()
        ? "No one task explains it; compare the calendars."
        : causes.stream()
            .map(Sum::text)
            .collect(Collectors.joining("; and ", "That is because ", "."));
  }
}
