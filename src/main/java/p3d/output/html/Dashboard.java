package p3d.output.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.output.html.generated.JtedashboardGenerated;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.PlanView;
import p3d.planner.PlanResult;

/**
 * Writes {@code plan.html}: the answer as plain HTML, and the plan as data for the views' script.
 */
public final class Dashboard {
  private static final List<String> STYLES =
      List.of(
          "base",
          "answer",
          "reasons",
          "controls",
          "grid",
          "schedule",
          "links",
          "weekly",
          "tasks",
          "money",
          "dialog",
          "print");

  /** They share one scope and run in this order. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "words",
          "model",
          "selection",
          "filters",
          "grid",
          "cursor",
          "axis",
          "outline",
          "choice",
          "bar",
          "links",
          "schedule",
          "load",
          "demand",
          "tasks",
          "hours",
          "money",
          "details",
          "timetable",
          "print",
          "app");

  private final Answer answer;
  private final String data;

  /** Works out all that the page shows. Its reasons take trials, so keep it to write it again. */
  public Dashboard(
      PlanResult result, List<String> notes, List<String> broken, @Nullable Forecast forecast)
      throws IOException {
    answer =
        Answer.of(
            result, forecast, PlanView.notesFor(result, notes), BrokenDeadlines.of(result, broken));
    data = DashboardData.json(answer);
  }

  /** Writes the page and leaves the stream open. */
  public static void write(PlanResult result, List<String> notes, OutputStream out)
      throws IOException {
    write(result, notes, List.of(), out);
  }

  /**
   * Writes the page of a plan that may break deadlines.
   *
   * @param broken a sentence for each deadline that was moved to get this plan
   */
  public static void write(
      PlanResult result, List<String> notes, List<String> broken, OutputStream out)
      throws IOException {
    new Dashboard(
            result, notes, broken, Forecast.of(result.portfolio(), result.plan()).orElse(null))
        .writeMarked("", out);
  }

  /** Writes the page with a mark that says what the plan is, if it is not the accepted one. */
  public void writeMarked(String mark, OutputStream out) throws IOException {
    Assets assets = Assets.of(STYLES, SCRIPTS);
    Html.write(out, html -> JtedashboardGenerated.render(html, null, assets, answer, data, mark));
  }
}
