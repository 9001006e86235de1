package p3d.scenario;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.graph.Costs;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;

/**
 * Asks a trial about every hire and loss. All get a short search, and the best hires a checked one.
 */
final class Ranker {
  private static final int FINALISTS = 2;

  // Effort, as shares of that of one question: for all hires, for each finalist, for each try of a
  // later first day, and for all losses.
  private static final double HIRES = 1;
  private static final double FINALIST = 0.6;
  private static final double LATER = 0.15;
  private static final double LOSSES = 1.2;

  /** Stays below the share from which an answer is checked. */
  private static final double MOST_FOR_A_SHORT_SEARCH = 0.4;

  private static final int LATER_TRIES = 4;

  private final Trial trial;
  private final Staffs staffs;
  private final List<Level> levels;
  private final Comparator<Ranking.Row> order;
  private final boolean searches;
  private Outcome today;

  Ranker(Trial trial, Staffs staffs, PlanOptions options) {
    this.trial = trial;
    this.staffs = staffs;
    levels = Costs.downToFlow(options.levels());
    searches = options.engine() != Engine.DRAFT;
    order = Comparator.comparing(Ranking.Row::figures, Comparator.nullsLast(Figures.order(levels)));
    today = trial.yardstick();
  }

  Ranking rank() {
    List<String> roles = staffs.roles();
    List<Ranking.Row> hires = new ArrayList<>();
    Map<String, Plan> plans = new HashMap<>();
    for (String role : roles) {
      hires.add(hire(role, plans, Math.min(MOST_FOR_A_SHORT_SEARCH, HIRES / roles.size())));
    }
    hires.sort(order);
    for (int at = 0; searches && at < Math.min(FINALISTS, hires.size()) && !trial.isCut(); at++) {
      hires.set(at, hire(hires.get(at).subject(), plans, FINALIST));
    }
    List<Ranking.Row> losses = losses();
    Ranking.Row base =
        new Ranking.Row(
            "today",
            today.figures().orElse(null),
            today.isProven()
                ? Ranking.Certainty.PROVEN
                : searches && !trial.isCut() ? Ranking.Certainty.CHECKED : Ranking.Certainty.SHORT,
            null);
    hires.sort(order);
    // Today's plan is valid with any hire, and may have become better since their turn.
    hires.replaceAll(
        row ->
            row.certainty() == Ranking.Certainty.NOT_TRIED || order.compare(row, base) < 0
                ? row
                : new Ranking.Row(row.subject(), base.figures(), row.certainty(), null));
    return new Ranking(levels, base, hires, losses);
  }

  /**
   * @param plans the best so far, by role
   */
  private Ranking.Row hire(String role, Map<String, Plan> plans, double share) {
    if (trial.isCut()) {
      return new Ranking.Row(role, null, Ranking.Certainty.NOT_TRIED, null);
    }
    Person person = staffs.hire(role);
    Answer answer = ask(Change.hire(staffs.portfolio(), person), plans.get(role), share);
    answer.with().plan().ifPresent(plan -> plans.put(role, plan));
    Outcome latest = answer.complete() ? latestStart(person, answer) : answer.with();
    return row(role, answer, workDays(person, latest).min(Comparator.naturalOrder()).orElse(null));
  }

  /** Bisects the weeks for the last in which a hire can start and still bring the gain. */
  private Outcome latestStart(Person hire, Answer answer) {
    Outcome best = answer.with();
    Level gained = ranking(answer);
    List<LocalDate> days = workDays(hire, best).sorted().toList();
    Figures wanted = best.figures().orElse(null);
    if (gained == null || gained == Level.FLOW || days.isEmpty() || wanted == null) {
      return best;
    }
    // Value alone would let a bid be won at any lateness.
    Comparator<Figures> kept =
        Figures.order(
            levels.subList(
                0,
                1
                    + levels.indexOf(
                        gained == Level.VALUE_LEFT_OUT && levels.get(0) == gained
                            ? Level.LATENESS
                            : gained)));
    Trial hired = trial.onward(answer);
    LocalDate works = WorkCalendar.mondayOf(days.get(0));
    LocalDate tooLate = WorkCalendar.mondayOf(days.get(days.size() - 1)).plusWeeks(1);
    for (int tries = 0;
        tries < LATER_TRIES && works.plusWeeks(1).isBefore(tooLate) && !trial.isCut();
        tries++) {
      LocalDate from = works.plusWeeks(ChronoUnit.WEEKS.between(works, tooLate) / 2);
      Outcome later =
          hired
              .ask(
                  Change.hire(staffs.portfolio(), hire.toBuilder().from(from).build()),
                  best.schedule.toPlan(),
                  LATER)
              .with();
      if (later.figures().filter(figures -> kept.compare(figures, wanted) <= 0).isPresent()) {
        best = later;
        works = from;
      } else {
        tooLate = from;
      }
    }
    return best;
  }

  private static Stream<LocalDate> workDays(Person person, Outcome outcome) {
    return outcome.plan().stream()
        .flatMap(plan -> plan.timetable().stream())
        .filter(slot -> slot.person().equals(person.name()))
        .map(Slot::date);
  }

  private List<Ranking.Row> losses() {
    List<List<Person>> alike = staffs.alike();
    List<Ranking.Row> losses = new ArrayList<>();
    for (List<Person> group : alike) {
      Person lost = group.get(0);
      Answer answer =
          trial.isCut()
              ? null
              : ask(
                  new Change(staffs.without(lost), lost.name() + " leaves"),
                  null,
                  Math.min(MOST_FOR_A_SHORT_SEARCH, LOSSES / alike.size()));
      group.forEach(
          person ->
              losses.add(
                  answer == null
                      ? new Ranking.Row(person.name(), null, Ranking.Certainty.NOT_TRIED, null)
                      : row(person.name(), answer, null)));
    }
    losses.sort(
        Comparator.comparing(
                (Ranking.Row row) ->
                    row.figures() == null && row.certainty() != Ranking.Certainty.PROVEN)
            .thenComparing(order.reversed()));
    return losses;
  }

  private Answer ask(Change change, @Nullable Plan hint, double share) {
    Answer answer = trial.ask(change, hint, share);
    today =
        Schedule.order(levels).compare(answer.without().schedule, today.schedule) < 0
            ? answer.without()
            : today;
    return answer;
  }

  private Ranking.Row row(String subject, Answer answer, @Nullable LocalDate neededFrom) {
    Level level = ranking(answer);
    boolean unclear =
        level == null ? !answer.unclearLevels().isEmpty() : answer.unclearLevels().contains(level);
    return new Ranking.Row(
        subject,
        answer.with().figures().orElse(null),
        answer.with().isProven()
            ? Ranking.Certainty.PROVEN
            : !answer.complete()
                ? Ranking.Certainty.SHORT
                : unclear ? Ranking.Certainty.UNCLEAR : Ranking.Certainty.CHECKED,
        neededFrom);
  }

  /** Returns the first level on which the change makes a difference, if both sides have a plan. */
  private @Nullable Level ranking(Answer answer) {
    Schedule with = answer.with().schedule;
    Schedule without = answer.without().schedule;
    return levels.stream()
        .filter(
            level -> with.isValid() && without.isValid() && with.cost(level) != without.cost(level))
        .findFirst()
        .orElse(null);
  }
}
