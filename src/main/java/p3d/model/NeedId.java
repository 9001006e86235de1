package p3d.model;

/** Names one role's work on one task. */
public record NeedId(String project, String task, String role) {}
