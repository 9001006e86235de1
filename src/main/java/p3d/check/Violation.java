package p3d.check;

import p3d.model.Rule;

/** One place where a plan breaks a rule. */
public record Violation(Rule rule, String message) {

  @Override
  public String toString() {
    return rule.label() + ": " + message;
  }
}
