package p3d.cli;

import java.util.List;
import p3d.model.Level;
import p3d.model.text.Words;
import p3d.scenario.Figures;

/** Spells the figures of advice. */
final class FigureWords {
  private FigureWords() {}

  static String name(Level level) {
    return switch (level) {
      case VALUE_LEFT_OUT -> "value lost";
      case MAKESPAN -> "weeks";
      case MARGIN -> "margin lost";
      case TENTATIVE_VALUE -> "tentative value lost";
      default -> level.label();
    };
  }

  static String heading(Level level) {
    return Character.toUpperCase(name(level).charAt(0)) + name(level).substring(1);
  }

  /** Leaves out a level that is zero throughout. */
  static List<Level> shown(List<Level> levels, List<Figures> all) {
    return levels.stream()
        .filter(
            level ->
                level == Level.MAKESPAN || all.stream().anyMatch(figures -> figures.on(level) != 0))
        .toList();
  }

  /** Returns for example "+3" or "-2.5". */
  static String change(double amount) {
    return (amount > 0 ? "+" : "") + Words.number(amount);
  }
}
