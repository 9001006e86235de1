package p3d.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.planner.PlanOptions;
import picocli.CommandLine.Option;

/** The flags of every command that can go on from a running plan. */
final class ReplanFlags {
  private static final Pattern WEEKS = Pattern.compile("(?i)\\s*(\\d{1,3})\\s*(?:w|weeks?)?\\s*");

  @Option(
      names = "--from",
      order = 5,
      paramLabel = "PLAN.json",
      description = "Plans again: keeps this plan's past, and moves little of the rest.")
  private @Nullable Path from;

  @Option(
      names = "--as-of",
      order = 6,
      paramLabel = "DATE",
      description = "With --from: the first day to plan again, such as 2027-01-04 (today).")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--afresh",
      order = 7,
      description = "With --from: seeks the best plan, however much that moves.")
  private boolean afresh;

  @Option(
      names = "--freeze",
      order = 8,
      paramLabel = "WEEKS",
      description =
          "With --from: changes nothing that can still be worked in these weeks, such as 2w.")
  private @Nullable String freeze;

  @Option(
      names = "--allow-late",
      order = 9,
      description = "Misses a deadline that no plan keeps by as little as can be, and marks it.")
  private boolean allowLate;

  /** Returns the earlier plan's file, if this is a re-plan. */
  @Nullable Path from() throws InputException {
    if (from == null && (asOf != null || afresh || freeze != null)) {
      throw new InputException(
          (asOf != null ? "--as-of" : afresh ? "--afresh" : "--freeze")
              + " needs --from, the earlier plan whose past is kept.");
    }
    return from;
  }

  LocalDate firstDay(Console console) {
    if (asOf != null) {
      return asOf;
    }
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    console.note("Planning again from today, " + today + ". --as-of sets another day.");
    return today;
  }

  /** Throws {@link IllegalArgumentException} for a freeze that is not in whole weeks. */
  PlanOptions applyTo(PlanOptions options) {
    Matcher weeks = WEEKS.matcher(freeze == null ? "0" : freeze);
    if (!weeks.matches()) {
      throw new IllegalArgumentException(
          "--freeze takes whole weeks, such as 2w, not '" + freeze + "'.");
    }
    return options
        .withAllowLate(allowLate)
        .withAfresh(afresh)
        .withFreeze(Integer.parseInt(weeks.group(1)));
  }
}
