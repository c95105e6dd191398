package dev.airfed.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** Opens a user's file, and words whatever goes wrong in doing so. */
public final class InputFile {
  private InputFile() {}

  /** All bytes of a file. One above the limit is refused before it is read. */
  public static byte[] read(Path file, long maxBytes) {
    int limit = (int) Math.min(maxBytes, Integer.MAX_VALUE - 16);
    check(file, limit);
    try (InputStream in = Files.newInputStream(file)) {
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

  /** Refuses a file that is missing, a folder, or above the limit. Returns its size in bytes. */
  public static long check(Path file, long maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    try {
      long size = Files.size(file);
      if (size > maxBytes) {
        throw tooLarge(file.toString(), maxBytes);
      }
      return size;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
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

  /**
   * Runs a reader, and words the case that what it reads is within every limit but not within the
   * heap. What fails then is one of a few large arrays, all of which are garbage afterwards.
   */
  public static <T> T withinHeap(String what, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          "%s does not fit into a heap of %s: give Java more, as in AIRFED_JAVA_OPTS=-Xmx8g"
              .formatted(what, sizeText(Runtime.getRuntime().maxMemory())),
          e);
    }
  }

  /** A number of bytes as people say it. */
  public static String sizeText(long bytes) {
    return bytes >= 1 << 20
        ? String.format(Locale.ROOT, "%,d MiB", Math.round(bytes / (double) (1 << 20)))
        : String.format(Locale.ROOT, "%,d bytes", bytes);
  }
}
