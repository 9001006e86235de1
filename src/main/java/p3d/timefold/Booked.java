package p3d.timefold;

import org.jspecify.annotations.Nullable;
import p3d.model.Limits;
import p3d.model.grid.Job;
import p3d.model.grid.Stint;
import p3d.model.grid.Worker;

/** A stint with its job and person, for the rules that span projects. */
record Booked(int project, Job job, Worker worker, Stint stint) {

  int personWeek() {
    return stint.person() * Limits.WEEKS + stint.week();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Booked booked
        && job.index() == booked.job.index()
        && stint.equals(booked.stint);
  }

  @Override
  public int hashCode() {
    return (job.index() * 31 + stint.person()) * 31 + stint.start();
  }
}
