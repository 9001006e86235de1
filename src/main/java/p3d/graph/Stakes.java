package p3d.graph;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Project;

/**
 * What a project can cost on the levels above makespan, in thousandths. Each of them adds up the
 * same three things: leaving it out, its late weeks, and its external hours.
 *
 * @param chance below 1 its costs lie on the levels for tentative projects, and count that much
 *     toward the margin
 * @param earnings what it would earn, times that chance
 */
public record Stakes(double chance, long priority, long value, long lateCost, long earnings) {
  static Stakes of(Project project, List<PersonNode> people) {
    return new Stakes(
        project.chance(),
        thousandths(project.priority()),
        thousandths(project.value()),
        project.due() == null ? 0 : thousandths(project.lateCost()),
        project.optional() ? thousandths(earnings(project, people)) : 0);
  }

  /**
   * Hours count as estimated, or a slow team would seem to earn more. With no price or rate, the
   * Value stands in.
   */
  private static double earnings(Project project, List<PersonNode> people) {
    Double price = project.price();
    if (price != null) {
      return price * project.chance();
    }
    double sum = 0;
    boolean priced = false;
    for (Need need : project.tasks().stream().flatMap(task -> task.needs().stream()).toList()) {
      Double own = project.billRate();
      OptionalDouble rate =
          own != null
              ? OptionalDouble.of(own)
              : people.stream()
                  .map(PersonNode::input)
                  .filter(person -> need.roleOf(person) != null)
                  .map(Person::billRate)
                  .filter(Objects::nonNull)
                  .mapToDouble(each -> each)
                  .average();
      priced |= rate.isPresent();
      sum += need.hours() * rate.orElse(0);
    }
    return priced ? Math.min(Limits.VALUE, sum * project.chance()) : project.value();
  }

  private static long thousandths(double amount) {
    return Math.round(amount * ProjectNode.THOUSANDTHS);
  }

  public Level valueLevel() {
    return chance < 1 ? Level.TENTATIVE_VALUE : Level.VALUE_LEFT_OUT;
  }

  public Level latenessLevel() {
    return chance < 1 ? Level.TENTATIVE_LATENESS : Level.LATENESS;
  }

  public Level externalLevel() {
    return chance < 1 ? Level.TENTATIVE_EXTERNAL_COST : Level.EXTERNAL_COST;
  }

  public long leftOut(Level level) {
    return level == valueLevel() ? value : level == Level.MARGIN ? earnings : 0;
  }

  public long lateWeek(Level level) {
    return level == latenessLevel()
        ? priority
        : level == valueLevel()
            ? lateCost
            : level == Level.MARGIN ? Math.round(lateCost * chance) : 0;
  }

  /** Returns how much the cost of its external hours counts. */
  public double externalShare(Level level) {
    return level == externalLevel() ? 1 : level == Level.MARGIN ? chance : 0;
  }
}
