package p3d.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.analysis.Noise;
import p3d.analysis.Outcome;
import p3d.analysis.WhatIf;
import p3d.model.Level;
import p3d.model.text.Words;

/**
 * What {@code p3d what-if} prints.
 *
 * @param asOf the day of the change, in a running plan
 */
record WhatIfSummary(WhatIf answer, @Nullable LocalDate asOf) {
  List<String> lines() {
    Outcome today = answer.today();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Today: "
            + (today.hasPlan() ? spell(level -> Words.number(today.figure(level))) : "no plan")
            + " ("
            + proof(today)
            + ").");
    lines.add("");
    lines.addAll(table("One more", answer.hires()));
    lines.add("");
    lines.addAll(table("Without", answer.losses()));
    lines.add("");
    Stream.of(
            "Ranked by "
                + String.join(", then ", shown().stream().map(WhatIfSummary::name).toList())
                + ". Less is better"
                + (today.hasPlan() ? ", and the change from today is in brackets." : "."),
            noise(),
            unprovenLevels(),
            "A hire works full time from "
                + (asOf == null ? "the start" : asOf)
                + ", at the middle speed of those who hold the role.",
            asOf == null
                ? ""
                : "A person lost is gone from that day. The past is kept, and the rest is planned afresh, also for today's staff: a steady re-plan may gain less. A loss breaks up the running plan, so a short search may overstate it.")
        .filter(text -> !text.isEmpty())
        .forEach(text -> lines.addAll(ReasonText.wrap("", text)));
    return lines;
  }

  /** A proof of an optimal plan reaches down to weeks, and no further. */
  private String unprovenLevels() {
    List<Level> levels = shown();
    List<Level> below = levels.subList(levels.indexOf(Level.MAKESPAN) + 1, levels.size());
    return below.isEmpty() || outcomes().noneMatch(each -> each.proven() && each.hasPlan())
        ? ""
        : "A proof covers the figures down to weeks; beyond that they are the best found.";
  }

  private Stream<Outcome> outcomes() {
    return Stream.of(List.of(answer.today()), answer.hires(), answer.losses())
        .flatMap(List::stream);
  }

  /** Leaves out a level that is zero throughout. */
  private List<Level> shown() {
    return answer.levels().stream()
        .filter(
            level ->
                level == Level.MAKESPAN
                    || outcomes().anyMatch(outcome -> outcome.figure(level) != 0))
        .toList();
  }

  private static String name(Level level) {
    return switch (level) {
      case VALUE_LEFT_OUT -> "value lost";
      case MAKESPAN -> "weeks";
      default -> level.label();
    };
  }

  private String spell(Function<Level, String> figure) {
    return shown().stream()
        .map(
            level -> {
              String text = figure.apply(level);
              return level != Level.MAKESPAN
                  ? name(level) + " " + text
                  : text + (text.equals("1") ? " week" : " weeks");
            })
        .collect(Collectors.joining(", "));
  }

  private List<String> table(String subject, List<Outcome> outcomes) {
    List<Level> levels = shown();
    List<String> headers = new ArrayList<>(List.of(subject));
    levels.stream()
        .map(WhatIfSummary::name)
        .forEach(name -> headers.add(Character.toUpperCase(name.charAt(0)) + name.substring(1)));
    headers.add("Result");
    TextTable table = new TextTable(headers.toArray(String[]::new));
    for (Outcome outcome : outcomes) {
      List<String> cells = new ArrayList<>(List.of(outcome.subject()));
      levels.forEach(level -> cells.add(cell(outcome, level)));
      List<Level> changed = levels.stream().filter(level -> change(outcome, level) != 0).toList();
      boolean chance =
          !changed.isEmpty() && changed.stream().allMatch(level -> answer.isNoise(outcome, level));
      boolean same = changed.isEmpty() && answer.today().hasPlan() && outcome.hasPlan();
      cells.add(
          outcome.proven()
              ? proof(outcome)
              : chance ? "within noise" : same ? "no change found" : proof(outcome));
      table.add(cells.toArray());
    }
    return table.lines();
  }

  private double change(Outcome outcome, Level level) {
    return answer.today().hasPlan() ? outcome.figure(level) - answer.today().figure(level) : 0;
  }

  private String cell(Outcome outcome, Level level) {
    if (!outcome.hasPlan()) {
      return "-";
    }
    double change = change(outcome, level);
    return Words.number(outcome.figure(level))
        + (change == 0 ? "" : (change > 0 ? " (+" : " (") + Words.number(change) + ")")
        + (answer.isNoise(outcome, level) ? " ~" : "");
  }

  private String noise() {
    Noise noise = answer.noise();
    if (!noise.isMeasured()) {
      return answer.today().hasPlan()
          ? "Chance was not measured, which takes two plans for today's staff from a search. A difference that is not proven may be noise."
          : "";
    }
    long failed = noise.runs().stream().filter(run -> !run.hasPlan()).count();
    String runs =
        "Today's staff was planned with "
            + Words.count(noise.runs().size(), "seed")
            + (failed == 0 ? "" : ", of which " + failed + " found no plan");
    if (shown().stream().map(noise::range).allMatch(range -> range.getMin() == range.getMax())) {
      return runs + ", and the figures did not vary.";
    }
    return "~ marks a difference within the search's own noise. "
        + runs
        + ": "
        + spell(level -> span(noise.range(level)))
        + ". A longer --time-limit lessens the noise.";
  }

  private static String span(DoubleSummaryStatistics range) {
    return Words.number(range.getMin())
        + (range.getMin() == range.getMax() ? "" : " to " + Words.number(range.getMax()));
  }

  private static String proof(Outcome outcome) {
    if (!outcome.hasPlan()) {
      return outcome.proven() ? "proven impossible" : "no plan found in time";
    }
    return outcome.proven() ? "proven" : "best found";
  }
}
