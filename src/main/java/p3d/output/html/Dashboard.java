package p3d.output.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.output.html.generated.JtedashboardGenerated;
import p3d.output.money.Money;
import p3d.output.view.BrokenDeadlines;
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

  private Dashboard() {}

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
    write(result, notes, broken, Forecast.of(result.portfolio(), result.plan()).orElse(null), out);
  }

  /** Takes a forecast that is already made. */
  public static void write(
      PlanResult result,
      List<String> notes,
      List<String> broken,
      @Nullable Forecast forecast,
      OutputStream out)
      throws IOException {
    Answer answer =
        new Answer(
            result,
            result.figures(),
            Money.of(result),
            forecast,
            notes,
            BrokenDeadlines.of(result, broken));
    String data = DashboardData.json(answer);
    Assets assets = Assets.of(STYLES, SCRIPTS);
    Html.write(out, html -> JtedashboardGenerated.render(html, null, assets, answer, data));
  }
}
