package p3d.model.grid;

/**
 * The rule "order" between two jobs of a project, by their positions in it.
 *
 * @param lag steps from the end of {@code before} to the start of {@code after}
 * @param startsTied whether an overlap must also wait for {@code before} to start
 */
public record Link(int before, int after, int lag, boolean startsTied) {

  public boolean overlaps() {
    return lag < 0;
  }

  /** Returns the earliest start that the link allows. */
  public int ready(int beforeStart, int beforeEnd) {
    return startsTied ? Math.max(beforeStart, beforeEnd + lag) : beforeEnd + lag;
  }
}
