package dev.airfed.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.airfed.testing.Launch;
import dev.airfed.testing.RunFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the commands of the README and the tutorial, as they stand there, into a shell. */
@Tag("slow")
class CommandsIT {
  @TempDir Path dir;

  @BeforeEach
  void imitateACheckout() throws IOException {
    Files.createSymbolicLink(dir.resolve("airfed"), Launch.LAUNCHER);
    Files.createSymbolicLink(dir.resolve("conf"), Launch.CHECKOUT.resolve("conf"));
  }

  @Test
  void theQuickstartLearnsWithSomeDevicesLeftOut() throws IOException {
    type("README.md");

    try (Stream<Path> runs = Files.list(dir.resolve("runs"))) {
      RunFiles run = new RunFiles(runs.findAny().orElseThrow());
      assertThat(run.summary().get("test_accuracy").getAsDouble()).isGreaterThan(0.9);
      assertThat(run.column("selected")).anyMatch(selected -> selected > 0 && selected < 20);
    }
  }

  @Test
  void theTutorialDoesWhatItSays() throws IOException {
    type("docs/tutorial.md");

    RunFiles.Result extended = new RunFiles(dir.resolve("runs/first")).result();
    assertThat(extended.rounds())
        .hasSize(25)
        .containsSequence(new RunFiles(dir.resolve("runs/crashed")).result().rounds());
    assertThat(dir.resolve("runs/schemes.html")).content(UTF_8).contains("design.scheme");
  }

  /** Leaves out the lines that start Maven, which is what runs this test. */
  private void type(String page) throws IOException {
    List<String> lines =
        Manual.blocks(Launch.CHECKOUT.resolve(page), "sh").stream()
            .flatMap(String::lines)
            .filter(line -> !line.startsWith("mvn "))
            .toList();
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      new Launch(dir, Map.of(), List.of("bash", "-c", line)).finish().succeeded();
    }
  }
}
