package p3d.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code p3d} command. */
@Command(
    name = "p3d",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Plans who works on what, each week, so that a department's projects end soonest.",
    footer = {
      "%nExamples:",
      "  p3d init my-department.xlsx",
      "  p3d plan my-department.xlsx",
      "  p3d serve my-department.xlsx",
      "  p3d plan --help",
      "%nExit codes:",
      "  0 done, 1 broken rule or internal fault, 2 bad input or usage, 3 proven impossible,",
      "  4 no valid plan found in time"
    })
public final class Main {
  /** Each command's class is read only when it is needed, which saves a tenth of a second. */
  private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS =
      List.of(
          Map.entry("plan", PlanCommand::new),
          Map.entry("check", CheckCommand::new),
          Map.entry("serve", ServeCommand::new),
          Map.entry("bounds", BoundsCommand::new),
          Map.entry("why", WhyCommand::new),
          Map.entry("what-if", WhatIfCommand::new),
          Map.entry("forecast", ForecastCommand::new),
          Map.entry("quote", QuoteCommand::new),
          Map.entry("diff", DiffCommand::new),
          Map.entry("init", InitCommand::new),
          Map.entry("import", ImportCommand::new),
          Map.entry("generate", GenerateCommand::new),
          Map.entry("compare", CompareCommand::new),
          Map.entry("benchmark", BenchmarkCommand::new),
          Map.entry("thesis", ThesisCommand::new),
          Map.entry("classic", ClassicCommand::new),
          Map.entry("generate-completion", AutoComplete.GenerateCompletion::new));

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Micrometer, under Timefold, warns through java.util.logging. This gives that no handlers.
    System.setProperty("java.util.logging.config.class", Object.class.getName());
    Interrupt interrupt = Interrupt.onCtrlC();
    int code = Exit.FAULT;
    try {
      Console console = Console.standard(interrupt);
      Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Faults.report(fault, console));
      code = run(args, console);
    } finally {
      interrupt.finish(code);
    }
    System.exit(code);
  }

  static int run(String[] args, Console console) {
    CommandLine line = new CommandLine(new Main());
    boolean known =
        args.length > 0
            && !args[0].equals("generate-completion")
            && COMMANDS.stream().anyMatch(command -> command.getKey().equals(args[0]));
    for (Map.Entry<String, Supplier<Object>> command : COMMANDS) {
      if (!known || command.getKey().equals(args[0])) {
        Object created = command.getValue().get();
        if (created instanceof Subcommand subcommand) {
          subcommand.use(console);
        }
        line.addSubcommand(command.getKey(), created);
      }
    }
    if (!known) {
      Objects.requireNonNull(line.getSubcommands().get("generate-completion"))
          .getCommandSpec()
          .usageMessage()
          .description("Prints a script that completes commands and flags in bash and zsh.")
          .footer("%nExample:", "  source <(p3d generate-completion)");
    }
    Converters.register(line);
    line.setOut(console.out()).setErr(console.err()).setExpandAtFiles(false);
    if (args.length == 0) {
      line.usage(console.err());
      console.flush();
      return Exit.BAD_INPUT;
    }
    line.setParameterExceptionHandler(Faults::usage);
    line.setExecutionExceptionHandler((fault, command, parsed) -> Faults.report(fault, console));
    try {
      return line.execute(args);
    } catch (Error e) {
      return Faults.report(e, console);
    } finally {
      console.flush();
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "p3d "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
