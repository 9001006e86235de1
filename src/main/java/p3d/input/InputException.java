package p3d.input;

import java.util.List;

/** Bad input. It lists all the faults that were found, each with its place and cause. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final List<String> faults;

  public InputException(List<String> faults) {
    super(String.join("\n", faults));
    this.faults = List.copyOf(faults);
  }

  public InputException(String fault) {
    this(List.of(fault));
  }

  /** Returns one line for each fault. */
  public List<String> faults() {
    return faults;
  }
}
