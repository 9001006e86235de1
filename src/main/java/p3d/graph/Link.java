package p3d.graph;

/**
 * The rule "order" between two tasks, by their indexes.
 *
 * @param lag steps from an event of {@code before} to one of {@code after}
 */
public record Link(int before, int after, int lag, Kind kind) {
  /** The two events. Unless it says otherwise, a kind binds the start of {@code after}. */
  public enum Kind {
    FROM_END,
    /** From the end, and an overlap must also wait for {@code before} to start. */
    FROM_END_ONCE_STARTED,
    FROM_START,
    END_TO_END,
    START_TO_END
  }

  public boolean isFromStart() {
    return kind == Kind.FROM_START || kind == Kind.START_TO_END;
  }

  public boolean isToEnd() {
    return kind == Kind.END_TO_END || kind == Kind.START_TO_END;
  }

  /** Returns whether it runs from an end to a start, so that {@code after} never ends first. */
  public boolean isPlain() {
    return kind == Kind.FROM_END || kind == Kind.FROM_END_ONCE_STARTED;
  }

  /** Returns whether it matters when {@code after} ends, beside when it starts. */
  public boolean bindsEnd() {
    return isToEnd() || (lag < 0 && isPlain());
  }

  /** Returns whether all of {@code before} must be done before {@code after} starts. */
  public boolean awaitsEnd() {
    return lag >= 0 && isPlain();
  }

  /** Returns whether it matters when {@code before} starts. */
  public boolean awaitsStart() {
    return isFromStart() || kind == Kind.FROM_END_ONCE_STARTED;
  }

  /** Returns the earliest start that the link allows. */
  public int ready(int beforeStart, int beforeEnd) {
    if (kind == Kind.FROM_END) {
      return beforeEnd + lag;
    }
    return isToEnd()
        ? -TaskGraph.NEVER
        : isFromStart() ? beforeStart + lag : Math.max(beforeStart, beforeEnd + lag);
  }

  /** Returns the earliest end that the link allows. */
  public int leastEnd(int beforeStart, int beforeEnd) {
    return isPlain() ? beforeEnd : isToEnd() ? (isFromStart() ? beforeStart : beforeEnd) + lag : 0;
  }

  /**
   * Returns the latest start of {@code before} that the link allows, or {@link TaskGraph#NEVER}.
   */
  public int latestStart(int afterStart, int afterEnd) {
    return !awaitsStart()
        ? TaskGraph.NEVER
        : isToEnd() ? afterEnd - lag : afterStart - (isFromStart() ? lag : 0);
  }

  /** Returns the same for its end. */
  public int latestEnd(int afterStart, int afterEnd) {
    return isFromStart()
        ? TaskGraph.NEVER
        : isToEnd() ? afterEnd - lag : Math.min(afterEnd, afterStart - lag);
  }

  /** Returns the steps between the two starts, where the link binds and the tasks take so long. */
  public double lead(double ofBefore, double ofAfter) {
    return (isFromStart() ? 0 : ofBefore) + lag - (isToEnd() ? ofAfter : 0);
  }

  /** Returns whether one placement of {@code before} allows {@code after} sooner than another. */
  public boolean isEased(Placement was, Placement now) {
    return isFromStart() ? now.start() < was.start() : now.end() < was.end();
  }

  public boolean isKept(Placement earlier, Placement later) {
    return later.start() >= ready(earlier.start(), earlier.end())
        && later.end() >= leastEnd(earlier.start(), earlier.end());
  }
}
