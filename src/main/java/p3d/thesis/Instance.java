package p3d.thesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.WorkCalendar;

/** The sets and parameters of the MILP. Projects with no work are left out. */
record Instance(Settings settings, WorkCalendar calendar, Staff staff, List<Chain> chains) {

  /** Converts a portfolio, and refuses one that uses what the thesis has not. */
  static Instance of(Portfolio portfolio) {
    refuseIf(portfolio.history() != null, "re-planning");
    refuseIf(!portfolio.leave().isEmpty(), "leave or reserved hours (sheet Leave)");
    Settings settings = portfolio.settings();
    refuseIf(settings.managersMayHelp(), "managers who help (setting Managers may help)");
    refuseIf(!settings.padSmallTasks(), "bookings below the minimum (setting Pad small tasks)");
    refuseIf(
        !settings.shortDays().isEmpty() || settings.holidays() != null,
        "short days or public holidays (sheet Settings)");
    for (Person person : portfolio.people()) {
      refuseIf(
          !person.terms().isEmpty()
              || !person.shortDays().isEmpty()
              || person.holidays() != null
              || person.external(),
          "the terms of '" + person.name() + "' (several rows, short days, Holidays or External)");
      refuseIf(
          person.from() != null || person.until() != null,
          "people who join or leave ('" + person.name() + "' has From or Until)");
      refuseIf(
          person.workDays() != null && !settings.workDays().equals(person.workDays()),
          "a person's own week ('" + person.name() + "' has Work days)");
    }
    WorkCalendar calendar = new WorkCalendar(portfolio);
    List<Chain> chains = new ArrayList<>();
    for (Project project : portfolio.projects()) {
      String where = " in project '" + project.name() + "'";
      refuseIf(project.optional(), "optional work" + where);
      refuseIf(project.deadline() != null, "a deadline" + where);
      Chain.obstacle(portfolio, project).ifPresent(obstacle -> refuseIf(true, obstacle + where));
      Chain chain = Chain.of(portfolio, calendar, project);
      if (!chain.stages().isEmpty()) {
        chains.add(chain);
      }
    }
    return new Instance(settings, calendar, new Staff(portfolio, calendar), chains);
  }

  private static void refuseIf(boolean used, String feature) {
    if (used) {
      throw new IllegalArgumentException("The thesis's model cannot express " + feature);
    }
  }

  Instance withChains(List<Chain> others) {
    return new Instance(settings, calendar, staff, others);
  }

  /** Returns the 8 of equation 2.1o, or the whole week of someone who works less. */
  double minBooking(Employee employee) {
    return Math.min(settings.minBookingHours(), employee.weekHours());
  }

  /** Returns a task that no horizon makes feasible, as a sentence, where one is plain to see. */
  Optional<String> hopelessTask(Formulation formulation) {
    for (Chain chain : chains) {
      for (Stage stage : chain.stages()) {
        String task = "Task '" + stage.name() + "' of project '" + chain.name() + "' ";
        List<Employee> holders = staff.holders(stage.role());
        if (holders.isEmpty()) {
          return Optional.of(task + "needs role '" + stage.role() + "', in which nobody works.");
        }
        if (formulation == Formulation.ANNEX
            && holders.stream().allMatch(employee -> isTooShort(stage, employee))) {
          return Optional.of(
              task
                  + "is shorter than the minimum booking, and the annex formulation books no"
                  + " hour beyond the estimate.");
        }
      }
    }
    return Optional.empty();
  }

  private boolean isTooShort(Stage stage, Employee employee) {
    double hours = stage.hours() * employee.person().factor(stage.role());
    return hours < minBooking(employee) - Need.TOLERANCE;
  }
}
