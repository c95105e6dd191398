package dev.airfed.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.airfed.cli.InProcess;
import dev.airfed.record.RunFolder;
import dev.airfed.testing.Launch;
import dev.airfed.testing.Output;
import dev.airfed.testing.RunFiles;
import dev.airfed.testing.Small;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep in a real process, stopped from outside. */
class SweepIT {
  private static final List<Object> DESIGNS =
      List.of(
          "sweep",
          "--design-only",
          "--trials",
          150,
          "--vary",
          "cell.antennas=3,4",
          Small.options());
  private static final List<Object> RUNS =
      List.of("sweep", "--vary", "cell.antennas=3,4", "--threads", 1, Small.options("rounds=40"));

  @TempDir Path folder;

  @Test
  void designsGoOnAfterAKillAndAfterASignal() {
    Path out = folder.resolve("broken");
    try (Launch first = Launch.airfed(DESIGNS, "--out", out)) {
      first.awaitErr("sweep 3/300");
    }
    Launch second = Launch.airfed(DESIGNS, "--out", out).awaitErr("left");
    second.handle().destroy();
    Output stopped = second.finish();

    assertThat(stopped.exitCode()).isEqualTo(130);
    assertThat(stopped.err()).contains("done before", "interrupted", "--out " + out);
    assertThat(out.resolve("trials.csv")).doesNotExist();
    assertEndsAsIfUnbroken(DESIGNS, out);
  }

  @Test
  @Tag("slow")
  void runsGoOnAfterAKillInTheMiddleOfOne() {
    Path out = folder.resolve("broken");
    RunFolder run = new RunFolder(out.resolve("runs/1-0"));
    try (Launch first = Launch.airfed(RUNS, "--out", out)) {
      first.awaitErr("sweep 1/2");
      await()
          .atMost(Launch.DEADLINE)
          .pollInterval(Duration.ofMillis(2))
          .until(() -> run.summary().filter(summary -> summary.rounds() > 0).isPresent());
    }

    assertEndsAsIfUnbroken(RUNS, out);
    assertThat(new RunFiles(run.path()).events("resume")).hasSize(1);
  }

  private void assertEndsAsIfUnbroken(List<Object> command, Path out) {
    Path unbroken = folder.resolve("unbroken");
    InProcess.run(command, "--out", out).succeeded();
    InProcess.run(command, "--out", unbroken).succeeded();

    assertThat(new SweepFiles(out).result()).isEqualTo(new SweepFiles(unbroken).result());
  }
}
