package dev.airfed.machines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.airfed.cli.InProcess;
import dev.airfed.testing.Launch;
import dev.airfed.testing.RunFiles;
import dev.airfed.testing.Small;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three hosts run the commands of the deployment files, each with a folder for its root. */
@Tag("slow")
final class NamespaceClusterIT {
  private static final String STATION = "airfed-bs";
  private static final String PLAIN = "device1";
  private static final String TRANSLATED = "device2";
  private static final String ROUNDS = "rounds=150";
  private static final int OUTER_PORT = 17_356;

  private final Namespaces network = new Namespaces();
  private final List<Launch> processes = new ArrayList<>();

  @TempDir Path root;
  private RunFiles run;

  @BeforeEach
  void layOut() throws IOException {
    network.addFirst(STATION);
    network.add(PLAIN);
    network.add(TRANSLATED);
    network.translate(TRANSLATED, OUTER_PORT, 7356);
    Files.write(root.resolve("hosts"), network.names());

    List<String> hosts = List.of(STATION, PLAIN, TRANSLATED);
    InProcess.run("certs", root.resolve("certs"), hosts).succeeded();
    for (String host : hosts) {
      Path etc = Files.createDirectories(root.resolve(host).resolve("etc/airfed"));
      Files.move(root.resolve("certs").resolve(host), etc.resolve("tls"));
    }
    Files.write(
        root.resolve(STATION).resolve("etc/airfed/scenario.conf"),
        Launch.words(Small.SETTINGS, ROUNDS));
    run = new RunFiles(root.resolve(STATION).resolve("var/lib/airfed/runs/lab"));
  }

  @AfterEach
  void clearAway() {
    try (network) {
      processes.forEach(Launch::close);
    }
  }

  @Test
  void theResultSurvivesCutLinksAndAKilledBaseStation() throws IOException {
    Map<String, String> outside =
        Map.of("AIRFED_ADVERTISE", network.address(TRANSLATED) + ":" + OUTER_PORT);
    Launch plain = start(PLAIN, DeploymentFiles.compose(PLAIN));
    Launch translated =
        start(TRANSLATED, DeploymentFiles.systemd("airfed-device.service", TRANSLATED, outside));
    Launch bs = start(STATION, DeploymentFiles.compose(STATION)).awaitErr("round 3/");

    network.cut(PLAIN);
    network.cut(TRANSLATED);
    bs.awaitErr("node device1 is gone").awaitErr("node device2 is gone");
    int stalledAt = run.rounds().size();
    network.heal(TRANSLATED);
    await()
        .atMost(Launch.DEADLINE)
        .failFast(() -> assertThat(translated.handle().isAlive()).as(translated.err()).isTrue())
        .untilAsserted(
            () ->
                assertThat(bs.err())
                    .as("with the node saying:%n%s", translated.err())
                    .contains("round " + (stalledAt + 3) + "/"));

    bs.close();
    network.heal(PLAIN);
    assertThat(bs.err()).doesNotContain("round 150/");
    Launch restarted = start(STATION, DeploymentFiles.kubernetes("bs.yaml", STATION, STATION));
    restarted.finish().succeeded();
    plain.finish().succeeded();
    translated.finish().succeeded();

    assertThat(run.events("join").stream().map(join -> join.get("pid").getAsLong()).distinct())
        .containsExactlyInAnyOrder(plain.handle().pid(), translated.handle().pid());
    assertThat(run.result()).isEqualTo(InProcess.small(root.resolve("alone"), ROUNDS).result());
  }

  private Launch start(String host, List<String> arguments) {
    List<String> rooted =
        arguments.stream()
            .map(word -> word.startsWith("/") ? root.resolve(host) + word : word)
            .toList();
    Map<String, String> environment =
        Map.of("AIRFED_JAVA_OPTS", "-Djdk.net.hosts.file=" + root.resolve("hosts"));
    Launch process = new Launch(root, environment, network.on(host, Launch.LAUNCHER, rooted));
    processes.add(process);
    return process;
  }
}
