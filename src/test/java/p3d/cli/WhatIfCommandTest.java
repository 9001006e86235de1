package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.oneTask;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfCommandTest {
  @TempDir Path dir;

  private Path withHire(String from) throws IOException {
    Path folder = oneTask(dir.resolve("changed"), 160);
    Files.writeString(
        folder.resolve("people.csv"),
        "Person,Roles,From\nAda,Developer,\nBo,Developer," + from + "\n");
    return folder;
  }

  private Run ask(Path changed, Object... flags) throws IOException {
    return p3d(
        Stream.concat(
                Stream.of(
                    "what-if",
                    oneTask(dir.resolve("in"), 160),
                    "--with",
                    changed,
                    "--move-limit=400"),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void saysWhatAChangeDoesInWorkDays() throws IOException {
    assertThat(ask(withHire("")).succeeds().out())
        .startsWith("With the change, weeks go down from 4 to 2.")
        .contains("Shop: 2027-01-29 -> 2027-01-15, 10 work days earlier");
  }

  @Test
  void aChangeThatTouchesNothingShowsNothing() throws IOException {
    assertThat(ask(withHire("2031-01-06")).succeeds().out())
        .contains("no gain, and no loss", "No project ends on another day.");
  }

  @Test
  void printsJsonAndKeepsThePlan() throws IOException {
    Path changed = withHire("");
    Path out = dir.resolve("answer");

    assertThat(ask(changed, "--json", "-o", out).succeeds().out().replaceAll("\\s", ""))
        .isEqualTo(
"""
{"without":{"lost":0,"lateness":0,"weeks":4,"flow":4},"with":{"lost":0,"lateness":0,"weeks":2,"flow":2},\
"projects":[{"project":"Shop","without":"2027-01-29","with":"2027-01-15"}],"unclear":[],"unclearProjects":[],"complete":true}""");
    assertThat(p3d("check", changed, out.resolve("plan.json")).succeeds().out())
        .contains("takes 2 weeks");
  }

  @Test
  void aChangeWithNoPlanGivesItsReasons() throws IOException {
    Run run =
        ask(oneTask(dir.resolve("changed"), "Developer", 160, "2027-01-08")).exits(Exit.IMPOSSIBLE);

    assertThat(run.out()).startsWith("With the change, no plan exists.");
    assertThat(run.err()).contains("moves to 2027-01-29");
  }

  @Test
  void jsonAndAFolderNeedAChange() throws IOException {
    p3d("what-if", oneTask(dir, 8), "--json").isRefused("--json needs --with");
    p3d("what-if", oneTask(dir, 8), "-o", dir.resolve("out")).isRefused("-o needs --with");
  }
}
