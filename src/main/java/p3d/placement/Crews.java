package p3d.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import p3d.graph.PersonNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;

/**
 * Groups the people who hold the same roles, at about the same speeds relative to their best, and
 * are in the same band of pace.
 */
public final class Crews {
  /** Speeds are rounded to this fraction of a person's best, which keeps the crews few. */
  private static final int FRACTIONS = 8;

  /**
   * People are sorted by their work in a week into so many bands of about equal size, the fastest
   * first.
   */
  public static final int BANDS = 3;

  private final int[] crewOf;
  private final List<Crew> crews = new ArrayList<>();

  /**
   * One group.
   *
   * @param speeds one for each of the roles, at most 1
   */
  public record Crew(
      int index, int band, List<RoleNode> roles, List<Double> speeds, List<PersonNode> members) {
    /** Returns the work that a member does in a step in their best role. */
    public double bestRate(PersonNode member) {
      return roles.stream().mapToDouble(role -> role.rate(member.index())).max().orElse(0);
    }
  }

  Crews(TaskGraph graph) {
    crewOf = new int[graph.people().size()];
    List<RoleNode> roles = graph.roles();
    double[] paces =
        graph.people().stream().mapToDouble(person -> pace(person, roles)).sorted().toArray();
    Map<List<?>, Crew> alike = new HashMap<>();
    for (PersonNode person : graph.people()) {
      List<RoleNode> held = roles.stream().filter(role -> role.rate(person.index()) > 0).toList();
      double best = held.stream().mapToDouble(role -> role.rate(person.index())).max().orElse(1);
      List<Double> speeds =
          held.stream()
              .map(
                  role ->
                      Math.max(1, Math.rint(FRACTIONS * role.rate(person.index()) / best))
                          / FRACTIONS)
              .toList();
      double pace = pace(person, roles);
      int band =
          (int)
              IntStream.range(1, BANDS)
                  .filter(cut -> pace < paces[paces.length * cut / BANDS])
                  .count();
      Crew crew =
          alike.computeIfAbsent(
              List.of(band, held, speeds),
              key -> new Crew(crews.size(), band, held, speeds, new ArrayList<>()));
      if (crew.members().isEmpty()) {
        crews.add(crew);
      }
      crew.members().add(person);
      crewOf[person.index()] = crew.index();
    }
  }

  private static double pace(PersonNode person, List<RoleNode> roles) {
    return person.input().weeklyHours()
        * roles.stream().mapToDouble(role -> role.rate(person.index())).max().orElse(0);
  }

  public int bandOf(int person) {
    return crews.get(crewOf[person]).band();
  }

  public List<Crew> all() {
    return crews;
  }

  public int indexOf(int person) {
    return crewOf[person];
  }
}
