package p3d.thesis;

import com.google.ortools.linearsolver.MPVariable;

/** Equations 2.1a and 2.1b: the last project ends as soon as it can. */
final class Objective {
  private Objective() {}

  static void add(Program program, Variables variables, Formulation formulation) {
    // The text declares the makespan an integer; the annex leaves it continuous.
    MPVariable makespan = program.notNegative(formulation == Formulation.PRINTED);
    for (Variables.ProjectVariables project : variables.projects) {
      for (int week = 1; week <= variables.weeks; week++) {
        // 2.1b, with the factor t that the text omits
        program.row().plus(week, project.closing().ends().get(week - 1)).minus(makespan).atMost(0);
      }
    }
    program.minimise(makespan); // 2.1a
  }
}
