package p3d.web;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.past.Fingerprints;
import p3d.planner.PlanResult;

/**
 * What the workbook held when it was last read.
 *
 * @param portfolio null if it has faults
 * @param fingerprints by which a plan tells whether it was made from this
 */
record Reading(
    @Nullable Portfolio portfolio,
    Map<String, String> fingerprints,
    List<String> faults,
    List<String> notes,
    Instant time) {

  static Reading of(Path input) {
    List<String> notes = new ArrayList<>();
    try {
      Portfolio portfolio = PortfolioReader.read(input, notes::add);
      return new Reading(portfolio, Fingerprints.of(portfolio), List.of(), notes, Instant.now());
    } catch (InputException e) {
      return refused(e.faults(), notes);
    }
  }

  static Reading refused(List<String> faults, List<String> notes) {
    return new Reading(null, Map.of(), faults, notes, Instant.now());
  }

  Portfolio sound() throws InputException {
    if (portfolio == null) {
      throw new InputException("The workbook has faults. Mend them and save it first.");
    }
    return portfolio;
  }

  /** A plan without fingerprints, as another program writes it, may be of anything. */
  boolean isSourceOf(SavedPlan plan) {
    return portfolio != null && Fingerprints.agree(plan, fingerprints);
  }

  /**
   * Also compares what the fingerprints of older plans leave out, where the plan's own portfolio is
   * known.
   */
  boolean isSourceOf(HeldPlan plan) {
    PlanResult result = plan.result();
    return portfolio != null
        && isSourceOf(plan.saved())
        && (result == null
            || (Objects.equals(
                    portfolio.settings().planEnd(), result.portfolio().settings().planEnd())
                && rates(portfolio).equals(rates(result.portfolio()))));
  }

  private static Map<String, Optional<Double>> rates(Portfolio portfolio) {
    return portfolio.people().stream()
        .collect(Collectors.toMap(Person::name, person -> Optional.ofNullable(person.rate())));
  }
}
