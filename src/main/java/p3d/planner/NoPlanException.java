package p3d.planner;

import java.util.List;

/**
 * There is no valid plan, or none was found in time. The message gives the reasons, one on each
 * line.
 */
public final class NoPlanException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean proven;

  public NoPlanException(boolean proven, List<String> reasons) {
    super(String.join("\n", reasons));
    this.proven = proven;
  }

  /** Returns true if no plan exists, and false if the search only failed to find one. */
  public boolean isProven() {
    return proven;
  }
}
