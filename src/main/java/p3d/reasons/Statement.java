package p3d.reasons;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A few sentences about a project, and how far they can be trusted. */
public record Statement(Basis basis, String text) {
  /** Goes with reasons that were not followed up by a search. */
  public static final String OF_QUICK_TRIALS =
      "A quick trial moves few tasks. It may put a bid's price far too low, and the cost of going first far too high.";

  /** What a statement rests on. */
  public enum Basis {
    /** Read off the plan or the input. */
    FACT("Fact"),
    PROVEN("Proven"),
    TRIED("Tried");

    private final String label;

    Basis(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * Tells a reader what the labels mean.
   *
   * @param asOf the first day that was planned again, in a re-plan
   */
  public static String legend(@Nullable LocalDate asOf) {
    return "A fact is read off this plan. What is proven holds for every plan"
        + (asOf == null
            ? ""
            : " that keeps the work before " + asOf + " and the bookings begun by then")
        + ". What is tried is one way to do it, and there may be a better.";
  }

  static Statement fact(String text) {
    return new Statement(Basis.FACT, text);
  }

  static Statement proven(String text) {
    return new Statement(Basis.PROVEN, text);
  }

  static Statement tried(String text) {
    return new Statement(Basis.TRIED, text);
  }
}
