package p3d.cli;

import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import p3d.analysis.Contender;
import p3d.classic.ClassicEngine;
import p3d.classic.model.Objective;
import p3d.model.Level;
import p3d.output.Format;
import p3d.planner.Backend;
import p3d.planner.Engine;
import picocli.CommandLine;

/** Reads the values of flags. */
final class Converters {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,9}(?:[.,]\\d+)?)\\s*(ms|s|m|min|h)?");

  private Converters() {}

  static void register(CommandLine line) {
    line.registerConverter(Duration.class, Converters::duration);
    line.registerConverter(LocalDate.class, Converters::date);
    register(line, Engine.class, List.of(Engine.values()));
    register(line, Backend.class, List.of(Backend.values()));
    register(line, Format.class, List.of(Format.values()));
    register(line, Level.class, List.of(Level.MAKESPAN, Level.FLOW, Level.LATENESS, Level.MARGIN));
    register(line, Contender.class, List.of(Contender.values()));
    register(line, ClassicEngine.class, List.of(ClassicEngine.values()));
    line.registerConverter(Objective.class, Converters::objective);
    line.setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static <E extends Enum<E>> void register(
      CommandLine line, Class<E> type, List<E> choices) {
    Function<E, String> spelling =
        choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    line.registerConverter(
        type,
        text ->
            choices.stream()
                .filter(choice -> spelling.apply(choice).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new CommandLine.TypeConversionException(
                            "'"
                                + text
                                + "' is not one of "
                                + String.join(", ", choices.stream().map(spelling).toList()))));
  }

  /** Takes an objective's name, or the number of its equation in the thesis. */
  private static Objective objective(String text) {
    List<String> choices = new ArrayList<>();
    for (Objective objective : Objective.values()) {
      String equation =
          switch (objective) {
            case MAKESPAN -> "1.4a";
            case TOTAL_DELAY -> "1.4b";
            case TARDINESS -> "1.4c";
            case WEIGHTED_TARDINESS -> "1.4d";
            case GROWING_TARDINESS -> "1.4e";
          };
      if (List.of(objective.label(), equation).contains(text.strip().toLowerCase(Locale.ROOT))) {
        return objective;
      }
      choices.add(objective.label() + " (" + equation + ")");
    }
    throw new CommandLine.TypeConversionException(
        "'" + text + "' is not one of " + String.join(", ", choices));
  }

  private static Duration duration(String text) {
    Matcher match = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
    long millis = 0;
    if (match.matches()) {
      int unit =
          switch (Objects.requireNonNullElse(match.group(2), "s")) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "h" -> 3_600_000;
            default -> 60_000;
          };
      millis = Math.round(unit * Double.parseDouble(match.group(1).replace(',', '.')));
    }
    if (millis <= 0) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a time above zero, such as 500ms, 30s, 2m or 1h");
    }
    return Duration.ofMillis(millis);
  }

  private static LocalDate date(String text) {
    try {
      if (text.length() == "2027-01-04".length()) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a date such as 2027-01-04: " + e.getMessage());
    }
    throw new CommandLine.TypeConversionException(
        "'" + text + "' is not a date such as 2027-01-04");
  }
}
