package p3d.explain;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Bound;
import p3d.bounds.Deadline;
import p3d.bounds.EarliestTimes;
import p3d.bounds.WorkloadBound;
import p3d.check.PlanChecker;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;
import p3d.planner.Engine;
import p3d.planner.MissedDeadline;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.search.Search;

/** The dates to which deadlines could move, and the plan that meets them. */
final class Advice {
  /** Begins the line that gives the dates. */
  static final String LEAD = "A plan exists if ";

  private final TaskGraph asked;
  private final Attempts attempts;
  private final List<String> lines = new ArrayList<>();
  private final Map<Deadline, LocalDate> dates = new LinkedHashMap<>();
  private @Nullable PlanResult plan;

  /**
   * @param asked the portfolio that has no plan
   */
  Advice(TaskGraph asked, Attempts attempts) {
    this.asked = asked;
    this.attempts = attempts;
  }

  List<String> lines() {
    return lines;
  }

  /** Returns the plan for the portfolio with its deadlines moved, if there is one. */
  @Nullable PlanResult plan() {
    return plan;
  }

  /** Returns a sentence for each deadline that the plan breaks. */
  List<String> moves() {
    return dates.entrySet().stream()
        .map(
            move ->
                new MissedDeadline(
                        move.getKey().project(),
                        move.getKey().task(),
                        move.getKey().date(),
                        move.getValue())
                    .sentence())
        .toList();
  }

  /** Brings each dropped deadline back as early as a plan allows. */
  void fromEarliestDates(Schedule valid, List<Deadline> dropped) {
    List<Deadline> sorted = dropped.stream().sorted(Comparator.comparing(Deadline::date)).toList();
    Schedule best = valid;
    boolean proven = true;
    Portfolio mended = valid.graph().portfolio();
    for (Deadline deadline : sorted) {
      LocalDate tooEarly = deadline.date().minusDays(1);
      LocalDate works = deadline.metBy(best);
      while (ChronoUnit.DAYS.between(tooEarly, works) > 1 && !attempts.isTimeUp()) {
        LocalDate middle = tooEarly.plusDays(ChronoUnit.DAYS.between(tooEarly, works) / 2);
        Search search = attempts.find(deadline.movedTo(middle, mended), best, 1.0 / sorted.size());
        if (search.best().isValid()) {
          best = search.best();
          works = deadline.metBy(best);
        } else {
          tooEarly = middle;
          proven &= search.isImpossible();
        }
      }
      proven &= ChronoUnit.DAYS.between(tooEarly, works) <= 1;
      mended = deadline.movedTo(works, mended);
    }
    if (!attempts.isTimeUp()) {
      // So far any plan would do, but the user is to read this one.
      Schedule improved = attempts.improve(mended, best, 1).best();
      best = improved.isValid() ? improved : best;
    }
    if (adopt(best, sorted)) {
      lines.add(
          LEAD
              + "the deadline of "
              + String.join(", and that of ", spell(" moves to "))
              + (dates.size() == 1
                  ? ". That is the earliest date "
                  : ". Taken in this order, each is the earliest date ")
              + (proven ? "that works." : "found."));
    }
  }

  /** A schedule that has a place for all keeps every rule but the deadlines. */
  void fromNearestMiss(Schedule nearest) {
    List<ProjectNode> projects = nearest.graph().projects();
    List<String> unplaced =
        projects.stream()
            .filter(each -> !nearest.isPlanned(each) && !each.optional())
            .map(ProjectNode::name)
            .toList();
    List<Deadline> all =
        asked.projects().stream().flatMap(each -> Deadline.of(each.input()).stream()).toList();
    if (!unplaced.isEmpty()) {
      lines.add("No place was found for " + Words.list(unplaced, Diagnosis.MOST_LINES) + ".");
    } else if (adopt(nearest, all)) {
      lines.add(
          LEAD + "these deadlines move: " + Words.list(spell(" to "), Diagnosis.MOST_LINES) + ".");
    }
  }

  private List<String> spell(String verb) {
    return dates.entrySet().stream()
        .map(move -> move.getKey().owner() + verb + move.getValue())
        .toList();
  }

  /** Moves those of some deadlines that a schedule misses. Returns whether that makes it valid. */
  private boolean adopt(Schedule schedule, List<Deadline> deadlines) {
    Plan spelt = schedule.toPlan();
    // The schedule's own graph may lack a milestone whose deadline was dropped.
    Schedule timed =
        Placements.schedule(new TaskGraph(asked.portfolio().keeping(spelt)), spelt).orElseThrow();
    Map<String, Project> projects = new LinkedHashMap<>();
    asked.projects().forEach(each -> projects.put(each.name(), each.input()));
    Set<Deadline> missed = Set.copyOf(Deadline.missedBy(timed));
    for (Deadline deadline : deadlines.stream().filter(missed::contains).toList()) {
      LocalDate day = deadline.metBy(timed);
      if (day.isAfter(deadline.date())) {
        dates.put(deadline, day);
        projects.computeIfPresent(deadline.project(), (name, own) -> deadline.movedTo(day, own));
      }
    }
    Portfolio mended =
        asked.portfolio().withProjects(List.copyOf(projects.values())).keeping(spelt);
    // The Plan end, which is no deadline, may still be broken.
    if (dates.isEmpty() || !PlanChecker.check(mended, spelt).isEmpty()) {
      dates.clear();
      return false;
    }
    EarliestTimes earliest = new EarliestTimes(new TaskGraph(mended));
    Bound bound = new WorkloadBound(earliest).bound(attempts::isTimeUp);
    plan =
        new PlanResult(
            mended,
            spelt,
            false,
            bound.weeks(),
            Bottleneck.of(
                earliest, Placements.schedule(earliest.graph(), spelt).orElseThrow(), bound),
            null,
            new SearchReport(Engine.AUTO, 0, 0, 0, List.of(), List.of()));
    return true;
  }
}
