package p3d.web.actions;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.input.InputException;
import p3d.model.Portfolio;
import p3d.model.Rule;
import p3d.model.text.Words;
import p3d.output.disk.FileBatch;
import p3d.output.html.Spell;
import p3d.planner.PlanOptions;
import p3d.web.actions.Questions.Choice;
import p3d.web.json.Form;
import p3d.web.plans.Accepted;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.Outcome;
import p3d.web.plans.Proposal;
import p3d.web.plans.StoredPlan;
import p3d.web.plans.Waiting;
import p3d.web.work.Checkpoints;
import p3d.web.work.SearchRequest;
import p3d.web.work.Searches;
import p3d.web.workbook.Reading;

/** Makes a plan, and accepts or restores one. */
record Planning(Searches searches, Questions questions, Clock clock, Consumer<Throwable> log) {
  /** An as-of day is doubted if it lies so far beyond both today and the accepted plan's own. */
  private static final int DOUBTFUL_WEEKS = 4;

  private static final int MOST_VIOLATIONS = 8;

  void plan(Workspace workspace, Form form) throws InputException {
    searches.checkIdle();
    workspace.reading().sound();
    SearchRequest request =
        SearchRequest.of(form, workspace.plans().accepted().plan(), workspace.reading());
    HeldPlan from = request.from();
    LocalDate end = from == null ? null : from.end();
    LocalDate today = LocalDate.now(clock);
    if (from == null
        || end == null
        || (!request.asOf().isAfter(end)
            && !request
                .asOf()
                .isAfter(
                    Collections.max(List.of(today, from.firstDay())).plusWeeks(DOUBTFUL_WEEKS)))) {
      start(workspace, form);
      return;
    }
    questions.ask(
        "Plan as of " + Spell.date(request.asOf()) + "?",
        List.of(
            "Today is "
                + Spell.date(today)
                + ", and the accepted plan ends on "
                + Spell.date(end)
                + ".",
            request.asOf().isAfter(end)
                ? "All of its work would count as done."
                : "All of its work before that day would count as done."),
        List.of(),
        new Choice("The day is right", () -> start(workspace, form)));
  }

  private void start(Workspace workspace, Form form) throws InputException {
    Reading reading = workspace.caughtUp().reading();
    Portfolio portfolio = reading.sound();
    Accepted accepted = workspace.plans().accepted();
    Waiting waiting = workspace.plans().waiting();
    SearchRequest request = SearchRequest.of(form, accepted.plan(), reading);
    searches.start(
        "plan",
        search -> {
          PlanOptions options =
              search.begin(
                  request.from() == null
                      ? "Planning"
                      : "Planning from " + Spell.date(request.asOf()),
                  request);
          Outcome outcome;
          try (Checkpoints checkpoints =
              new Checkpoints(
                  (best, again) ->
                      waiting.keepBestSoFar(best, reading.notes(), accepted.digest(), again),
                  log)) {
            outcome = request.run(portfolio, reading.notes(), checkpoints.following(options));
          }
          waiting.offer(outcome, accepted.digest(), reading);
        },
        failure -> waiting.offer(failure, accepted.digest(), reading));
  }

  void accept(Workspace workspace, String id) throws InputException, IOException {
    HeldPlan plan = stillOpen(workspace, id);
    Portfolio now = workspace.reading().portfolio();
    if (now == null || plan.isMadeFrom(workspace.reading())) {
      acceptNow(workspace, id);
      return;
    }
    List<String> broken =
        PlanChecker.check(now, plan.saved()).stream()
            .sorted(Comparator.comparing(each -> each.rule() != Rule.DEADLINE))
            .map(Violation::message)
            .distinct()
            .toList();
    questions.ask(
        "The workbook has changed since this plan was made",
        List.of(
            broken.isEmpty()
                ? "The plan still keeps every rule, but knows nothing of the change."
                : "As the workbook is now, the plan breaks "
                    + Words.count(broken.size(), "rule")
                    + ". Plan again for one that keeps them."),
        broken.stream().limit(MOST_VIOLATIONS).toList(),
        new Choice("Accept it anyway", () -> acceptNow(workspace.caughtUp(), id)));
  }

  private static HeldPlan stillOpen(Workspace workspace, String id) throws InputException {
    Proposal proposal = workspace.plans().waiting().find(id);
    if (!proposal.replaces().equals(workspace.plans().accepted().digest())) {
      throw new InputException(
          "Another plan was accepted since this one was made. Plan again to go on from that one.");
    }
    return proposal.plan();
  }

  private void acceptNow(Workspace workspace, String id) throws InputException, IOException {
    HeldPlan plan = stillOpen(workspace, id);
    try (FileBatch batch = new FileBatch()) {
      workspace.plans().accept(plan, workspace.plans().waiting().filesOf(plan), batch, clock);
    }
  }

  void restore(Workspace workspace, String name) throws InputException, IOException {
    searches.checkIdle();
    StoredPlan stored = earlier(workspace, name);
    HeldPlan plan = stored.read(workspace.reading());
    questions.ask(
        "Restore "
            + (plan.asOf() == null
                ? "this first plan"
                : "the plan as of " + Spell.date(plan.asOf()))
            + "?",
        List.of(
            "It becomes the accepted plan, and the next one goes on from it. The plan that it replaces stays in the history, and your workbook is not changed."
                + (workspace.plans().waiting().proposal() == null
                    ? ""
                    : " The proposed plan is discarded.")),
        List.of(),
        new Choice(
            "Restore",
            () -> {
              try (FileBatch batch = new FileBatch()) {
                workspace.caughtUp().plans().accept(plan, stored, batch, clock);
              }
            }));
  }

  /**
   * @param name no text for none
   */
  void setBaseline(Workspace workspace, String name) throws InputException, IOException {
    workspace.plans().history().setBaseline(name.isEmpty() ? "" : earlier(workspace, name).name());
  }

  private static StoredPlan earlier(Workspace workspace, String name)
      throws InputException, IOException {
    return workspace
        .plans()
        .history()
        .find(name)
        .orElseThrow(() -> new InputException("The history has no such plan."));
  }
}
