package p3d.web.workbook;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.sheets.Books;
import p3d.input.sheets.PortfolioSheets;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Findings;
import p3d.input.table.Sheet;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.past.Fingerprints;
import p3d.past.Replan;

/**
 * What the workbook held when it was last read.
 *
 * @param portfolio null if it has faults
 * @param fingerprints by which a plan tells whether it was made from this
 * @param types those that the workbook defines or uses
 * @param importNotes what an import left out, changed or guessed
 * @param recognised false for a file that holds no portfolio at all
 */
public record Reading(
    @Nullable Portfolio portfolio,
    Map<String, String> fingerprints,
    List<String> faults,
    List<String> notes,
    List<String> types,
    List<List<String>> importNotes,
    boolean recognised,
    Instant time) {
  public static Reading of(Path input) {
    Findings findings = new Findings();
    List<String> notes = new ArrayList<>();
    Book book = null;
    try {
      book = Books.open(input, findings);
      Portfolio portfolio = PortfolioSheets.read(book);
      findings.reportNotes(notes::add);
      return new Reading(
          portfolio,
          Fingerprints.of(portfolio),
          List.of(),
          notes,
          types(book, portfolio),
          book.importNotes().rows(),
          true,
          Instant.now());
    } catch (InputException e) {
      findings.reportNotes(notes::add);
      return new Reading(
          null,
          Map.of(),
          e.faults(),
          notes,
          List.of(),
          book == null ? List.of() : book.importNotes().rows(),
          book != null,
          Instant.now());
    }
  }

  public static Reading refused(String fault) {
    return new Reading(
        null, Map.of(), List.of(fault), List.of(), List.of(), List.of(), false, Instant.now());
  }

  private static List<String> types(Book book, Portfolio portfolio) {
    return Stream.concat(
            portfolio.projects().stream().map(Project::type),
            book.hasThesisLayout()
                ? Stream.of()
                : book.table(Sheet.TYPES).rows().stream().map(row -> row.peek(Column.TYPE)))
        .filter(type -> !type.isEmpty())
        .distinct()
        .toList();
  }

  public Portfolio sound() throws InputException {
    if (portfolio == null) {
      throw new InputException("The workbook has faults. Mend them and save it first.");
    }
    return portfolio;
  }

  /** Tells this portfolio from any other, also after a restart. */
  public String version() {
    return UUID.nameUUIDFromBytes(fingerprints.toString().getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  /** A plan without fingerprints, as another program writes it, may be of anything. */
  public boolean isSourceOf(SavedPlan plan) {
    return portfolio != null && Fingerprints.agree(plan, fingerprints);
  }

  /** Returns whether no plan can go on from one, because it is another portfolio's. */
  public boolean isStrangerTo(SavedPlan plan) {
    return portfolio != null && Replan.isOfAnother(portfolio, plan);
  }

  /**
   * Returns whether two inputs are surely versions of one portfolio: they share most people and
   * most estimates.
   */
  public boolean resembles(Reading other) {
    Portfolio theirs = other.portfolio;
    return portfolio != null
        && theirs != null
        && shareMost(
            portfolio.people().stream().map(Person::name),
            theirs.people().stream().map(Person::name))
        && shareMost(estimates(portfolio), estimates(theirs));
  }

  private static Stream<List<Object>> estimates(Portfolio portfolio) {
    return portfolio.projects().stream()
        .flatMap(
            project ->
                project.tasks().stream()
                    .flatMap(
                        task ->
                            task.needs().stream()
                                .map(need -> List.of(project.name(), task.name(), need.hours()))));
  }

  private static <T> boolean shareMost(Stream<T> one, Stream<T> other) {
    Set<T> first = one.collect(Collectors.toSet());
    Set<T> second = other.collect(Collectors.toSet());
    return 2 * first.stream().filter(second::contains).count()
        > Math.min(first.size(), second.size());
  }
}
