package dev.airfed.cluster;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManager;

/** TLS clients that leave it to the base station to object. */
public final class Sockets {
  private static final int REFUSAL_MILLIS = 30_000;
  private static final int WELCOME_MILLIS = 500;

  private Sockets() {}

  /** Clients that show the certificate in that folder. */
  public static SocketFactory showing(Path credentials) {
    return with(new Tls(Credentials.read(credentials), notice -> {}).keys());
  }

  /** The port itself must turn away a client with another CA's certificate, or with none. */
  public static void assertOnlyMembersGetIn(HostPort station, Path member, Path stranger) {
    assertThat(staysOpen(station, showing(member), WELCOME_MILLIS)).isTrue();
    assertThat(staysOpen(station, showing(stranger), REFUSAL_MILLIS)).isFalse();
    assertThat(staysOpen(station, with(new KeyManager[0]), REFUSAL_MILLIS)).isFalse();
  }

  private static SocketFactory with(KeyManager[] keys) {
    return Tls.context(keys, chain -> {}).getSocketFactory();
  }

  private static boolean staysOpen(HostPort station, SocketFactory sockets, int millis) {
    try (Socket socket = sockets.createSocket(station.host(), station.port())) {
      socket.getOutputStream().write("P".getBytes(US_ASCII));
      socket.setSoTimeout(millis);
      return socket.getInputStream().read() >= 0;
    } catch (IOException e) {
      return e instanceof SocketTimeoutException;
    }
  }
}
