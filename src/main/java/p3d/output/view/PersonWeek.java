package p3d.output.view;

import java.util.ArrayList;
import java.util.List;

/** One person in one week of the plan. */
record PersonWeek(String person, int week) {
  static List<PersonWeek> allOf(PlanView view) {
    List<PersonWeek> rows = new ArrayList<>();
    for (String person : view.people()) {
      for (int week = 1; week <= view.figures().weeksWithWork(); week++) {
        rows.add(new PersonWeek(person, week));
      }
    }
    return rows;
  }

  double booked(PlanView view) {
    return view.figures().bookedHours(person, week);
  }

  double capacity(PlanView view) {
    return view.capacityHours(person, week);
  }
}
