package dev.airfed.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Opens a user's file, and words whatever goes wrong in doing so. */
public final class InputFile {
  private InputFile() {}

  /** All bytes of a file. One above the limit is refused before it is read. */
  public static byte[] read(Path file, long maxBytes) {
    int limit = (int) Math.min(maxBytes, Integer.MAX_VALUE - 16);
    try (InputStream in = open(file, limit)) {
      // A pipe reports no size, so the limit is applied to what arrives as well.
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge(file.toString(), limit);
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** A stream of a file that exists, is no folder and is within the limit. */
  public static InputStream open(Path file, long maxBytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    if (Files.size(file) > maxBytes) {
      throw tooLarge(file.toString(), maxBytes);
    }
    return Files.newInputStream(file);
  }

  public static BadInputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new BadInputException(file + " does not exist", cause);
    }
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new BadInputException(file + " cannot be read: " + why, cause);
  }

  public static BadInputException tooLarge(String place, long maxBytes) {
    return new BadInputException(place + " is larger than the limit of " + sizeText(maxBytes));
  }

  /** A number of bytes as people say it. */
  public static String sizeText(long bytes) {
    return bytes >= 1 << 20
        ? String.format(Locale.ROOT, "%,d MiB", Math.round(bytes / (double) (1 << 20)))
        : String.format(Locale.ROOT, "%,d bytes", bytes);
  }
}
