package p3d.input.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.Need;
import p3d.model.Person;

/** The people, and the roles that they hold. */
final class Staff {
  private static final double LEAST_FACTOR = 0.01;
  private static final double MOST_FACTOR = 100;

  private final Directory<Person> people;
  private final Directory<Column> roles;
  private final Set<String> rolesInUse = new HashSet<>();
  private final String label;

  Staff(Table table) {
    label = table.label();
    people = new Directory<>("a person in " + table.label(), table.failed());
    roles = new Directory<>("a role that anyone holds", table.failed());
  }

  /**
   * Returns a factor, or 1 in place of one that is absent or, as is then reported, out of range.
   */
  static double factor(@Nullable Double factor, Row row, Column column) {
    if (factor != null && (factor < LEAST_FACTOR || factor > MOST_FACTOR)) {
      row.fault(
          column,
          Names.quote(Numbers.spell(factor))
              + " is not a factor between 0.01 and 100; 1 is the usual pace, and 2 takes twice as long");
      return 1;
    }
    return factor == null ? 1 : factor;
  }

  Directory<Person> people() {
    return people;
  }

  List<Person> list() {
    return people.entries().stream().map(Directory.Entry::value).toList();
  }

  /** Returns whom each name of a person or group stands for. */
  Directory<List<String>> peopleAndGroups() {
    boolean grouped =
        people.entries().stream().anyMatch(person -> !person.value().groups().isEmpty());
    Directory<List<String>> members =
        new Directory<>(
            (grouped ? "a person or group in " : "a person in ") + label, people.isIncomplete());
    for (Directory.Entry<Person> person : people.entries()) {
      members.obtain(person.name(), person.row(), () -> List.of(person.name()));
      for (String group : person.value().groups()) {
        members.obtain(group, person.row(), ArrayList::new).value().add(person.name());
      }
    }
    return members;
  }

  /** Records that someone holds a role, and returns the role's first spelling. */
  String hold(String role, Row row, Column column) {
    return roles.obtain(role, row, () -> column).name();
  }

  /** Takes any role for held when the people could not be read. */
  boolean isHeld(String role) {
    return roles.get(role) != null || roles.isIncomplete();
  }

  List<String> roleNames() {
    return roles.entries().stream().map(Directory.Entry::name).toList();
  }

  String spelling(String role) {
    Directory.Entry<Column> held = roles.get(role);
    return held == null ? role : held.name();
  }

  /** Returns the spelling of a role that a task names, and reports it if its work finds nobody. */
  String use(String role, boolean hasWork, Row row, Column column) {
    Directory.Entry<Column> held = hasWork ? roles.find(role, row, column) : roles.get(role);
    String name = held == null ? role : held.name();
    rolesInUse.add(name);
    return name;
  }

  /**
   * Begins a row's work in the role that it names. "A or B" is either, unless someone holds a role
   * of that name.
   */
  Need.Builder need(String role, double hours, boolean hasWork, Row row) {
    List<String> parts =
        Stream.of(role.split("(?i),? or ", -1))
            .flatMap(
                part ->
                    roles.get(part) != null || part.equals(role)
                        ? Stream.of(part)
                        : Stream.of(part.split(",", -1)).map(String::strip))
            .toList();
    if (parts.size() == 1 || roles.get(role) != null) {
      return Need.builder(use(role, hasWork, row, Column.ROLE), hours);
    }
    List<String> either =
        parts.stream().map(part -> use(part, hasWork, row, Column.ROLE)).distinct().toList();
    return Need.builder(String.join(" or ", either), hours)
        .alternatives(either.size() > 1 ? either : List.of());
  }

  /** A slip in a person's roles would otherwise only leave that person idle. */
  void checkUnusedRoles(String managerRole) {
    Set<String> wanted = new TreeSet<>(rolesInUse);
    wanted.add(managerRole);
    for (Directory.Entry<Column> role : roles.entries()) {
      if (wanted.contains(role.name()) || !role.row().findings().maySuggest()) {
        continue;
      }
      List<String> parts = Lists.split(role.name().replace(',', ';'));
      String meant = Names.closest(role.name(), wanted);
      if (parts.size() > 1
          && parts.stream().anyMatch(part -> wanted.stream().anyMatch(part::equalsIgnoreCase))) {
        role.row()
            .fault(
                role.value(),
                Names.quote(role.name()) + " reads as one role; separate roles with ';'");
      } else if (meant != null && Names.isSlip(role.name(), meant)) {
        role.row()
            .note(
                role.value(),
                "has the role "
                    + Names.quote(role.name())
                    + ", which no task needs; did you mean "
                    + Names.quote(meant)
                    + "?");
      }
    }
  }
}
