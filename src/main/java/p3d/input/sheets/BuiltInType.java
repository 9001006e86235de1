package p3d.input.sheets;

import java.util.List;

/** The project types that need no rows in the Types sheet. */
public final class BuiltInType {
  /** A task of a type, with its share of the project's hours. */
  public record Step(String type, String task, String role, double share) {}

  public static final List<Step> STEPS =
      List.of(
          new Step("AI", "Analysis and design", "Project manager", 0.2),
          new Step("AI", "Construction", "AI consultant", 0.6),
          new Step("AI", "Deployment", "Data engineer", 0.2),
          new Step("BI", "Analysis and design", "Project manager", 0.2),
          new Step("BI", "Construction", "BI consultant", 0.6),
          new Step("BI", "Deployment", "Data engineer", 0.2));

  private BuiltInType() {}
}
