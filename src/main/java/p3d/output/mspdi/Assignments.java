package p3d.output.mspdi;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mpxj.ProjectCalendar;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimephasedWork;
import org.mpxj.WorkContour;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.output.money.Money;
import p3d.output.view.PlanView;

/** Puts people on tasks, with their work in the hours of the timetable. */
final class Assignments {
  private final PlanView view;
  private final Staff staff;
  private final Timeline timeline;

  Assignments(PlanView view, Staff staff, Timeline timeline) {
    this.view = view;
    this.staff = staff;
    this.timeline = timeline;
  }

  void add(Task task, TaskFigures figures) {
    figures.slots().stream()
        .collect(Collectors.groupingBy(Slot::person, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (person, own) ->
                add(task, staff.named(person), own, steadyShare(figures, person, own)));
  }

  /**
   * Returns Max load as a share of someone's working time, if that is their pace: they book it in
   * every week, except that the first and the last may have less.
   */
  private OptionalDouble steadyShare(TaskFigures figures, String name, List<Slot> slots) {
    Double load = figures.task().maxLoad();
    Person person =
        Optional.ofNullable(view.person(name))
            .map(known -> known.on(slots.get(0).date()))
            .orElse(null);
    if (load == null || person == null) {
      return OptionalDouble.empty();
    }
    int first = view.weekOf(slots.get(0).date());
    double[] weeks = new double[view.weekOf(slots.get(slots.size() - 1).date()) - first + 1];
    slots.forEach(slot -> weeks[view.weekOf(slot.date()) - first] += slot.hours());
    double limit = load * person.weeklyHours();
    double peak = Arrays.stream(weeks).max().orElseThrow();
    boolean steady =
        peak <= limit + Need.TOLERANCE
            && peak + timeline.hours(1) > limit + Need.TOLERANCE
            && IntStream.range(1, weeks.length - 1).allMatch(week -> weeks[week] == peak);
    return steady ? OptionalDouble.of(load * staff.usualShare(person)) : OptionalDouble.empty();
  }

  private void add(Task task, Resource person, List<Slot> slots, OptionalDouble steadyShare) {
    ProjectCalendar calendar = person.getCalendar();
    Span span = timeline.of(slots);
    Work work = Work.of(slots, timeline);
    ResourceAssignment assignment = task.addResourceAssignment(person);
    assignment.setStart(span.start());
    assignment.setFinish(span.finish());
    assignment.setDelay(Hours.of(new Span(task.getStart(), span.start()).hoursOn(calendar)));
    assignment.setWork(Hours.of(work.total()));
    assignment.setActualWork(Hours.of(work.actual()));
    assignment.setRemainingWork(Hours.evenIfZero(work.remaining()));
    assignment.setPercentageWorkComplete(work.percent(work.actual(), work.total()));
    // A program that spreads work evenly keeps work = units x duration, and so moves nothing.
    double hours = span.hoursOn(calendar);
    double average = 100 * work.total() / Math.max(hours, work.total());
    double units = steadyShare.isPresent() ? 100 * steadyShare.getAsDouble() : average;
    assignment.setUnits(units);
    assignment.setWorkContour(
        Math.min(units, average) < 100 ? WorkContour.CONTOURED : WorkContour.FLAT);
    Money money = view.money();
    if (money != null) {
      assignment.setCost(money.costOf(slots));
      assignment.setActualCost(money.costOf(work.past()));
      assignment.setRemainingCost(money.costOf(work.coming()));
    }
    LocalDateTime stop = span.start();
    if (!work.past().isEmpty()) {
      stop = timeline.of(work.past()).finish();
      assignment.setActualStart(span.start());
      assignment.setStop(stop);
      if (work.coming().isEmpty()) {
        assignment.setActualFinish(stop);
      } else {
        assignment.setResume(timeline.of(work.coming()).start());
      }
    }
    assignment.setTimephasedActualWork(periods(span.start(), work.past(), calendar));
    assignment.setTimephasedWork(periods(stop, work.coming(), calendar));
  }

  /** Gaps get periods too, so that no program fills them with work. */
  private List<TimephasedWork> periods(
      LocalDateTime from, List<Slot> slots, ProjectCalendar calendar) {
    List<TimephasedWork> periods = new ArrayList<>();
    LocalDateTime reached = from;
    for (Slot slot : slots) {
      Span span = timeline.of(slot);
      Span gap = new Span(reached, span.start());
      if (gap.hoursOn(calendar) > 0) {
        periods.add(period(gap, 0));
      }
      periods.add(period(span, slot.hours()));
      reached = span.finish();
    }
    return periods;
  }

  private static TimephasedWork period(Span span, double hours) {
    TimephasedWork period = new TimephasedWork();
    period.setStart(span.start());
    period.setFinish(span.finish());
    period.setTotalAmount(Hours.evenIfZero(hours));
    period.setAmountPerDay(period.getTotalAmount());
    return period;
  }
}
