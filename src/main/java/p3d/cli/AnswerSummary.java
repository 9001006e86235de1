package p3d.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Level;
import p3d.model.text.Words;
import p3d.output.json.EntryPerLine;
import p3d.scenario.Answer;
import p3d.scenario.Figures;
import p3d.scenario.Outcome;

/**
 * What {@code p3d what-if --with} prints, as text or as JSON.
 *
 * @param projects those of either portfolio
 * @param levels of the objective down to flow, in its order
 */
record AnswerSummary(
    Answer answer, List<String> projects, List<Level> levels, Set<DayOfWeek> workDays) {
  private static final int MOST_ROWS = 40;

  List<String> lines() {
    Figures without = answer.without().figures().orElse(null);
    Figures with = answer.with().figures().orElse(null);
    List<String> lines = new ArrayList<>(List.of(verdict(without, with), ""));
    TextTable table = new TextTable("", "Without", "With", "Change");
    for (Level level :
        FigureWords.shown(levels, Stream.of(without, with).filter(Objects::nonNull).toList())) {
      double change = without == null || with == null ? 0 : with.on(level) - without.on(level);
      table.add(
          FigureWords.heading(level),
          without == null ? null : without.on(level),
          with == null ? null : with.on(level),
          (change == 0 ? "none" : FigureWords.change(change))
              + (answer.unclearLevels().contains(level) ? ", unclear" : ""));
    }
    lines.addAll(table.lines());
    if (without != null && with != null) {
      lines.addAll(moves());
    }
    if (!answer.complete()) {
      lines.addAll(
          List.of(
              "",
              "The search did not run its course, so this may be chance. It needs an engine other than draft, and enough --time-limit."));
    }
    return lines;
  }

  private String verdict(@Nullable Figures without, @Nullable Figures with) {
    if (with == null) {
      return answer.with().isProven()
          ? "With the change, no plan exists."
          : "With the change, no plan was found.";
    }
    if (without == null) {
      return "The change makes a plan possible: without it, "
          + (answer.without().isProven() ? "none exists." : "none was found.");
    }
    Level first =
        levels.stream()
            .filter(level -> with.on(level) != without.on(level))
            .findFirst()
            .orElse(null);
    if (first == null) {
      return !answer.complete()
          ? "No difference was found so far."
          : answer.unclearLevels().isEmpty()
              ? "The change brings no gain, and no loss."
              : "It is unclear whether the change brings a gain.";
    }
    double change = with.on(first) - without.on(first);
    return "With the change, "
        + FigureWords.name(first)
        + (first == Level.MAKESPAN ? " go" : " goes")
        + (change < 0 ? " down" : " up")
        + " from "
        + Words.number(without.on(first))
        + " to "
        + Words.number(with.on(first))
        + (answer.unclearLevels().contains(first)
            ? ". That is unclear: another seed does not bear it out."
            : ".");
  }

  private List<String> moves() {
    Map<String, LocalDate> before = answer.without().ends();
    Map<String, LocalDate> after = answer.with().ends();
    List<String> moved =
        projects.stream()
            .filter(name -> !Objects.equals(before.get(name), after.get(name)))
            .toList();
    List<String> clear =
        moved.stream().filter(name -> !answer.unclearProjects().contains(name)).toList();
    List<String> unclear = moved.stream().filter(answer.unclearProjects()::contains).toList();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "",
                moved.isEmpty()
                    ? "No project ends on another day."
                    : clear.isEmpty() ? "No end date clearly moves." : "Ends that move:"));
    clear.stream()
        .limit(MOST_ROWS)
        .forEach(
            name ->
                lines.add(
                    "  "
                        + name
                        + ": "
                        + DiffSummary.move(before.get(name), after.get(name), workDays)));
    if (clear.size() > MOST_ROWS) {
      lines.add("  and " + (clear.size() - MOST_ROWS) + " more; --json lists all");
    }
    if (!unclear.isEmpty()) {
      lines.addAll(
          ReasonText.wrap(
              "",
              "Unclear, since another seed does not move them the same way: "
                  + Words.list(unclear, MOST_ROWS)
                  + "."));
    }
    return lines;
  }

  String json() throws IOException {
    StringWriter text = new StringWriter();
    Map<String, LocalDate> before = answer.without().ends();
    Map<String, LocalDate> after = answer.with().ends();
    try (JsonGenerator json =
        new JsonFactory().createGenerator(text).setPrettyPrinter(new EntryPerLine())) {
      json.writeStartObject();
      write(json, "without", answer.without());
      write(json, "with", answer.with());
      json.writeArrayFieldStart("projects");
      for (String name : projects) {
        json.writeStartObject();
        json.writeStringField("project", name);
        json.writeStringField("without", Objects.toString(before.get(name), null));
        json.writeStringField("with", Objects.toString(after.get(name), null));
        json.writeEndObject();
      }
      json.writeEndArray();
      write(
          json,
          "unclear",
          levels.stream()
              .filter(answer.unclearLevels()::contains)
              .map(AnswerSummary::key)
              .toList());
      write(
          json,
          "unclearProjects",
          projects.stream().filter(answer.unclearProjects()::contains).toList());
      json.writeBooleanField("complete", answer.complete());
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, String key, Outcome outcome) throws IOException {
    Figures figures = outcome.figures().orElse(null);
    if (figures == null) {
      json.writeNullField(key);
      return;
    }
    json.writeObjectFieldStart(key);
    for (Level level :
        Stream.concat(
                Stream.of(Level.VALUE_LEFT_OUT, Level.LATENESS, Level.MAKESPAN, Level.FLOW),
                figures.others().keySet().stream().sorted())
            .toList()) {
      json.writeFieldName(key(level));
      json.writeNumber(BigDecimal.valueOf(figures.on(level)).stripTrailingZeros().toPlainString());
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static String key(Level level) {
    return level == Level.VALUE_LEFT_OUT ? "lost" : FigureWords.name(level);
  }
}
