package p3d.cli;

import java.util.ArrayList;
import java.util.List;
import p3d.reasons.Reason;
import p3d.reasons.Statement;

/** Lays a project's reasons out for a terminal. */
final class ReasonText {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = 8;

  private ReasonText() {}

  static List<String> lines(Reason reason, String indent) {
    List<String> lines = new ArrayList<>(wrap(indent, reason.project() + " " + reason.standing()));
    for (Statement statement : reason.statements()) {
      String label = statement.basis().label() + ":";
      lines.addAll(
          wrap(indent + "  " + label + " ".repeat(LABEL_WIDTH - label.length()), statement.text()));
    }
    return lines;
  }

  /** Breaks a text at its spaces, and indents it by the width of what leads its first line. */
  static List<String> wrap(String lead, String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(lead);
    // A number stays with its unit, and a weekday with its date.
    for (String word : text.split(" (?!h\\b)(?<!(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) )", -1)) {
      if (line.length() > lead.length() && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(line.length() > lead.length() ? " " : "").append(word);
    }
    lines.add(line.toString());
    return lines;
  }
}
