package p3d.thesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.WorkCalendar;

/** The department's people, and how fast teams of them work. */
final class Staff {
  private final double weekHours;
  private final List<Worker> all = new ArrayList<>();
  private final Map<String, List<Worker>> holders = new HashMap<>();

  Staff(Portfolio portfolio, WorkCalendar calendar) {
    weekHours = (double) calendar.weekSteps() / calendar.stepsPerHour();
    for (Person person : portfolio.people()) {
      double hours = Math.min(weekHours, person.weeklyHours());
      Worker worker = new Worker(person, hours, person.holds(portfolio.settings().managerRole()));
      all.add(worker);
      if (hours > 0) {
        for (String role : person.factors().keySet()) {
          holders.computeIfAbsent(role, key -> new ArrayList<>()).add(worker);
        }
      }
    }
  }

  /** Returns the hours of the week's clock: the thesis's 40. */
  double weekHours() {
    return weekHours;
  }

  List<Worker> all() {
    return all;
  }

  List<Worker> managers() {
    return all.stream().filter(Worker::manager).toList();
  }

  /** Returns W(r), without those who have no hours. */
  List<Worker> holders(String role) {
    return holders.getOrDefault(role, List.of());
  }

  /** Returns the weekly rates of some of a role's holders, fastest first. */
  List<Double> rates(String role, Predicate<Worker> among) {
    return holders(role).stream()
        .filter(among)
        .map(worker -> worker.rate(role))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** Returns the hours that a task takes its slowest holder; zero if it has none. */
  double slowestHours(Stage stage) {
    return holders(stage.role()).stream()
        .mapToDouble(worker -> stage.hours() * worker.person().factor(stage.role()))
        .max()
        .orElse(0);
  }
}
