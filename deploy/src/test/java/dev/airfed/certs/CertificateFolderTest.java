package dev.airfed.certs;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.airfed.cli.InProcess;
import dev.airfed.cluster.Credentials;
import dev.airfed.testing.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CertificateFolderTest {
  @TempDir Path root;
  private Path dir;

  @BeforeEach
  void found() {
    dir = root.resolve("certs");
    assertThat(InProcess.run("certs", dir, "bs").succeeded().out().lines())
        .containsExactly(dir.toString(), dir.resolve("bs").toString());
  }

  @Test
  void keysArePrivateAndTheKeyOfTheAuthorityStaysAtHome() throws IOException {
    for (String key : List.of("ca.key", "node.key", "bs/node.key")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(dir.resolve(key))))
          .isEqualTo("rw-------");
    }
    assertThat(dir.resolve("bs").toFile().list())
        .containsExactlyInAnyOrder("ca.pem", "node.pem", "node.key");
  }

  @Test
  void hostsAreAddedUnderTheSameAuthorityAndNothingIsOverwritten() {
    Credentials before = Credentials.read(dir.resolve("bs"));
    InProcess.run("certs", dir).refused("already holds");
    InProcess.run("certs", dir, "late", "bs").refused("bs is taken");
    InProcess.run("certs", dir, "late", "late").refused("late is taken");
    InProcess.run("certs", dir, "../out").refused("letters, digits");
    InProcess.run("certs", dir.resolve("bs"), "late").refused("ca.key is missing");
    InProcess.run("certs", dir.resolve("ca.pem")).refused("cannot write");
    InProcess.run("certs", dir, "late").succeeded();
    assertThat(Credentials.read(dir.resolve("bs"))).isEqualTo(before);
    assertThat(Credentials.read(dir.resolve("late")).authority()).isEqualTo(before.authority());
  }

  @Test
  void certificatesOutsideTheirTimeAreRefused() {
    CertificateFolder folder = new CertificateFolder(dir);
    Duration week = Duration.ofDays(7);
    folder.issue(List.of("old"), Instant.now().minus(week), Duration.ofDays(1));
    folder.issue(List.of("early"), Instant.now().plus(week), week);
    serve(dir.resolve("old")).refused("node.pem expired at");
    serve(dir.resolve("early")).refused("node.pem is not valid before");
  }

  @Test
  void filesThatAreDamagedOrDoNotBelongTogetherAreNamed() throws IOException {
    Path host = dir.resolve("bs");
    Path key = host.resolve("node.key");
    Files.copy(dir.resolve("node.key"), key, REPLACE_EXISTING);
    serve(host).refused("node.key is not the key");
    Files.writeString(key, Files.readString(key).substring(0, 60));
    serve(host).refused("node.key holds no whole block");
    Files.delete(key);
    serve(host).refused("node.key is missing");
    Files.createDirectory(key);
    serve(host).refused("node.key cannot be read");

    InProcess.run("certs", root.resolve("other")).succeeded();
    Path authority = host.resolve("ca.pem");
    Files.copy(root.resolve("other/ca.pem"), authority, REPLACE_EXISTING);
    serve(host).refused("node.pem comes from another CA");
    Files.writeString(authority, "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n");
    serve(host).refused("ca.pem holds a damaged certificate");
  }

  /** The port is one that the command refuses next, so it never gets as far as the network. */
  private static Output serve(Path tls) {
    return InProcess.run("device", "--join", "127.0.0.1:0", "--tls", tls);
  }
}
