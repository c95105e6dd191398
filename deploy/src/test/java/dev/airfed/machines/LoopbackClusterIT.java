package dev.airfed.machines;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.typesafe.config.ConfigFactory;
import dev.airfed.cli.InProcess;
import dev.airfed.cluster.ActorNode;
import dev.airfed.cluster.Credentials;
import dev.airfed.cluster.Endpoint;
import dev.airfed.cluster.HostPort;
import dev.airfed.cluster.Sockets;
import dev.airfed.cluster.Tls;
import dev.airfed.protocol.Message;
import dev.airfed.protocol.NodeId;
import dev.airfed.protocol.ToHost;
import dev.airfed.protocol.ToRoster;
import dev.airfed.testing.Launch;
import dev.airfed.testing.RunFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.net.SocketFactory;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class LoopbackClusterIT {
  private final HostPort station = new HostPort(HostPort.LOOPBACK.host(), Launch.freePort());

  @TempDir Path root;
  private Path scenario;
  private Path certs;

  @BeforeEach
  void layOut() throws IOException {
    writeTable("data", 0);
    writeTable("other-data", 1);
    scenario =
        Files.writeString(
            root.resolve("lab.conf"),
            """
            rounds = 3
            cell { antennas = 4, devices = 6, radius-m = 80 }
            data { set = file, train = "data/table.csv", label = label }
            learning { model = logistic, batch-size = 10 }
            """);
    certs = root.resolve("certs");
    InProcess.run("certs", certs, "first").succeeded();
    InProcess.run("certs", root.resolve("other-certs"), "stranger").succeeded();
  }

  /** The base station waits for a second good node, which comes after all the bad ones. */
  @Test
  void refusesWhatCouldSpoilTheRunAndEndsWithTheResultOfOneJvm() throws IOException {
    Path out = root.resolve("cluster");
    List<Object> options = List.of("--bind", station, "--tls", certs, "--wait-for", 2);
    try (Launch first = Launch.airfed(device("first", "certs/first", "data"))) {
      first.awaitErr("waiting for the base station");
      RunFiles alone = new RunFiles(root.resolve("alone"));
      InProcess.run("run", scenario, "--out", alone.path()).succeeded();
      try (Launch bs = Launch.airfed("bs", scenario, options, "--out", out)) {
        bs.awaitErr("waiting for 2 device nodes");
        RunFiles run = new RunFiles(out);
        await()
            .atMost(Launch.DEADLINE)
            .ignoreExceptions()
            .until(() -> !run.events("join").isEmpty());

        refusesOtherCredentials(bs);
        refusesOtherData(bs);
        assertThat(greetAsNextVersion()).contains("node future is refused", "protocol version");
        Sockets.assertOnlyMembersGetIn(station, certs, root.resolve("other-certs/stranger"));
        Junk.sendTo(station, SocketFactory.getDefault());
        Junk.sendTo(station, Sockets.showing(certs));
        InProcess.run(device("second", "certs", "data")).succeeded();

        String said = bs.finish().succeeded().err();
        assertThat(said).containsOnlyOnce("'stranger'").containsOnlyOnce("node future is refused");
        assertThat(said).doesNotContain("node first is gone", "\tat ");
        assertThat(run.result()).isEqualTo(alone.result());
      }
      assertThat(first.finish().succeeded().err())
          .containsOnlyOnce("is joining")
          .containsOnlyOnce("waiting for");
    }
  }

  @Test
  @Tag("slow")
  void aNodeIsToldOfABaseStationWithoutTlsOrOfAnotherSpelling() {
    // It advertises a neighbouring loopback address, so that --join is not spelt as it says.
    HostPort advertised = new HostPort("127.0.0.2", station.port());
    ActorNode plain = ActorNode.station(new Endpoint(station, advertised, ConfigFactory.empty()));
    try (plain;
        Launch secured = Launch.airfed(device("secured", "certs", "data"));
        Launch misspelt = Launch.airfed("device", "--join", station)) {
      secured.awaitErr("was the base station started with --tls?");
      misspelt.awaitErr("Check that --join is spelt as");
      assertThat(secured.err()).containsOnlyOnce("--tls");
    }
  }

  @Test
  @Tag("slow")
  void theFirstRoundAloneWaitsForAllNodesAndOneThatLeftBindsNobody() {
    RunFiles run = new RunFiles(root.resolve("cluster"));
    List<Object> command =
        List.of(
            "bs",
            scenario,
            "--bind",
            station,
            "--tls",
            certs,
            "--wait-for",
            2,
            "--out",
            run.path());
    try (Launch bs = Launch.airfed(command);
        Launch odd = Launch.airfed(device("odd", "certs", "other-data"))) {
      await().atMost(Launch.DEADLINE).ignoreExceptions().until(() -> !run.events("join").isEmpty());
      odd.handle().destroyForcibly();
      bs.awaitErr("node odd is gone");
      try (Launch first = Launch.airfed(device("first", "certs", "data"))) {
        InProcess.run(device("second", "certs", "data")).succeeded();
        first.finish().succeeded();
      }
      bs.finish().succeeded();
    }

    try (Launch bs = Launch.airfed(command, "--set", "rounds=4")) {
      bs.awaitErr("waiting for a device node");
      InProcess.run(device("alone", "certs", "data")).succeeded();
      bs.finish().succeeded();
    }
    assertThat(run.rounds()).hasSize(4);
  }

  @Test
  void aBaseStationDoesNotRepeatARunThatDiverged() {
    List<Object> options =
        List.of(scenario, "--set", "learning.learning-rate=1e30", "--out", root.resolve("run"));
    assertThat(InProcess.run("run", options).exitCode()).isEqualTo(1);

    InProcess.run("bs", options, "--bind", station).refused("a run that diverged");
  }

  private void refusesOtherCredentials(Launch bs) {
    List<String> stranger = device("stranger", "other-certs/stranger", "data");
    Launch.run(stranger).refused("node stranger is refused", "another CA");
    InProcess.run(stranger).refused("another CA");
    bs.awaitErr("node 'stranger' is refused: its certificate comes from another CA");
    InProcess.run("device", "--join", station).refused("uses TLS; give --tls");
  }

  private void refusesOtherData(Launch bs) {
    InProcess.run(device("odd", "certs", "other-data")).refused("node odd is refused", "digest");
    bs.awaitErr("node odd is refused: its data has the digest");
    // The scenario's path exists on this machine, but not in this node's folder.
    InProcess.run(device("confined", "certs", "no-data")).refused("is not in the data folder");
  }

  private String greetAsNextVersion() {
    Optional<Tls> tls = Optional.of(new Tls(Credentials.read(certs), notice -> {}));
    Endpoint any = new Endpoint(HostPort.LOOPBACK, HostPort.LOOPBACK, ConfigFactory.empty(), tls);
    try (ActorNode system = ActorNode.device(any, station)) {
      CompletableFuture<ToHost> answer = new CompletableFuture<>();
      ActorRef<ToHost> host =
          system.spawn(
              Behaviors.receiveMessage(
                  message -> {
                    answer.complete(message);
                    return Behaviors.same();
                  }),
              "host");
      NodeId node = new NodeId("future", system.incarnation());
      ToRoster.Hello hello = new ToRoster.Hello(Message.PROTOCOL_VERSION + 1, node, 1, 1, host);
      await()
          .atMost(Launch.DEADLINE)
          .until(
              () -> {
                system.gateAt(station).tell(hello);
                return answer.isDone();
              });
      return ((ToHost.Refusal) answer.join()).reason();
    }
  }

  /** The base station spells its host 127.0.0.1. */
  private List<String> device(String name, String tls, String data) {
    return Launch.words(
        List.of("device", "--join", "localhost:" + station.port(), "--name", name, "--threads", 1),
        List.of("--tls", root.resolve(tls), "--data-dir", root.resolve(data)));
  }

  private void writeTable(String folder, int shift) throws IOException {
    String rows =
        IntStream.range(shift, 200 + shift)
            .mapToObj(i -> i % 7 + "," + i % 11 + "," + (i % 7 > 3 ? "high" : "low"))
            .collect(joining("\n", "x,y,label\n", "\n"));
    Files.writeString(Files.createDirectory(root.resolve(folder)).resolve("table.csv"), rows);
  }
}
