package p3d.model;

/** One person's hours on one task in one week. */
public record Booking(
    String person, String project, String task, String role, int week, double hours) {}
