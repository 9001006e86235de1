package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A person, or a pool of like people, as a source knows them. */
final class Worker {
  /** Days on which they have fewer units than usual. */
  record Dip(LocalDate from, LocalDate to, double units) {}

  final Place place;
  final String name;
  final Set<String> groups = new LinkedHashSet<>();
  final List<Dip> dips = new ArrayList<>();

  /** The rates that follow {@link #rate}, by their first days. */
  final NavigableMap<LocalDate, Double> laterRates = new TreeMap<>();

  /** Roles that they hold, but that the source ties to no task. */
  final Set<String> spareRoles = new LinkedHashSet<>();

  /** The role of their work. */
  @Nullable String role;

  /** Full-time people's worth, if the source says. */
  @Nullable Double units;

  @Nullable WorkingTime time;
  @Nullable LocalDate from;
  @Nullable LocalDate until;
  @Nullable Double rate;

  Worker(String file, String name) {
    this.name = Naming.tidy(name, "Unnamed");
    place = new Place(file, this.name);
  }
}
