package p3d.web;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;
import p3d.output.html.Spell;
import p3d.scenario.Change;

/** Reads the scenario form into changes. */
final class ChangeForms {
  private static final int LONGEST_NAME = 100;
  private static final double MOST_RATE = 1e9;

  private ChangeForms() {}

  /** Makes the changes in turn. */
  static Change of(Portfolio portfolio, List<Form> forms) throws InputException {
    List<String> words = new ArrayList<>();
    Portfolio changed = portfolio;
    for (Form form : forms) {
      Change next = one(changed, form);
      changed = next.portfolio();
      words.add(next.words());
    }
    return new Change(changed, String.join("; ", words));
  }

  private static Change one(Portfolio portfolio, Form form) throws InputException {
    try {
      return switch (form.text("kind")) {
        case "person" -> addPerson(portfolio, form);
        case "away" -> away(portfolio, form);
        case "take" -> Change.takeBid(portfolio, bid(portfolio, form));
        case "drop" -> Change.dropBid(portfolio, bid(portfolio, form));
        case "date" -> moveDate(portfolio, project(portfolio, form, "project"), form);
        case "priority" -> prioritise(portfolio, project(portfolio, form, "project"), form);
        default -> throw form.fault("kind", "is not a kind of change");
      };
    } catch (IllegalArgumentException refusal) {
      throw Trouble.badInput(refusal);
    }
  }

  /** Holds the portfolio to the rules of a workbook, which are more than those of the records. */
  static void checkAsWorkbook(Portfolio portfolio) throws InputException, IOException {
    try (Scratch scratch = Scratch.create()) {
      List<Finding> faults =
          Reading.of(scratch.workbook(portfolio)).faults().stream().map(Finding::of).toList();
      if (!faults.isEmpty()) {
        throw new InputException(
            faults.stream()
                .map(
                    fault -> (fault.column().isEmpty() ? "" : fault.column() + ": ") + fault.text())
                .toList());
      }
    }
  }

  private static Change addPerson(Portfolio portfolio, Form form) throws InputException {
    String name = Names.clean(form.text("name"));
    if (name.length() > LONGEST_NAME) {
      throw form.fault("name", "must have at most " + LONGEST_NAME + " characters");
    }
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
    if (!project.optional()) {
      throw new InputException(project.name() + " is not a bid: it must be done.");
    }
    return project;
  }

  private static Project project(Portfolio portfolio, Form form, String key) throws InputException {
    String name = form.text(key);
    return portfolio.projects().stream()
        .filter(project -> project.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no project called " + Names.quote(name) + "."));
  }
}
