package p3d.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;
import p3d.scenario.Answer;
import p3d.scenario.Change;
import p3d.scenario.Ranking;
import p3d.scenario.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Shows what one more person in each role, or one person fewer, does to the plan.",
      "With --with, shows what any change does."
    },
    footer = {
      "%nExamples:",
      "  p3d what-if department.xlsx",
      "  p3d what-if department.xlsx --from plan/plan.json --as-of 2021-08-02",
      "  p3d what-if department.xlsx --with changed.xlsx -o answer"
    })
final class WhatIfCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Option(
      names = "--with",
      paramLabel = "CHANGED",
      description = "The same input with something changed.")
  private @Nullable Path changed;

  @Option(names = "--json", description = "With --with: prints the answer as JSON.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "With --with: writes the plan with the change there.")
  private @Nullable Path folder;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      defaultValue = "auto",
      description = "auto (the default), draft, timefold or milp.")
  private Engine engine;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "120s",
      description = "A guard, for the whole run (120s).")
  private Duration timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Varies the search that checks an answer (0).")
  private long seed;

  @Mixin private SearchFlags flags;

  @Mixin private ReplanFlags replan;

  @Override
  int run(Console console) throws InputException, NoPlanException, IOException {
    Path from = replan.from();
    if (changed == null && (json || folder != null)) {
      throw new InputException((json ? "--json" : "-o") + " needs --with, the changed input.");
    }
    Portfolio portfolio = changed == null ? read(input, console) : readOneOfSeveral(input, console);
    SavedPlan earlier = from == null ? null : PlanReader.read(from);
    PlanOptions options =
        orBadInput(() -> replan.applyTo(flags.options(timeLimit)))
            .withEngine(engine)
            .withSeed(seed)
            .withCancellation(console.interrupt().watch());
    LocalDate asOf = earlier == null ? null : replan.firstDay(console);
    if (changed != null) {
      return tryChange(
          portfolio,
          changed,
          () ->
              earlier == null || asOf == null
                  ? Trial.of(portfolio, options)
                  : Trial.of(portfolio, earlier, asOf, options),
          options,
          console);
    }
    console.note(
        "Trying each hire and each loss, for at most "
            + Words.number(timeLimit.toMillis() / 1000.0)
            + " s in all.");
    Ranking ranking =
        earlier == null || asOf == null
            ? Ranking.of(portfolio, options)
            : orBadInput(() -> Ranking.of(portfolio, earlier, asOf, options));
    console.say(new RankingSummary(ranking, asOf).lines());
    if (ranking.today().figures() != null) {
      return Exit.DONE;
    }
    boolean proven = ranking.today().certainty() == Ranking.Certainty.PROVEN;
    if (proven) {
      console.note("No plan exists for today's staff. p3d plan says why.");
    }
    return proven ? Exit.IMPOSSIBLE : Exit.NO_PLAN_IN_TIME;
  }

  private int tryChange(
      Portfolio portfolio, Path file, Refusable<Trial> trial, PlanOptions options, Console console)
      throws InputException, NoPlanException, IOException {
    Portfolio other = readOneOfSeveral(file, console);
    PlanWriter writer =
        folder == null
            ? null
            : new PlanWriter(
                folder,
                EnumSet.of(Format.JSON, Format.XLSX, Format.HTML),
                Stream.of(input, file, replan.from()).filter(Objects::nonNull).toList());
    Answer answer =
        orBadInput(
            () -> {
              if (writer != null) {
                writer.checkWritable();
              }
              return trial.get().ask(new Change(other, file.toString()));
            });
    AnswerSummary summary =
        new AnswerSummary(
            answer,
            Stream.concat(portfolio.projects().stream(), other.projects().stream())
                .map(Project::name)
                .distinct()
                .toList(),
            options.levels().stream().filter(level -> level.compareTo(Level.FLOW) <= 0).toList(),
            other.settings().workDays());
    console.say(json ? List.of(summary.json()) : summary.lines());
    if (json && !answer.complete()) {
      console.note("Note: The search did not run its course, so this may be chance.");
    }
    PlanResult result = answer.with().result();
    result.search().notes().forEach(console::remark);
    List<String> lines = new ArrayList<>(PlanSummary.losses(result));
    Steadiness steadiness = result.steadiness();
    lines.addAll(steadiness == null ? List.of() : steadiness.sentences());
    if (writer != null) {
      lines.add(
          "Written: "
              + String.join(", ", writer.write(result).stream().map(Path::toString).toList()));
    }
    if (json) {
      lines.stream().filter(line -> !line.isEmpty()).forEach(console::note);
    } else if (!lines.isEmpty()) {
      console.say("");
      console.say(lines);
    }
    return Exit.DONE;
  }
}
