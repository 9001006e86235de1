package p3d.output.html;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import p3d.model.History;
import p3d.model.Person;
import p3d.model.WorkCalendar;
import p3d.output.html.generated.JteweekGenerated;
import p3d.planner.PlanResult;

/** Writes one printable page of what everyone does in a week. */
public final class WeekPage {
  private WeekPage() {}

  /**
   * Returns the Monday of the week that people work next, or of the plan's first open week if today
   * lies outside it.
   */
  public static LocalDate coming(PlanResult result, LocalDate today) {
    History history = result.portfolio().history();
    LocalDate first = history == null ? result.portfolio().settings().planStart() : history.asOf();
    boolean inside = today.isAfter(first) && !today.isAfter(result.plan().finish().orElse(first));
    LocalDate day = inside ? today : first;
    boolean weekIsOver =
        result.portfolio().settings().workDays().stream()
            .allMatch(each -> each.compareTo(day.getDayOfWeek()) < 0);
    return WorkCalendar.mondayOf(day).plusWeeks(weekIsOver ? 1 : 0);
  }

  /** Each name links to the address "person?name=", beside the page's own. */
  public static void write(PlanResult result, LocalDate monday, String mark, OutputStream out)
      throws IOException {
    PersonPages pages = new PersonPages(result, mark);
    List<OwnWork> people =
        result.portfolio().people().stream()
            .map(person -> Map.entry(person, pages.inWeek(person.name(), monday)))
            .filter(each -> !each.getValue().slots().isEmpty() || isEmployed(each.getKey(), monday))
            .map(Map.Entry::getValue)
            .toList();
    Map<String, String> hues = new HashMap<>();
    result
        .portfolio()
        .projects()
        .forEach(project -> hues.put(project.name(), Assets.hue(hues.size())));
    Assets assets = Assets.of(List.of("base", "person", "week"), List.of());
    Html.write(
        out, html -> JteweekGenerated.render(html, null, assets, monday, people, hues, mark));
  }

  private static boolean isEmployed(Person person, LocalDate monday) {
    return person.periods().stream()
        .anyMatch(
            terms ->
                !terms.external()
                    && Objects.requireNonNullElse(terms.from(), monday)
                        .isBefore(monday.plusWeeks(1))
                    && !Objects.requireNonNullElse(terms.until(), monday).isBefore(monday));
  }
}
