package p3d.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.History;
import p3d.model.PlanDiff;
import p3d.model.SavedPlan;
import p3d.model.Slippage;
import p3d.output.html.Spell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows what changed between two plans.",
    footer = {"%nExample:", "  p3d diff plan/plan.previous.json plan/plan.json"})
final class DiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD.json", description = "The earlier plan.")
  private Path before;

  @Parameters(index = "1", paramLabel = "NEW.json", description = "The later plan.")
  private Path after;

  @Option(
      names = "--tasks",
      description = "Shows what has slipped by project and task, in days and hours.")
  private boolean tasks;

  @Override
  int run(Console console) throws InputException {
    SavedPlan old = PlanReader.read(before);
    SavedPlan now = PlanReader.read(after);
    if (tasks) {
      console.say(slipped(Slippage.since(old, now), workDays(now)));
      return Exit.DONE;
    }
    History history = now.history();
    console.say(
        DiffSummary.lines(
            PlanDiff.ofSaved(old, now, history == null ? LocalDate.MIN : history.asOf()),
            workDays(now),
            Integer.MAX_VALUE));
    return Exit.DONE;
  }

  private static List<String> slipped(List<Slippage> rows, Set<DayOfWeek> workDays) {
    TextTable table = new TextTable("Project and task", "Was to end", "Ends", "Days", "Hours");
    rows.forEach(
        row ->
            table.add(
                row.task() == null ? row.project() : "  " + row.task(),
                row.before(),
                row.after(),
                Spell.shift(row.before(), row.after(), workDays),
                FigureWords.change(row.hours())));
    return rows.isEmpty()
        ? List.of("Nothing has slipped: every task has the same last day and hours.")
        : table.lines();
  }

  /** A plan does not state them. They are the usual ones, unless it has work on others. */
  private static Set<DayOfWeek> workDays(SavedPlan saved) {
    Set<DayOfWeek> usual = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    Set<DayOfWeek> worked =
        saved.plan().timetable().stream()
            .map(slot -> slot.date().getDayOfWeek())
            .collect(Collectors.toSet());
    return usual.containsAll(worked) ? usual : worked;
  }
}
