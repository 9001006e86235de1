package p3d.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.History;
import p3d.model.PlanDiff;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.output.disk.FileBatch;
import p3d.output.json.PlanHead;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.planner.Steadiness;

/**
 * A folder's {@code plan.json}, and beside it a copy of the portfolio from which it was made. The
 * dashboard needs both, and the workbook itself moves on.
 */
record StoredPlan(Path folder) {
  Path file() {
    return folder.resolve("plan.json");
  }

  Path source() {
    return folder.resolve("plan.input.xlsx");
  }

  /** Returns the digest of the file as it is now, or no text if there is none. */
  String digest() throws IOException {
    return Files.isRegularFile(file()) ? HeldPlan.digestOf(out -> Files.copy(file(), out)) : "";
  }

  void addTo(FileBatch batch, HeldPlan plan) throws IOException {
    batch.prepare(folder);
    PlanResult result = plan.result();
    if (result != null) {
      batch.add(source(), Scratch.workbookOf(result.portfolio()));
    }
    batch.add(file(), plan.json());
  }

  /**
   * @param before the plan that a re-plan's changes are told against
   */
  HeldPlan read(
      Reading workbook,
      List<String> notes,
      @Nullable SavedPlan before,
      @Nullable Steadiness steadiness)
      throws InputException, IOException {
    SavedPlan saved = PlanReader.read(file());
    byte[] json = Files.readAllBytes(file());
    Portfolio portfolio = fitting(workbook, saved);
    // The copy's own notes would name cells that the user has never seen.
    List<String> shown = portfolio != null && notes.isEmpty() ? workbook.notes() : notes;
    if (portfolio == null && Files.exists(source())) {
      portfolio = fitting(Reading.of(source()), saved);
    }
    PlanResult result = null;
    if (portfolio != null) {
      PlanHead head = PlanHead.of(json);
      History history = saved.history();
      result =
          new PlanResult(
              portfolio.withHistory(history),
              saved.plan(),
              saved.optimal() && (!saved.ends().isEmpty() || endsWithWork(portfolio, saved)),
              saved.lowerBoundWeeks(),
              head.bottleneck(),
              before == null || history == null
                  ? null
                  : PlanDiff.ofSaved(before, saved, history.asOf()),
              new SearchReport(
                  head.engine(), head.seconds(), head.seconds(), 0, List.of(), List.of()),
              head.lowerBoundLateness(),
              head.lowerBoundFlow(),
              steadiness);
    }
    return new HeldPlan(
        saved,
        out -> out.write(json),
        result,
        shown,
        portfolio == null ? List.of() : missed(portfolio, saved));
  }

  /** The plan's bounds hold only for its own input, and no plan is shown unchecked. */
  private static @Nullable Portfolio fitting(Reading reading, SavedPlan saved) {
    Portfolio portfolio = reading.portfolio();
    return portfolio != null
            && (saved.fingerprints().isEmpty() || reading.isSourceOf(saved))
            && PlanChecker.check(portfolio, saved).stream()
                .allMatch(each -> mayHaveMissed(saved, each))
        ? portfolio
        : null;
  }

  /**
   * A plan may have been allowed to, or be so old that it held only work to a project's dates. It
   * opens, and is marked.
   */
  private static boolean mayHaveMissed(SavedPlan saved, Violation violation) {
    return violation.rule() == Rule.DEADLINE && !saved.fingerprints().isEmpty();
  }

  private static List<String> missed(Portfolio portfolio, SavedPlan saved) {
    boolean any =
        portfolio.projects().stream()
            .anyMatch(
                project ->
                    project.deadline() != null
                        || project.tasks().stream().anyMatch(task -> task.deadline() != null));
    return !any
        ? List.of()
        : PlanChecker.check(portfolio, saved).stream().map(each -> each.message() + ".").toList();
  }

  private static boolean endsWithWork(Portfolio portfolio, SavedPlan saved) {
    return new PlanFigures(portfolio, saved.plan())
        .projects().stream().allMatch(each -> Objects.equals(each.end(), each.lastDay()));
  }
}
