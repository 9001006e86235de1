package p3d.web.routes;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.edit.ProjectModels;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.text.Words;
import p3d.web.actions.Workspace;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;

/** What the forms offer. */
final class ChoicesState {
  private ChoicesState() {}

  static Map<String, Object> of(
      Portfolio portfolio, List<String> types, @Nullable HeldPlan current) {
    Set<String> leftOut = current == null ? Set.of() : Set.copyOf(current.saved().plan().leftOut());
    List<Person> people = portfolio.people();
    return Json.object(
        "people",
        people.stream().map(Person::name).toList(),
        "roles",
        people.stream().flatMap(each -> each.factors().keySet().stream()).distinct().toList(),
        "groups",
        people.stream().flatMap(each -> each.groups().stream()).distinct().toList(),
        "types",
        types,
        "hasRates",
        people.stream().anyMatch(each -> each.rate() != null),
        "weekHours",
        portfolio.settings().weekHours(),
        "planStart",
        portfolio.settings().planStart(),
        "projects",
        portfolio.projects().stream()
            .map(
                each ->
                    Json.object(
                        "name",
                        each.name(),
                        "bid",
                        each.optional() || each.isTentative(),
                        "leftOut",
                        leftOut.contains(each.name()),
                        "start",
                        each.start(),
                        "due date",
                        each.due(),
                        "deadline",
                        each.deadline(),
                        "priority",
                        each.priority(),
                        "hours",
                        Math.rint(ProjectModels.hoursOf(each))))
            .toList());
  }

  /** Returns one project's rows. Those of all projects would be too many to send each time. */
  static List<Map<String, Object>> tasks(Workspace workspace, String project)
      throws InputException {
    Portfolio portfolio = workspace.reading().sound();
    return portfolio.projects().stream()
        .filter(each -> each.name().equals(project))
        .flatMap(each -> each.tasks().stream())
        .flatMap(
            task ->
                task.needs().stream()
                    .filter(need -> need.hours() > 0)
                    .map(
                        need ->
                            Json.object(
                                "task",
                                task.name(),
                                "role",
                                need.role(),
                                "hours",
                                Words.number(need.hours()),
                                "standing",
                                task.isStanding(),
                                "pinned",
                                need.people(),
                                "holders",
                                portfolio.people().stream()
                                    .filter(person -> need.roleOf(person) != null)
                                    .map(Person::name)
                                    .toList())))
        .toList();
  }
}
