package p3d.input.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.Names;
import p3d.model.Need;
import p3d.model.Person;

/** Gives each person that a task's People cells list to one of the task's roles. */
final class Pins {
  private Pins() {}

  /**
   * A person goes to the row that lists them or, lacking its role, to the one whose role they hold.
   */
  static List<Need> apply(Map<Row, Need> needs, Staff staff) {
    Map<Person, List<Row>> listings = new LinkedHashMap<>();
    for (Row row : needs.keySet()) {
      for (Directory.Entry<Person> person : staff.people().findAll(row, Column.PEOPLE)) {
        listings.computeIfAbsent(person.value(), listed -> new ArrayList<>()).add(row);
      }
    }
    Map<Row, List<String>> teams = new HashMap<>();
    listings.forEach(
        (person, listing) -> {
          Row row = rowFor(person, listing, needs);
          if (row != null) {
            teams.computeIfAbsent(row, team -> new ArrayList<>()).add(person.name());
          }
        });
    List<Need> pinned = new ArrayList<>();
    needs.forEach(
        (row, need) ->
            pinned.add(need.toBuilder().people(teams.getOrDefault(row, List.of())).build()));
    return pinned;
  }

  private static @Nullable Row rowFor(Person person, List<Row> listing, Map<Row, Need> needs) {
    List<Row> fitting =
        needs.entrySet().stream()
            .filter(need -> need.getValue().roleOf(person) != null)
            .map(Map.Entry::getKey)
            .toList();
    List<Row> listedAndFitting = fitting.stream().filter(listing::contains).toList();
    List<Row> choices = listedAndFitting.isEmpty() ? fitting : listedAndFitting;
    if (choices.size() == 1) {
      return choices.get(0);
    }
    String name = Names.quote(person.name());
    if (choices.isEmpty()) {
      String roles =
          needs.values().stream()
              .map(need -> Names.quote(need.role()))
              .collect(Collectors.joining(" or "));
      listing
          .get(0)
          .fault(
              Column.PEOPLE,
              name
                  + " does not hold the role "
                  + roles
                  + "; add it to their Roles, or name someone else");
    } else {
      listing
          .get(0)
          .fault(
              Column.PEOPLE,
              name
                  + " fits rows "
                  + choices.get(0).number()
                  + " and "
                  + choices.get(1).number()
                  + ", but has one role in a task; name them in just one of these");
    }
    return null;
  }
}
