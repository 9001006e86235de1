package p3d.web.scenarios;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.web.json.Form;
import p3d.web.plans.HeldPlan;
import p3d.web.workbook.Reading;

/**
 * A question about the plan.
 *
 * @param terms the way, as-of day and time limit with which it was planned
 * @param answer what the page shows of it, and what that rests on. It has no fields until it is
 *     planned
 */
public record Scenario(String id, String title, List<Form> changes, Form terms, Form answer) {
  public boolean hasPlan() {
    return answer.textOr("hasPlan", "").equals("true");
  }

  public boolean isOutOfDate(Reading workbook, @Nullable HeldPlan current) {
    return answer.has("workbook")
        && (!answer.textOr("workbook", "").equals(workbook.version())
            || !answer.textOr("from", "").equals(current == null ? "" : current.digest()));
  }
}
