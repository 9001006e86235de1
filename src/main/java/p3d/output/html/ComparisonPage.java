package p3d.output.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import p3d.output.html.generated.JtecomparisonGenerated;
import p3d.planner.Comparison;

/** Writes the runs of a comparison: for each input a table, and a chart of each run's progress. */
public final class ComparisonPage {
  private ComparisonPage() {}

  /** Writes the page and leaves the stream open. */
  public static void write(Comparison comparison, OutputStream out) throws IOException {
    Map<String, List<Comparison.Run>> byInput =
        comparison.runs().stream()
            .collect(
                Collectors.groupingBy(
                    Comparison.Run::input, LinkedHashMap::new, Collectors.toList()));
    Assets assets = Assets.of(List.of("base", "comparison"), List.of());
    Html.write(out, html -> JtecomparisonGenerated.render(html, null, assets, byInput));
  }
}
