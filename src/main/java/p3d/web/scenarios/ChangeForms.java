package p3d.web.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PortfolioWriter;
import p3d.input.text.Names;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.output.html.Spell;
import p3d.scenario.Change;
import p3d.web.json.Form;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Finding;
import p3d.web.workbook.Reading;
import p3d.web.workbook.Scratch;

/** Reads the forms of scenarios and of news into changes. */
public final class ChangeForms {
  private static final int LONGEST_NAME = 100;
  private static final double MOST_RATE = 1e9;

  private final WorkForms work;

  /**
   * Reads forms about one input.
   *
   * @param plan the one that a change would go on from
   */
  public ChangeForms(Path input, @Nullable SavedPlan plan) {
    work = new WorkForms(input, plan);
  }

  /** Makes in turn the changes that the portfolio does not have yet. */
  public Portfolio withAll(Portfolio portfolio, List<Form> forms) throws InputException {
    Portfolio changed = portfolio;
    for (Form form : forms) {
      changed = isIn(changed, form) ? changed : one(changed, form).portfolio();
    }
    return changed;
  }

  /** Returns whether a change has been made in a portfolio. */
  public boolean isIn(Portfolio portfolio, Form form) {
    String name = Names.key(Names.clean(form.textOr("name", "")));
    Optional<Project> bid =
        portfolio.projects().stream()
            .filter(each -> each.name().equals(form.textOr("bid", "")))
            .findFirst();
    try {
      return switch (form.text("kind")) {
        case "person" ->
            portfolio.people().stream().anyMatch(each -> Names.key(each.name()).equals(name));
        case "won" ->
            portfolio.projects().stream().anyMatch(each -> Names.key(each.name()).equals(name));
        case "take" -> bid.filter(each -> !each.optional() && !each.isTentative()).isPresent();
        case "drop" -> bid.isEmpty();
        case "away" -> portfolio.leave().containsAll(one(portfolio, form).portfolio().leave());
        default -> one(portfolio, form).portfolio().equals(portfolio);
      };
    } catch (InputException noLongerFits) {
      return false;
    }
  }

  public Change one(Portfolio portfolio, Form form) throws InputException {
    try {
      return switch (form.text("kind")) {
        case "person" -> addPerson(portfolio, form);
        case "away" -> away(portfolio, form);
        case "take" -> take(portfolio, bid(portfolio, form));
        case "left" -> work.left(portfolio, form);
        case "pin" -> WorkForms.pin(portfolio, form);
        case "won" -> work.won(portfolio, form);
        case "drop" -> Change.dropBid(portfolio, bid(portfolio, form));
        case "date" -> moveDate(portfolio, project(portfolio, form, "project"), form);
        case "priority" -> prioritise(portfolio, project(portfolio, form, "project"), form);
        default -> throw form.fault("kind", "is not a kind of change");
      };
    } catch (IllegalArgumentException refusal) {
      throw FaultText.badInput(refusal);
    }
  }

  /** Holds the portfolio to the rules of a workbook, which are more than those of the records. */
  public static void checkAsWorkbook(Portfolio portfolio) throws InputException, IOException {
    try (Scratch scratch = Scratch.create()) {
      PortfolioWriter.writeCsv(portfolio.toBuilder().actuals(List.of()).build(), scratch.folder());
      List<Finding> faults =
          Reading.of(scratch.folder()).faults().stream().map(Finding::of).toList();
      if (!faults.isEmpty()) {
        throw new InputException(
            faults.stream()
                .map(
                    fault -> (fault.column().isEmpty() ? "" : fault.column() + ": ") + fault.text())
                .toList());
      }
    }
  }

  static String name(Form form) throws InputException {
    String name = Names.clean(form.text("name"));
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw form.fault("name", "must have from 1 to " + LONGEST_NAME + " characters");
    }
    return name;
  }

  /** A tentative project that is taken is signed. */
  private static Change take(Portfolio portfolio, Project bid) {
    Project signed = bid.toBuilder().chance(1).build();
    Change sure = Change.edit(portfolio, signed, "Take " + bid.name());
    return bid.optional() ? Change.takeBid(sure.portfolio(), signed) : sure;
  }

  private static Change addPerson(Portfolio portfolio, Form form) throws InputException {
    String name = name(form);
    if (portfolio.people().stream()
        .anyMatch(each -> Names.key(each.name()).equals(Names.key(name)))) {
      throw new InputException("There is already someone called " + Names.quote(name) + ".");
    }
    if (form.texts("roles").isEmpty()) {
      throw form.fault("roles", "needs at least one tick");
    }
    double factor = form.number("factor", 0.01, 100);
    Map<String, Double> factors = new LinkedHashMap<>();
    form.texts("roles").forEach(role -> factors.put(role, factor));
    double hours = form.number("weeklyHours", 1, portfolio.settings().weekHours());
    LocalDate from = form.date("from");
    Person person =
        Person.builder(name, factors)
            .weeklyHours(hours)
            .from(from)
            .groups(form.has("group") ? List.of(form.text("group")) : List.of())
            .rate(form.has("rate") ? Double.valueOf(form.number("rate", 0, MOST_RATE)) : null)
            .build();
    return Change.hire(portfolio, person);
  }

  private static Change away(Portfolio portfolio, Form form) throws InputException {
    String name = form.text("person");
    if (portfolio.people().stream().noneMatch(person -> person.name().equals(name))) {
      throw new InputException("The workbook has nobody called " + Names.quote(name) + ".");
    }
    LocalDate from = form.date("from");
    LocalDate to = form.has("to") ? form.date("to") : from;
    if (to.isBefore(from)) {
      throw form.fault("to", "must not lie before \"From\"");
    }
    return Change.away(portfolio, name, from, to);
  }

  private static Change moveDate(Portfolio portfolio, Project project, Form form)
      throws InputException {
    LocalDate date = form.date("to");
    String which = form.text("date");
    Project.Builder moved =
        switch (which) {
          // An Earliest start would let the plan ignore the new day.
          case "start" -> project.toBuilder().start(date).earliestStart(null);
          case "due date" -> project.toBuilder().due(date);
          case "deadline" -> project.toBuilder().deadline(date);
          default -> throw form.fault("date", "must be start, due date or deadline");
        };
    return Change.edit(
        portfolio,
        moved.build(),
        "The " + which + " of " + project.name() + " moves to " + Spell.date(date));
  }

  private static Change prioritise(Portfolio portfolio, Project project, Form form)
      throws InputException {
    double priority = form.number("priority", 0, Limits.PRIORITY);
    return Change.edit(
        portfolio,
        project.toBuilder().priority(priority).build(),
        project.name()
            + " gets priority "
            + Words.number(priority)
            + " instead of "
            + Words.number(project.priority()));
  }

  private static Project bid(Portfolio portfolio, Form form) throws InputException {
    Project project = project(portfolio, form, "bid");
    if (!project.optional() && !project.isTentative()) {
      throw new InputException(project.name() + " is not a bid: it must be done.");
    }
    return project;
  }

  static Project project(Portfolio portfolio, Form form, String key) throws InputException {
    String name = form.text(key);
    return portfolio.projects().stream()
        .filter(project -> project.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no project called " + Names.quote(name) + "."));
  }
}
