package p3d.scenario;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Leave;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.time.OwnWeek;

/**
 * The staffs that differ from a portfolio's by one person.
 *
 * @param asOf the day of the change, in a running plan
 */
record Staffs(Portfolio portfolio, @Nullable LocalDate asOf) {
  List<String> roles() {
    return portfolio.people().stream()
        .flatMap(person -> person.factors().keySet().stream())
        .distinct()
        .toList();
  }

  /**
   * Returns those whose loss also drops a rule: the pinned, an only manager, and any with Actuals.
   */
  private Set<String> boundPeople() {
    List<String> managers =
        portfolio.people().stream()
            .filter(person -> person.holds(portfolio.settings().managerRole()))
            .map(Person::name)
            .toList();
    Set<String> bound = new HashSet<>(managers.size() == 1 ? managers : List.of());
    portfolio.projects().forEach(project -> bound.addAll(project.pinnedPeople()));
    portfolio.actuals().forEach(row -> bound.add(row.person()));
    return bound;
  }

  /** Groups the people whose loss must come to the same. */
  List<List<Person>> alike() {
    if (asOf != null) {
      // Each has a past of their own.
      return portfolio.people().stream()
          .filter(person -> person.until() == null || !person.until().isBefore(asOf))
          .map(List::of)
          .toList();
    }
    Set<String> special = boundPeople();
    portfolio.leave().stream().map(Leave::person).filter(Objects::nonNull).forEach(special::add);

    return portfolio.people().stream()
        .collect(
            Collectors.groupingBy(
                person ->
                    special.contains(person.name()) ? person : person.toBuilder().name("").build(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .toList();
  }

  /** A hire works full time, at the middle speed of the role's holders. */
  Person hire(String role) {
    double[] factors =
        portfolio.people().stream()
            .filter(person -> person.holds(role))
            .mapToDouble(person -> person.factor(role))
            .sorted()
            .toArray();
    Set<String> taken = portfolio.people().stream().map(Person::name).collect(Collectors.toSet());
    String name =
        Stream.iterate("New hire", tried -> tried + "+")
            .filter(tried -> !taken.contains(tried))
            .findFirst()
            .orElseThrow();
    return Person.builder(name, Map.of(role, factors[(factors.length - 1) / 2]))
        .weeklyHours(
            new OwnWeek(Person.builder(name, Map.of()).build(), portfolio.settings()).hours())
        .from(asOf)
        .build();
  }

  Portfolio without(Person lost) {
    return portfolio
        .withProjects(
            portfolio.projects().stream()
                .map(
                    project ->
                        project.pinnedPeople().contains(lost.name())
                            ? project.withoutPins(lost.name()::equals)
                            : project)
                .toList())
        .withPeople(
            portfolio.people().stream()
                .flatMap(person -> person.equals(lost) ? gone(person) : Stream.of(person))
                .toList());
  }

  /** Whoever Actuals or a running plan may name becomes a leaver, so that those still fit. */
  private Stream<Person> gone(Person lost) {
    LocalDate last = (asOf == null ? portfolio.settings().planStart() : asOf).minusDays(1);
    LocalDate from = lost.from();
    boolean reported =
        portfolio.actuals().stream().anyMatch(row -> row.person().equals(lost.name()));
    return reported || asOf != null
        ? Stream.of(
            lost.toBuilder()
                .from(from == null || from.isAfter(last) ? null : from)
                .until(last)
                .build())
        : Stream.of();
  }
}
