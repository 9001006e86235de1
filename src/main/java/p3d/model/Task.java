package p3d.model;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a project.
 *
 * @param after the names of the project's tasks that this one follows
 * @param lagHours working hours to wait after each of them; negative for an overlap
 * @param maxPeople the team limit, or null for the department's
 */
public record Task(
    String name,
    List<Need> needs,
    List<String> after,
    double lagHours,
    @Nullable Integer maxPeople) {

  public Task {
    needs = List.copyOf(needs);
    after = List.copyOf(new LinkedHashSet<>(after));
    Require.distinctNames(needs, Need::role, "Role");
    Require.that(Double.isFinite(lagHours), "Lag must be a number");
    Require.that(maxPeople == null || maxPeople >= 1, "Max people must be at least 1");
  }

  public int teamLimit(Settings settings) {
    return maxPeople == null ? settings.maxPeoplePerTask() : maxPeople;
  }
}
