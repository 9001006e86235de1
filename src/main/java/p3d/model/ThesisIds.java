package p3d.model;

import java.util.Map;

/** The ids of a workbook in the thesis's layout, by name. Its Power BI sheets refer to them. */
public record ThesisIds(
    Map<String, Integer> people, Map<String, Integer> projects, Map<String, Integer> tasks) {

  public ThesisIds {
    people = Map.copyOf(people);
    projects = Map.copyOf(projects);
    tasks = Map.copyOf(tasks);
  }
}
