package p3d.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.Portfolio;
import p3d.planner.NoPlanException;
import p3d.thesis.Formulation;
import p3d.thesis.ThesisBackend;
import p3d.thesis.ThesisOptions;
import p3d.thesis.ThesisResult;
import p3d.thesis.ThesisSolver;
import p3d.thesis.WindowRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Solves the thesis's MILP as it was published.",
    footer = {
      "%nExamples:",
      "  p3d thesis data/thesis/2AI75 data/thesis/2BI175",
      "  p3d thesis data/thesis/3AI150 --formulation printed --json"
    })
final class ThesisCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Workbooks, or folders of CSV files.")
  private List<Path> inputs;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      defaultValue = "annex",
      description = "annex (the default) or printed.")
  private Formulation formulation;

  @Option(
      names = "--windows",
      paramLabel = "RULE",
      defaultValue = "none",
      description = "none (the default), C, C2 or CS.")
  private WindowRule windows;

  @Option(
      names = "--backend",
      paramLabel = "SOLVER",
      defaultValue = "scip",
      description = "scip (the default) or cbc.")
  private ThesisBackend backend;

  @Option(
      names = "--horizon",
      paramLabel = "WEEKS",
      description = "The weeks in the model (enough for a plan).")
  private @Nullable Integer horizon;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "120s",
      description = "For each input (120s).")
  private Duration timeLimit;

  @Option(names = "--json", description = "Prints an array with one object for each input.")
  private boolean json;

  @Override
  int run(Console console) throws InputException, NoPlanException, IOException {
    List<Portfolio> portfolios = new ArrayList<>();
    for (Path input : inputs) {
      portfolios.add(readOneOfSeveral(input, console));
    }
    ThesisOptions options =
        orBadInput(() -> new ThesisOptions(formulation, windows, backend, horizon, timeLimit));
    List<ThesisResult> results = new ArrayList<>();
    for (Portfolio portfolio : portfolios) {
      Path input = inputs.get(results.size());
      console.note("Solving " + input);
      ThesisResult result;
      try {
        result = ThesisSolver.solve(portfolio, options);
      } catch (IllegalArgumentException refused) {
        throw new InputException(input + ": " + refused.getMessage());
      }
      result.notes().forEach(note -> console.note("Note: " + note));
      results.add(result);
    }
    if (json) {
      printJson(results, console);
    } else {
      printTable(results, console);
    }
    if (results.stream().allMatch(result -> result.makespanWeeks() != null)) {
      return Exit.DONE;
    }
    return results.stream().anyMatch(result -> result.status().equals("impossible"))
        ? Exit.IMPOSSIBLE
        : Exit.NO_PLAN_IN_TIME;
  }

  private void printTable(List<ThesisResult> results, Console console) {
    TextTable table =
        new TextTable(
            "Input", "Status", "Weeks", "Bound", "Horizon", "Seconds", "Can it be worked?");
    for (int at = 0; at < results.size(); at++) {
      ThesisResult result = results.get(at);
      table.add(
          inputs.get(at),
          result.status(),
          result.makespanWeeks(),
          result.lowerBoundWeeks(),
          result.horizon(),
          result.seconds(),
          result.workability());
    }
    console.say(table.lines());
  }

  private void printJson(List<ThesisResult> results, Console console) throws IOException {
    try (JsonGenerator out =
        new JsonFactory()
            .createGenerator(console.out())
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      out.writeStartArray();
      for (int at = 0; at < results.size(); at++) {
        ThesisResult result = results.get(at);
        out.writeStartObject();
        out.writeStringField("input", inputs.get(at).toString());
        out.writeStringField("status", result.status());
        out.writeObjectField("makespanWeeks", result.makespanWeeks());
        out.writeObjectField("lowerBoundWeeks", result.lowerBoundWeeks());
        out.writeNumberField("horizon", result.horizon());
        out.writeNumberField("seconds", result.seconds());
        out.writeNumberField("variables", result.variables());
        out.writeNumberField("constraints", result.constraints());
        out.writeObjectField("workable", result.workable());
        out.writeStringField("workability", result.workability());
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    console.say("");
  }
}
