package dev.airfed.machines;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.airfed.cluster.HostPort;
import dev.airfed.testing.Launch;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import javax.net.SocketFactory;

/** Bytes that are no message, for the port of a base station that the test has started. */
final class Junk {
  private static final int[] LENGTHS = {Integer.MAX_VALUE, 1 << 30, -1};

  private Junk() {}

  /** Sends each piece on a connection of its own, and asserts that the other side hangs up. */
  static void sendTo(HostPort station, SocketFactory sockets) throws IOException {
    byte[] noise = new byte[1 << 16];
    new Random(1).nextBytes(noise);
    send(station, sockets, noise);
    for (String magic : List.of("PEKK", "AKKA")) {
      for (int length : LENGTHS) {
        // How Artery opens a link: its magic, a stream's number and the first frame's length.
        ByteBuffer frame = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        frame.put(magic.getBytes(US_ASCII)).put((byte) 2).putInt(length);
        send(station, sockets, frame.array());
      }
    }
  }

  private static void send(HostPort station, SocketFactory sockets, byte[] bytes)
      throws IOException {
    try (Socket socket = sockets.createSocket(station.host(), station.port())) {
      socket.setSoTimeout((int) Launch.DEADLINE.toMillis() / 10);
      Throwable ending =
          catchThrowable(
              () -> {
                socket.getOutputStream().write(bytes);
                socket.getInputStream().readAllBytes();
              });
      assertThat(ending instanceof SocketTimeoutException).as("the link stayed open").isFalse();
    }
  }
}
