package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A seeded project in which each task has a person of its own. It is scheduled here as the other
 * tools do, in hours of a list of work days, and written in their formats.
 */
final class RandomSchedule {
  private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);

  /** The project starts so many hours in, to leave room for a task before it. */
  private static final int LEAD = 80;

  private record Link(Job earlier, boolean fromStart, int lag, boolean rubber) {}

  private static final class Job {
    final List<Link> links = new ArrayList<>();
    int id;
    int hours;
    int start;
    int notBefore = -1;
    int done;
    boolean manual;
    boolean inactive;
    boolean inPhase;
    boolean halfTime;

    int end() {
      return start + (inactive ? 0 : hours);
    }
  }

  private final Random random;
  private final boolean gantt;
  private final boolean weekends;
  private final Set<LocalDate> holidays = new HashSet<>();
  private final List<LocalDate> days;
  private final List<Job> jobs = new ArrayList<>();
  private final int step;
  private final int phaseStart;
  private int status = -1;

  RandomSchedule(long seed, boolean gantt) {
    random = new Random(seed * 7919);
    this.gantt = gantt;
    weekends = random.nextInt(4) == 0;
    step = gantt || random.nextBoolean() ? 8 : 1;
    random.ints(random.nextInt(12), 0, 200).forEach(day -> holidays.add(FIRST.plusDays(day)));
    days =
        Stream.iterate(FIRST, day -> day.plusDays(1))
            .filter(day -> weekends || day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
            .filter(day -> !holidays.contains(day))
            .limit(1500)
            .toList();
    phaseStart = LEAD + hours(60);
    int count = 4 + random.nextInt(16);
    for (int index = 0; index < count; index++) {
      jobs.add(job(index, !gantt && index >= count - 2));
    }
    // The last task's hours may be done sooner than its duration.
    jobs.stream()
        .filter(job -> works(job) && !job.manual && step == 8)
        .flatMap(job -> job.links.stream())
        .filter(link -> !link.fromStart)
        .forEach(link -> link.earlier.halfTime = random.nextInt(3) == 0);
    if (random.nextBoolean()) {
      // Some work must be left.
      status = random.nextInt(lastHour(this::works)) / 8 * 8;
      jobs.forEach(job -> job.done = Math.max(0, Math.min(job.hours, status - job.start)));
    }
  }

  private boolean works(Job job) {
    return job.hours > 0 && !job.inactive;
  }

  private int hours(int mostDays) {
    return random.nextInt(mostDays * 8 + 1) / step * step;
  }

  private Job job(int index, boolean inPhase) {
    Job job = new Job();
    job.id = index + (inPhase ? 2 : 1);
    job.inPhase = inPhase;
    job.hours = index > 0 && random.nextInt(6) == 0 ? 0 : step + hours(12);
    job.inactive = !gantt && index > 0 && !inPhase && random.nextInt(8) == 0;
    job.start = inPhase ? phaseStart : LEAD;
    boolean rubber = gantt && random.nextInt(3) == 0;
    for (int back = 1; back <= Math.min(index, 3); back++) {
      Job earlier = jobs.get(index - back);
      if (random.nextInt(back + 1) == 0 || (back == 1 && random.nextBoolean())) {
        boolean plain = job.inactive || earlier.inactive || random.nextBoolean();
        Link link = new Link(earlier, !plain && random.nextBoolean(), plain ? 0 : hours(8), rubber);
        job.links.add(link);
        job.start =
            Math.max(job.start, (link.fromStart ? earlier.start : earlier.end()) + link.lag);
      }
    }
    if (job.inactive) {
      return job;
    }
    if (gantt && (rubber || job.links.isEmpty())) {
      job.start += hours(30);
    } else if (!gantt && !inPhase && random.nextInt(5) == 0) {
      job.manual = true;
      job.start = Math.max(0, job.start + hours(50) - 160);
    } else if (random.nextInt(5) == 0) {
      job.notBefore = (job.start + hours(20)) / 8 * 8;
      job.start = Math.max(job.start, job.notBefore);
    }
    return job;
  }

  /** Returns the days on which the work may end. */
  List<LocalDate> lastDays() {
    int last = (lastHour(this::works) - 1) / 8;
    return days.subList(Math.max(0, last - slack()), last + 1);
  }

  /** The same with milestones, each of which may lie in an evening or in the next morning. */
  List<LocalDate> ends() {
    int hour = lastHour(job -> !job.inactive);
    return hour == lastHour(this::works)
            && jobs.stream().noneMatch(job -> job.hours == 0 && job.start == hour)
        ? lastDays()
        : days.subList(Math.max(0, (hour - 1) / 8 - slack()), hour / 8 + 1);
  }

  /** A Start has no hour, which gains up to a day, and another if a lag then spans a holiday. */
  private int slack() {
    return step == 8 ? 0 : 2;
  }

  private int lastHour(Predicate<Job> counts) {
    return jobs.stream().filter(counts).mapToInt(Job::end).max().orElseThrow();
  }

  double hoursLeft() {
    return jobs.stream()
        .filter(this::works)
        .mapToDouble(job -> (job.hours - done(job)) / (job.halfTime ? 2 : 1))
        .sum();
  }

  private double done(Job job) {
    return gantt ? job.hours * percent(job) / 100.0 : job.done;
  }

  private int percent(Job job) {
    return job.hours == 0 ? 0 : job.done * 100 / job.hours;
  }

  /** Between two days, the time is the evening of the one or the morning of the other. */
  private String time(int hour, boolean evening) {
    int day = evening && hour > 0 ? (hour - 1) / 8 : hour / 8;
    int into = hour - day * 8;
    return "%sT%02d:00:00".formatted(days.get(day), 8 + into + (into > 4 ? 1 : 0));
  }

  String text() {
    return gantt ? gan() : xml();
  }

  private String gan() {
    GanFile file = new GanFile().weekendsWorked(weekends);
    holidays.stream().sorted().forEach(file::holiday);
    for (Job job : jobs) {
      StringBuilder links = new StringBuilder();
      for (Job later : jobs) {
        later.links.stream()
            .filter(link -> link.earlier.equals(job))
            .forEach(
                link ->
                    links.append(
                        GanFile.link(later.id, link.fromStart ? 1 : 2, link.lag / 8, link.rubber)));
      }
      file.load(job.halfTime ? 50 : 100);
      file.task(
          job.id,
          days.get(job.start / 8).toString(),
          job.hours / 8,
          percent(job),
          job.notBefore < 0
              ? ""
              : "thirdDate='%s' thirdDate-constraint='1'".formatted(days.get(job.notBefore / 8)),
          links.toString());
    }
    return file.toString();
  }

  private String xml() {
    XmlFile file = new XmlFile().with("StartDate", time(random.nextBoolean() ? LEAD : 0, false));
    file.calendar(weekends, holidays.stream().sorted().toList());
    if (status >= 0 && random.nextBoolean()) {
      file.with("StatusDate", time(status, random.nextBoolean()));
    }
    for (Job job : jobs) {
      if (job.inPhase && job.id == jobs.size()) {
        file.task(job.id - 1, "Phase", 0).with("Manual", 1).with("Start", time(phaseStart, false));
      }
      int share = job.halfTime ? 2 : 1;
      boolean evening = job.hours == 0 && random.nextBoolean();
      file.task(job.id, "T" + job.id, job.hours, job.inPhase ? 2 : 1)
          .dated(time(job.start, evening), time(job.start + job.hours, job.hours > 0 || evening))
          .with("Manual", job.manual ? 1 : 0)
          .with("Active", job.inactive ? 0 : 1);
      if (job.hours > 0) {
        file.by("P" + job.id, job.hours / share);
      }
      if (job.notBefore >= 0) {
        file.with("ConstraintType", 4)
            .with("ConstraintDate", time(job.notBefore, random.nextBoolean()));
      }
      if (job.done > 0) {
        file.with("ActualStart", time(job.start, false))
            .with("ActualWork", XmlFile.span(job.done / share))
            .with("RemainingWork", XmlFile.span((job.hours - job.done) / share));
      }
      if (job.done > 0 && job.done == job.hours) {
        file.with("ActualFinish", time(job.end(), true));
      }
      job.links.forEach(link -> file.after(link.earlier.id, link.fromStart ? 3 : 1, link.lag));
    }
    return file.toString();
  }
}
