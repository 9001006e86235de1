package p3d.search.timefold.benchmark;

import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;

/** What a planner reads off a run's best plan. */
public record Figures(int weeks, double lateness, double flow) {
  static Figures of(Schedule plan) {
    double unit = ProjectNode.THOUSANDTHS;
    return new Figures(
        plan.weeks(), plan.cost(Level.LATENESS) / unit, plan.cost(Level.FLOW) / unit);
  }

  static Figures parse(String text) {
    String[] words = text.strip().split(" ", -1);
    return new Figures(
        Integer.parseInt(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2]));
  }

  String text() {
    return weeks + " " + lateness + " " + flow + "\n";
  }
}
