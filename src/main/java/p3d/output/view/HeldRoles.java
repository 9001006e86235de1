package p3d.output.view;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;

/** Tells in which role someone works on a row that offers several. */
public final class HeldRoles {
  private final Map<NeedId, Need> offering = new HashMap<>();
  private final Map<String, Person> people = new HashMap<>();

  public HeldRoles(Portfolio portfolio) {
    portfolio.people().forEach(person -> people.put(person.name(), person));
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        task.needs().stream()
            .filter(need -> !need.alternatives().isEmpty())
            .forEach(
                need -> offering.put(new NeedId(project.name(), task.name(), need.role()), need));
      }
    }
  }

  public String of(Slot slot) {
    return offering.isEmpty() ? slot.role() : of(slot.person(), slot.need(), slot.date());
  }

  /** Returns the row's own words for someone who holds none of its roles. */
  String of(String name, NeedId id, LocalDate date) {
    Need need = offering.get(id);
    Person person = people.get(name);
    return need == null || person == null
        ? id.role()
        : Objects.requireNonNullElse(need.roleOf(person.inWeekOf(date)), id.role());
  }
}
