package p3d.thesis;

/** A task as the thesis knows it: some estimated hours for one role. */
record Stage(String name, String role, double hours, int teamLimit) {

  /** The thesis's tasks come from one catalogue, in which AI and BI construction differ. */
  boolean isSameKindAs(Stage other) {
    return name.equals(other.name) && role.equals(other.role);
  }
}
