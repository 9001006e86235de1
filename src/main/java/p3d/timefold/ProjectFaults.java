package p3d.timefold;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.model.grid.Assignment;
import p3d.model.grid.Availability;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Link;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;
import p3d.model.grid.Worker;

/** How often one project's assignment breaks each rule. */
final class ProjectFaults {
  private ProjectFaults() {}

  private interface JobTest {
    boolean breaks(Job job, Staffing staffing);
  }

  private interface StintTest {
    boolean breaks(Job job, Stint stint);
  }

  /** A project that must be planned and is not weighs more than any missed deadline. */
  static long effort(PlannedProject project) {
    Assignment assignment = project.getAssignment();
    if (!assignment.planned()) {
      return assignment.venture().optional() ? 0 : project.grid().lastClock();
    }
    return jobs(
        project,
        (job, staffing) -> {
          for (int demand = 0; demand < job.demands().size(); demand++) {
            if (staffing.workDone(job, demand) < job.demands().get(demand).work()) {
              return true;
            }
          }
          return false;
        });
  }

  static long role(PlannedProject project) {
    return jobs(
        project,
        (job, staffing) -> {
          for (int at = 0; at < staffing.stints().size(); at++) {
            Stint stint = staffing.stints().get(at);
            if (staffing.joinsAt(at)
                ? job.demands().get(stint.demand()).trade().rate(stint.person()) == 0
                : stint.demand() != staffing.stints().get(at - 1).demand()) {
              return true;
            }
          }
          return false;
        });
  }

  static long oneManager(PlannedProject project) {
    Grid grid = project.grid();
    int manager = project.getAssignment().manager();
    boolean unmanaged =
        project.getAssignment().planned()
            && !grid.managers().isEmpty()
            && (manager == Assignment.NOBODY || !grid.worker(manager).manages());
    return (unmanaged ? 1 : 0)
        + stints(
            project,
            (job, stint) -> stint.person() != manager && grid.worker(stint.person()).manages());
  }

  static long teamSize(PlannedProject project) {
    return jobs(
        project,
        (job, staffing) -> {
          int joined = 0;
          for (int at = 0; at < staffing.stints().size(); at++) {
            joined +=
                staffing.joinsAt(at)
                        && !job.past().veterans().contains(staffing.stints().get(at).person())
                    ? 1
                    : 0;
          }
          return joined > job.seats();
        });
  }

  static long minimumBooking(PlannedProject project) {
    return stints(
        project,
        (job, stint) ->
            stint.steps() < job.least(project.grid().worker(stint.person()), stint.week()));
  }

  static long calendar(PlannedProject project) {
    return stints(
        project,
        (job, stint) -> {
          Availability availability = project.grid().worker(stint.person()).availability();
          int open = 0;
          for (int run = 0; run < stint.runCount(); run++) {
            open += availability.openSteps(stint.runStart(run), stint.runEnd(run));
          }
          return open < stint.steps();
        });
  }

  static long order(PlannedProject project) {
    List<Staffing> staffings = project.getAssignment().staffings();
    return jobs(
        project,
        (job, staffing) -> {
          for (Link link : job.links()) {
            if (!staffing.follows(staffings.get(link.before()), link)) {
              return true;
            }
          }
          return false;
        });
  }

  static long start(PlannedProject project) {
    return jobs(project, (job, staffing) -> staffing.start() < job.release());
  }

  static long pins(PlannedProject project) {
    Assignment assignment = project.getAssignment();
    List<Worker> managers = assignment.venture().managers();
    boolean otherManager =
        assignment.planned()
            && managers.size() == 1
            && managers.get(0).index() != assignment.manager();
    return (otherManager ? 1 : 0)
        + jobs(
            project,
            (job, staffing) -> {
              for (int position = 0; position < job.demands().size(); position++) {
                Demand demand = job.demands().get(position);
                if (!(demand.isOpenToAll() && demand.required().isEmpty())
                    && !keepsPins(demand, position, staffing)) {
                  return true;
                }
              }
              return false;
            });
  }

  private static boolean keepsPins(Demand demand, int position, Staffing staffing) {
    Set<Integer> team =
        staffing.stints().stream()
            .filter(stint -> stint.demand() == position)
            .map(Stint::person)
            .collect(Collectors.toSet());
    return demand.candidates().stream().filter(worker -> team.contains(worker.index())).count()
            == team.size()
        && demand.required().stream().allMatch(worker -> team.contains(worker.index()));
  }

  private static long jobs(PlannedProject project, JobTest test) {
    Assignment assignment = project.getAssignment();
    long faults = 0;
    for (int position = 0; position < assignment.staffings().size(); position++) {
      faults +=
          test.breaks(
                  assignment.venture().jobs().get(position), assignment.staffings().get(position))
              ? 1
              : 0;
    }
    return faults;
  }

  private static long stints(PlannedProject project, StintTest test) {
    Assignment assignment = project.getAssignment();
    long faults = 0;
    for (int position = 0; position < assignment.staffings().size(); position++) {
      Job job = assignment.venture().jobs().get(position);
      List<Stint> stints = assignment.staffings().get(position).stints();
      for (int at = 0; at < stints.size(); at++) {
        faults += test.breaks(job, stints.get(at)) ? 1 : 0;
      }
    }
    return faults;
  }
}
