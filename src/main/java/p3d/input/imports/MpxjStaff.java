package p3d.input.imports;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.Availability;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Rate;
import org.mpxj.Resource;
import org.mpxj.ResourceType;
import org.mpxj.TimeUnit;
import p3d.input.text.Lists;
import p3d.input.text.Names;

/** Turns the resources that MPXJ has read into workers. */
final class MpxjStaff {
  /** MS Project's dates for "always" lie just outside these. */
  private static final LocalDate DAWN = LocalDate.of(1984, 1, 1);

  private static final LocalDate DUSK = LocalDate.of(2049, 12, 31);

  private static final String INACTIVE = "inactive";

  private final ProjectFile file;
  private final Source source;
  private final Notes notes;
  private final LocalDate today;
  private final MpxjCalendars calendars;

  MpxjStaff(ProjectFile file, Source source, Notes notes) {
    this.file = file;
    this.source = source;
    this.notes = notes;
    today =
        Stream.of(source.asOf, source.root.plannedStart)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(Timing::today);
    calendars = new MpxjCalendars(source, today, notes);
  }

  /** MS Project keeps a nameless resource 0 for work that nobody is given. */
  static boolean isPerson(Resource resource) {
    boolean placeholder =
        Objects.equals(resource.getUniqueID(), 0)
            ? resource.getName() == null || Objects.equals(resource.getID(), 0)
            : resource.getName() == null && resource.getTaskAssignments().isEmpty();
    return !placeholder && whyNoPerson(resource) == null;
  }

  static boolean hasLeft(Resource resource) {
    return INACTIVE.equals(whyNoPerson(resource));
  }

  /** Returns what a resource is, if it is not staff. */
  static @Nullable String whyNoPerson(Resource resource) {
    if (resource.getType() == ResourceType.MATERIAL || resource.getType() == ResourceType.COST) {
      return "a material or a cost";
    }
    return resource.getBudget() ? "a budget" : resource.getActive() ? null : INACTIVE;
  }

  static String nameOf(Resource resource) {
    return Naming.tidy(OwnPlan.nameOf(resource), "Resource " + resource.getUniqueID());
  }

  /** Takes whether a resource's group is its role, as in a GanttProject file. */
  void read(boolean hasRoles) {
    ProjectCalendar firm = file.getDefaultCalendar();
    source.time = firm == null ? null : calendars.read(firm);
    for (Resource resource : file.getResources()) {
      if (isPerson(resource)) {
        source.workers.add(worker(resource, hasRoles));
      } else if (resource.getName() != null && whyNoPerson(resource) != null) {
        notes.leftOut(
            new Place(source.file, resource.getName()),
            "The resource is " + whyNoPerson(resource) + ". p3d plans only people who work.");
      }
    }
  }

  private Worker worker(Resource resource, boolean hasRoles) {
    Worker worker = new Worker(source.file, nameOf(resource));
    String stated = Names.clean(OwnPlan.nameOf(resource));
    if (!stated.isEmpty() && !stated.equals(worker.name)) {
      notes.changed(
          worker.place, "Their name was " + stated + ", which is too long or reads as an error.");
    }
    String group = Objects.requireNonNullElse(resource.getGroup(), "");
    if (!hasRoles) {
      worker.groups.addAll(Lists.split(group));
    } else if (!group.isBlank()) {
      worker.role = group;
    }
    if (OwnPlan.isOne(file)) {
      worker.spareRoles.addAll(Lists.split(resource.getNotes()));
    }
    ProjectCalendar own = resource.getCalendar();
    WorkingTime time = own == null ? source.time : calendars.read(own);
    worker.time = time;
    worker.until = own == null ? null : MpxjCalendars.lastDay(own, DUSK);
    addAvailability(resource, worker);
    addRate(resource, worker);
    return worker;
  }

  private void addAvailability(Resource resource, Worker worker) {
    List<Worker.Dip> periods = new ArrayList<>();
    for (Availability period : resource.getAvailability()) {
      LocalDate from =
          Objects.requireNonNullElse(MpxjDates.day(period.getRange().getStart()), DAWN);
      LocalDate to = Objects.requireNonNullElse(MpxjDates.day(period.getRange().getEnd()), DUSK);
      double units = MpxjTasks.number(period.getUnits(), 100) / 100;
      if (units > 0 && !to.isBefore(from)) {
        periods.add(new Worker.Dip(from, to, units));
      }
    }
    if (periods.isEmpty()) {
      worker.units = resource.getAvailability().isEmpty() ? null : 0.0;
      return;
    }
    periods.sort(Comparator.comparing(Worker.Dip::from));
    Worker.Dip last = periods.get(periods.size() - 1);
    double most =
        periods.stream()
            .filter(period -> !period.to().isBefore(today))
            .mapToDouble(Worker.Dip::units)
            .reduce(last.units(), Math::max);
    worker.units = most;
    LocalDate next = periods.get(0).from();
    worker.from = next.isAfter(DAWN) ? next : null;
    if (last.to().isBefore(DUSK)) {
      worker.until = last.to();
    }
    for (Worker.Dip period : periods) {
      if (period.from().isAfter(next)) {
        worker.dips.add(new Worker.Dip(next, period.from().minusDays(1), 0));
      }
      if (period.units() < most) {
        worker.dips.add(period);
      }
      next = period.to().plusDays(1);
    }
  }

  private void addRate(Resource resource, Worker worker) {
    CostRateTable table = resource.getCostRateTable(0);
    if (table == null || table.stream().allMatch(entry -> hourly(entry) == 0)) {
      return;
    }
    double now = hourly(table.getEntryByDate(today.atTime(LocalTime.NOON)));
    worker.rate = now == 0 ? null : now;
    for (CostRateTableEntry entry : table) {
      // An entry may begin in the last minute of the day before.
      LocalDate from = entry.getStartDate().plusHours(12).minusMinutes(1).toLocalDate();
      if (from.isAfter(today)) {
        worker.laterRates.put(from, hourly(entry));
      }
    }
  }

  private double hourly(@Nullable CostRateTableEntry entry) {
    Rate rate = entry == null ? null : entry.getStandardRate();
    return rate == null || !(rate.getAmount() > 0)
        ? 0
        : Effort.round(
            rate.getAmount()
                / Duration.getInstance(1, rate.getUnits())
                    .convertUnits(TimeUnit.HOURS, file.getProjectProperties())
                    .getDuration());
  }
}
