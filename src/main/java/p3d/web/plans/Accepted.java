package p3d.web.plans;

import org.jspecify.annotations.Nullable;

/**
 * The accepted {@code plan.json}, as it was last read.
 *
 * @param digest empty if there is no such file
 * @param fault why the file gave no plan
 */
public record Accepted(String digest, @Nullable HeldPlan plan, @Nullable String fault) {
  static final Accepted NONE = new Accepted("", null, null);
}
