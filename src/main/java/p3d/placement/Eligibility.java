package p3d.placement;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.bounds.TeamCover;
import p3d.graph.NeedNode;
import p3d.graph.Past;
import p3d.graph.PersonNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * Who may join the team of the need that is being placed: by the rules, and by preference where
 * that leaves anyone.
 */
final class Eligibility {

  private static final int[] NO_LEADS = {};

  private final TaskGraph graph;
  private final RolePrices prices;

  /** By person, the number of the last attempt in which another of the task's needs had them. */
  private final long[] takenIn;

  private long attempt;
  private int manager;
  private boolean managerIsReserved;
  private Past past = Past.NONE;
  private @Nullable BitSet members;
  private int[] leads = NO_LEADS;

  /** The week whose subcontractors are kept out unless they are pinned, or -1. */
  private int staffOf = -1;

  private @Nullable NeedNode need;
  private @Nullable Preferences preferences;

  Eligibility(TaskGraph graph, RolePrices prices) {

    this.graph = graph;
    this.prices = prices;
    takenIn = new long[graph.people().size()];
  }

  /**
   * @param team the only people to use, or null for anyone
   */
  void beginTask(TaskNode task, int projectManager, @Nullable TeamCover team) {
    members = team == null ? null : team.members();
    leads = team == null ? NO_LEADS : team.leads(task);
    attempt++;
    manager = projectManager;
    past = task.past();
    for (int position = 1; position < task.needs().size(); position++) {
      mark(task, position, attempt);
    }
  }

  /**
   * @param staffWeek the week whose subcontractors to do without, or -1
   */
  void beginNeed(TaskNode task, int position, Preferences wanted, int staffWeek) {
    staffOf = staffWeek;
    NeedNode current = task.needs().get(position);
    need = current;
    mark(task, position, 0);
    managerIsReserved = false;
    for (int later = position + 1; later < task.needs().size(); later++) {
      managerIsReserved |= task.needs().get(later).isForManager() && current.required().isEmpty();
    }
    preferences = wanted;
    boolean onlyTheManager = current.isForManager() && manager != PersonNode.NOBODY;
    boolean choosy = false;
    for (int at = 0;
        !choosy
            && !onlyTheManager
            && current.required().isEmpty()
            && at < current.candidates().size();
        at++) {
      choosy = test(current.candidates().get(at).index());
    }
    preferences = choosy ? wanted : null;
  }

  /** Marks those whom a need cannot do without. */
  private void mark(TaskNode task, int position, long value) {
    List<PersonNode> people = task.needs().get(position).required();
    if (position < leads.length && leads[position] != PersonNode.NOBODY) {
      takenIn[leads[position]] = value;
    }
    for (int at = 0; at < people.size(); at++) {
      takenIn[people.get(at).index()] = value;
    }
  }

  /** Notes that someone works on the task, which bars them from its other needs. */
  void take(int person) {
    takenIn[person] = attempt;
    manager = Objects.requireNonNull(need).role().manages(person) ? person : manager;
  }

  /** Returns the project's manager so far, or {@link PersonNode#NOBODY}. */
  int manager() {
    return manager;
  }

  boolean test(int person) {
    NeedNode current = Objects.requireNonNull(need);
    if (takenIn[person] == attempt
        || !current.isOpenTo(person)
        || (members != null && !members.get(person))
        || (staffOf >= 0
            && graph.person(person).terms(staffOf).external()
            && !current.required().contains(graph.person(person)))
        || (managerIsReserved && person == manager)
        || (current.role().manages(person)
            && (managerIsReserved || (manager != PersonNode.NOBODY && person != manager)))) {
      return false;
    }
    Preferences wanted = preferences;
    if (wanted == null || person == wanted.with) {
      return true;
    }
    if (wanted.loyal && !past.formerTeam().isEmpty()) {
      return past.formerTeam().contains(person);
    }
    RoleNode role = current.role();
    return person != wanted.without
        && prices.merit(role, person) >= wanted.leastMerit
        && role.rate(person) >= wanted.leastSpeed * role.rate(role.holder(0));
  }
}
