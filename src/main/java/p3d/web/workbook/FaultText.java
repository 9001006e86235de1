package p3d.web.workbook;

import java.io.IOException;
import java.util.function.Consumer;
import p3d.input.InputException;
import p3d.model.text.Causes;
import p3d.model.text.Notes;

/** Words a failure for the page. */
public final class FaultText {
  private FaultText() {}

  /** Returns whether it is neither the input's, the disk's nor the heap's. */
  public static boolean isInternal(Throwable fault) {
    return !(fault instanceof InputException)
        && !Causes.isOutOfMemory(fault)
        && Causes.within(fault, IOException.class).isEmpty();
  }

  /** An internal fault also goes to the log. */
  public static String describe(Throwable fault, Consumer<Throwable> log) {
    if (isInternal(fault)) {
      log.accept(fault);
    }
    return words(fault);
  }

  public static String words(Throwable fault) {
    if (Causes.isOutOfMemory(fault)) {
      return Causes.OUT_OF_MEMORY;
    }
    if (fault instanceof InputException) {
      return Notes.withoutFlags(Causes.of(fault));
    }
    return Causes.within(fault, IOException.class)
        .map(Causes::of)
        .map(cause -> cause.startsWith("Cannot ") ? cause : "A file cannot be used: " + cause)
        .orElse("Internal fault, which is not in your workbook: " + fault);
  }

  /** The records refuse bad arguments with an unchecked exception. */
  public static InputException badInput(IllegalArgumentException refusal) {
    InputException fault = new InputException(Causes.of(refusal));
    fault.initCause(refusal);
    return fault;
  }
}
