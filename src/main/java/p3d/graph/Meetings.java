package p3d.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The rule "together". */
public final class Meetings {
  private Meetings() {}

  /**
   * Returns the first clock, from one on, at which a meeting that fits a day ends on its day, or a
   * course begins one.
   */
  public static int nextStart(TaskGraph graph, TaskNode meeting, int clock) {
    int daySteps = graph.calendar().daySteps();
    boolean waits =
        meeting.course()
            ? clock % daySteps > 0
            : meeting.meeting() <= daySteps && clock % daySteps + meeting.meeting() > daySteps;
    return waits ? clock - clock % daySteps + daySteps : clock;
  }

  /**
   * Returns the first clock, from one on, at which someone for each row can attend all of a
   * meeting; or {@link TaskGraph#NEVER}.
   */
  public static int firstAttended(TaskGraph graph, TaskNode meeting, int from) {
    for (int clock = nextStart(graph, meeting, from);
        clock + meeting.meeting() <= graph.lastClock();
        clock = nextStart(graph, meeting, clock + 1)) {
      if (isAttended(meeting, clock)) {
        return clock;
      }
    }
    return TaskGraph.NEVER;
  }

  private static boolean isAttended(TaskNode meeting, int start) {
    int steps = meeting.meeting();
    BiPredicate<NeedNode, PersonNode> free =
        (need, person) -> need.mostSteps(person, start, start + steps) >= steps;
    Map<Integer, NeedNode> seated = new HashMap<>();
    return meeting.needs().stream()
        .allMatch(
            need ->
                need.required().stream().allMatch(person -> free.test(need, person))
                    && seat(need, free, seated, new BitSet()));
  }

  /** Finds someone for a row, if need be by moving others to another, as each takes one role. */
  private static boolean seat(
      NeedNode need,
      BiPredicate<NeedNode, PersonNode> free,
      Map<Integer, NeedNode> seated,
      BitSet tried) {
    for (PersonNode person : need.candidates()) {
      if (!tried.get(person.index()) && free.test(need, person)) {
        tried.set(person.index());
        NeedNode rival = seated.get(person.index());
        if (rival == null || seat(rival, free, seated, tried)) {
          seated.put(person.index(), need);
          return true;
        }
      }
    }
    return false;
  }

  /** Returns how many people attend for a need. */
  public static int attendance(NeedNode need) {
    return Math.max(1, need.required().size());
  }

  /** Returns whether a placement keeps the rule, which any does if the task is no meeting. */
  public static boolean isKept(TaskGraph graph, TaskNode task, Placement placement) {
    if (!task.isMeeting() || !placement.isPlaced()) {
      return true;
    }
    int[] people = new int[task.needs().size()];
    long steps = 0;
    for (int at = 0; at < placement.size(); at++) {
      people[placement.need(at)] += placement.joinsAt(at) ? 1 : 0;
      steps += placement.steps(at);
    }
    // Nobody has more steps than the whole takes, so the sum shows that all have each of them.
    return placement.end() - placement.start() == task.meeting()
        && nextStart(graph, task, placement.start()) == placement.start()
        && IntStream.range(0, people.length)
            .allMatch(need -> people[need] == attendance(task.needs().get(need)))
        && steps == (long) task.meeting() * Arrays.stream(people).sum();
  }
}
