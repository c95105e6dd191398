package dev.airfed.data;

import dev.airfed.data.raw.RawData;
import dev.airfed.input.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Servers that hold the same files, tried in order. This uses {@link HttpURLConnection} because the
 * newer client has no timeout for a body that stalls.
 *
 * @param patience how long a server may stay silent
 */
record Mirrors(List<String> addresses, Duration patience) {
  static final String VARIABLE = "AIRFED_DATA_MIRRORS";

  /** A file as its publisher made it. A server that sends more than the bound is cut off. */
  record Download(String name, String sha256, long mostBytes) {}

  /** The usual mirrors, unless the environment lists others. */
  static Mirrors orEnvironment(List<String> usual) {
    String listed = System.getenv().getOrDefault(VARIABLE, "").strip();
    return new Mirrors(
        listed.isEmpty() ? usual : List.of(listed.split("[,\\s]+")), Duration.ofSeconds(20));
  }

  /** Writes the file from the first mirror that has it right, or says why each one failed. */
  void fetch(Download file, Path into, DownloadProgress progress) throws IOException {
    List<String> failures = new ArrayList<>();
    for (String mirror : addresses) {
      String address = mirror + (mirror.endsWith("/") ? "" : "/") + file.name();
      Files.deleteIfExists(into);
      try (OutputStream out = Files.newOutputStream(into, StandardOpenOption.CREATE_NEW)) {
        fetchFrom(address, file, out, progress);
        return;
      } catch (UnknownHostException e) {
        failures.add(address + ": the host was not found");
      } catch (IOException | IllegalArgumentException e) {
        failures.add(address + ": " + e.getMessage());
      }
    }
    throw new IOException(String.join("; ", failures));
  }

  private void fetchFrom(String address, Download file, OutputStream out, DownloadProgress progress)
      throws IOException {
    if (!(URI.create(address).toURL().openConnection() instanceof HttpURLConnection connection)) {
      throw new IOException("not an http or https address");
    }
    connection.setConnectTimeout((int) patience.toMillis());
    connection.setReadTimeout((int) patience.toMillis());
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + connection.getResponseCode());
      }
      copy(connection.getInputStream(), connection.getContentLengthLong(), file, out, progress);
    } finally {
      connection.disconnect();
    }
  }

  private static void copy(
      InputStream in, long total, Download file, OutputStream out, DownloadProgress progress)
      throws IOException {
    MessageDigest digest = RawData.sha256();
    byte[] block = new byte[1 << 16];
    long bytes = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      progress.advanced(file.name(), bytes, total);
      bytes += count;
      if (bytes > file.mostBytes()) {
        throw new IOException("more than " + InputFile.sizeText(file.mostBytes()) + " arrived");
      }
      digest.update(block, 0, count);
      out.write(block, 0, count);
    }
    if (!HexFormat.of().formatHex(digest.digest()).equals(file.sha256())) {
      throw new IOException(bytes < total ? "the transfer broke off" : "the checksum is wrong");
    }
    progress.advanced(file.name(), bytes, bytes);
  }
}
