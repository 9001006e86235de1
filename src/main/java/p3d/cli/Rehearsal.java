package p3d.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A short run of the usual commands. The launcher has Java archive the classes that it loads, so
 * that later runs start sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes a new folder to work in. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    String workbook = folder.resolve("example.xlsx").toString();
    String tables = folder.resolve("tables").toString();
    String out = folder.resolve("plan").toString();
    String[][] commands = {
      {"--help"},
      {"init", workbook},
      {"generate", tables, "--projects=3", "--leave", "--deadlines", "--networks"},
      {"plan", tables, "-o", out, "--engine=milp", "--time-limit=1s", "--format=json"},
      {"plan", tables, "-o", out, "--time-limit=1s", "--format=json"},
      {
        "plan",
        workbook,
        "-o",
        out,
        "--engine=timefold",
        "--move-limit=200",
        "--format=json,xlsx,html,people,csv,ics"
      },
      {"check", workbook, out}
    };
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Console.standard(new Interrupt()).elapsed();
    for (String[] command : commands) {
      int code = Main.run(command, new Console(nowhere, nowhere, false, new Interrupt(), () -> 0));
      if (code != Exit.DONE && code != Exit.NO_PLAN_IN_TIME) {
        throw new IllegalStateException(String.join(" ", command) + " ended with code " + code);
      }
    }
  }
}
