package p3d.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Level;
import p3d.model.text.Words;
import p3d.scenario.Figures;
import p3d.scenario.Ranking;

/**
 * What {@code p3d what-if} prints about hires and losses.
 *
 * @param asOf the day of the change, in a running plan
 */
record RankingSummary(Ranking ranking, @Nullable LocalDate asOf) {
  List<String> lines() {
    Figures today = ranking.today().figures();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Today: "
            + (today == null ? "no plan" : spell(today))
            + " ("
            + (ranking.today().certainty() == Ranking.Certainty.PROVEN
                ? result(ranking.today())
                : today == null ? "none found" : "best found")
            + ").");
    lines.add("");
    lines.addAll(table("One more", ranking.hires(), true));
    lines.add("");
    lines.addAll(table("Without", ranking.losses(), false));
    lines.add("");
    Stream.of(
            "Ranked by "
                + String.join(", then ", shown().stream().map(FigureWords::name).toList())
                + ". Less is better"
                + (today == null ? "." : ", and the change from today is in brackets."),
            has(Ranking.Certainty.PROVEN)
                ? "A proof covers the figures down to weeks; beyond that they are the best found."
                : "",
            has(Ranking.Certainty.UNCLEAR)
                ? "Unclear: a search with another seed did not bear it out."
                : "",
            has(Ranking.Certainty.SHORT)
                ? "A short search may miss a gain, and overstate a loss. For a full one, change a copy of the workbook and give it to --with."
                : "",
            has(Ranking.Certainty.NOT_TRIED)
                ? "The time limit ended before all were tried. Give a longer --time-limit."
                : "",
            "A hire works full time from "
                + (asOf == null ? "the start" : asOf)
                + ", at the middle speed of those who hold the role. Needed from is the latest first day that was found to keep the gain or, after a short search, their first day of work.",
            asOf == null
                ? ""
                : "A person lost is gone from that day. The past is kept, and the rest is planned afresh, also for today's staff: a steady re-plan may gain less.")
        .filter(text -> !text.isEmpty())
        .forEach(text -> lines.addAll(ReasonText.wrap("", text)));
    return lines;
  }

  private Stream<Ranking.Row> rows() {
    return Stream.concat(ranking.hires().stream(), ranking.losses().stream());
  }

  private boolean has(Ranking.Certainty certainty) {
    return rows().anyMatch(row -> row.certainty() == certainty);
  }

  private List<Level> shown() {
    return FigureWords.shown(
        ranking.levels(),
        Stream.concat(Stream.of(ranking.today()), rows())
            .flatMap(row -> Stream.ofNullable(row.figures()))
            .toList());
  }

  private String spell(Figures figures) {
    return shown().stream()
        .map(
            level ->
                level == Level.MAKESPAN
                    ? Words.count(figures.weeks(), "week")
                    : FigureWords.name(level) + " " + Words.number(figures.on(level)))
        .collect(Collectors.joining(", "));
  }

  private List<String> table(String subject, List<Ranking.Row> rows, boolean ofHires) {
    List<Level> levels = shown();
    TextTable table =
        new TextTable(
            Stream.of(
                    Stream.of(subject),
                    levels.stream().map(FigureWords::heading),
                    ofHires ? Stream.of("Result", "Needed from") : Stream.of("Result"))
                .flatMap(part -> part)
                .toArray(String[]::new));
    for (Ranking.Row row : rows) {
      List<@Nullable Object> cells = new ArrayList<>(List.of(row.subject()));
      levels.forEach(level -> cells.add(cell(row.figures(), level)));
      cells.add(result(row));
      if (ofHires) {
        cells.add(row.neededFrom());
      }
      table.add(cells.toArray());
    }
    return table.lines();
  }

  private String cell(@Nullable Figures figures, Level level) {
    Figures today = ranking.today().figures();
    if (figures == null) {
      return "-";
    }
    double change = today == null ? 0 : figures.on(level) - today.on(level);
    return Words.number(figures.on(level))
        + (change == 0 ? "" : " (" + FigureWords.change(change) + ")");
  }

  private String result(Ranking.Row row) {
    boolean none = row.figures() == null;
    return switch (row.certainty()) {
      case PROVEN -> none ? "proven impossible" : "proven";
      case CHECKED ->
          none
              ? "no plan found"
              : Objects.equals(row.figures(), ranking.today().figures()) ? "no gain" : "checked";
      case UNCLEAR -> "unclear";
      case SHORT -> none ? "no plan in a short search" : "short search";
      case NOT_TRIED -> "not tried";
    };
  }
}
