package p3d.search.timefold.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import p3d.model.text.Words;

/** The runs in a planner's terms, for the console and the top of the report. */
public final class RunTable {
  public static final List<String> COLUMNS =
      List.of(
          "Problem", "Solver", "Rank", "Draft", "Weeks", "Bound", "Lateness", "Flow", "Moves/s");

  private RunTable() {}

  public static List<Object> row(Benchmarker.Run run) {
    return List.of(
        run.problem(),
        run.solver(),
        run.rank(),
        run.draftWeeks(),
        run.best().weeks(),
        run.boundWeeks(),
        run.best().lateness(),
        run.best().flow(),
        run.movesPerSecond());
  }

  /** Puts the table before Timefold's own sections, whose scores only steer the search. */
  static void insert(Path page, List<Benchmarker.Run> runs) throws IOException {
    String table =
        "<section id=\"plans\"><h1>Best plans</h1><p>Less is better. Draft and Bound are in weeks. The scores further down only steer the search.</p><table class=\"table table-sm table-striped\"><thead>"
            + line("th", COLUMNS)
            + "</thead><tbody>"
            + runs.stream().map(run -> line("td", row(run))).collect(Collectors.joining())
            + "</tbody></table></section>";
    Files.writeString(
        page,
        Files.readString(page).replaceFirst("<section\\b", Matcher.quoteReplacement(table) + "$0"));
  }

  private static String line(String tag, List<?> cells) {
    return cells.stream()
        .map(
            cell ->
                cell instanceof Number number
                    ? Words.number(number.doubleValue())
                    : cell.toString())
        .map(
            text ->
                "<"
                    + tag
                    + ">"
                    + text.replace("&", "&amp;").replace("<", "&lt;")
                    + "</"
                    + tag
                    + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }
}
