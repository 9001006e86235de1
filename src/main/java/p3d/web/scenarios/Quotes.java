package p3d.web.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.input.InputException;
import p3d.input.edit.ProjectModels;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Causes;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.html.Spell;
import p3d.output.view.ForecastTables;
import p3d.planner.NoPlanException;
import p3d.scenario.Quote;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.Outcome;
import p3d.web.plans.PlanFolder;
import p3d.web.work.SearchRequest;
import p3d.web.work.Searches;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Reading;

/** The latest quote for sales, as the plans folder keeps it. */
public final class Quotes {
  private final PlanFolder folder;
  private final Path file;
  private volatile Form latest;

  public Quotes(PlanFolder folder) {
    this.folder = folder;
    file = folder.path().resolve("quote.json");
    latest = Form.stored(file);
  }

  /** Has no fields if there is none. */
  public Form latest() {
    return latest;
  }

  /** Checks the form, and starts the search. */
  public void start(Form form, Reading workbook, SearchRequest request, Searches searches)
      throws InputException {
    HeldPlan from = request.from();
    if (from == null) {
      throw new InputException("Make a plan first. A quote goes into its gaps.");
    }
    Portfolio portfolio = workbook.sound();
    request.checkFit(portfolio);
    Project project = project(form, portfolio, request.asOf());
    Map<String, Object> asked =
        Json.object(
            "asked",
            form.fields(),
            "workbook",
            workbook.version(),
            "from",
            from.digest(),
            "title",
            Words.number(form.number("hours", 0, Double.MAX_VALUE))
                + " h "
                + (form.has("like") ? "like " + form.text("like") : "of " + form.text("type"))
                + ", from "
                + Spell.date(project.start())
                + (project.due() == null ? "" : ", due " + Spell.date(project.due())));
    searches.start(
        "quote",
        search -> {
          try {
            keep(
                asked,
                shown(
                    Quote.of(
                        portfolio,
                        from.saved(),
                        request.asOf(),
                        project,
                        request.options(search.begin("Quoting", request))),
                    project,
                    portfolio));
          } catch (NoPlanException none) {
            fail(
                asked,
                Outcome.failed(
                    "The workbook has no plan even without it",
                    Notes.withoutFlags(Causes.of(none))));
          }
        },
        failure -> fail(asked, failure));
  }

  private Project project(Form form, Portfolio portfolio, LocalDate asOf) throws InputException {
    LocalDate start =
        Collections.max(
            List.of(
                asOf,
                portfolio.settings().planStart(),
                Objects.requireNonNullElse(form.dateIfAny("start"), asOf)));
    try {
      return new WorkForms(folder.input(), null)
          .project(portfolio, ProjectModels.freeName(portfolio), start, form);
    } catch (IllegalArgumentException refusal) {
      throw FaultText.badInput(refusal);
    }
  }

  private static Map<String, Object> shown(Quote quote, Project project, Portfolio portfolio) {
    List<Map<String, Object>> offers = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    Quote.Offer fitted = quote.fitted();
    LocalDate due = project.due();
    offers.add(offer("Nobody else is made late", fitted, portfolio));
    if (due != null && (fitted == null || fitted.dates().planned().isAfter(due))) {
      Quote.Offer hired = quote.hired();
      offers.add(offer("It goes first, to meet the date", quote.forced(), portfolio));
      offers.add(
          offer(
              hired == null
                  ? "One hire, to meet the date"
                  : "One more " + hired.hire() + " by " + Spell.date(hired.hireBy()),
              hired,
              portfolio));
    }
    Stream.of(fitted, quote.forced(), quote.hired())
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(offer -> remarks.add(offer.advice()));
    if (!quote.complete()) {
      remarks.add("The search was cut short, so a sooner plan may have been missed.");
    }
    return Json.object("offers", offers, "remarks", remarks);
  }

  private static Map<String, Object> offer(
      String way, Quote.@Nullable Offer offer, Portfolio portfolio) {
    if (offer == null) {
      return Json.object("way", way);
    }
    Forecast.Dates dates = offer.dates();
    return Json.object(
        "way",
        way,
        "starts",
        Spell.date(offer.start()),
        "ends",
        Spell.date(dates.planned()),
        "p50",
        Spell.date(dates.p50()),
        "p80",
        Spell.date(dates.p80()),
        "onTime",
        ForecastTables.chance(dates.onTime()),
        "slips",
        offer.slips().stream()
            .map(
                slip ->
                    slip.project()
                        + ": "
                        + Spell.shift(slip.before(), slip.after(), portfolio.settings().workDays()))
            .toList());
  }

  private void fail(Map<String, Object> asked, Outcome outcome) {
    keep(asked, Json.object("heading", outcome.failure(), "reasons", outcome.reasons()));
  }

  private void keep(Map<String, Object> asked, Map<String, Object> answer) {
    answer.putAll(asked);
    try {
      folder.claim();
      Json.store(file, answer);
    } catch (IOException e) {
      answer.put("warning", "This quote will be gone when p3d ends. " + Causes.of(e));
    }
    latest = new Form(answer);
  }
}
