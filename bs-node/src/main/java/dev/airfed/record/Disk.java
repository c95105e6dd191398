package dev.airfed.record;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Writes that leave a file either as it was or as it should be. */
public final class Disk {
  private Disk() {}

  /** Replaces a file in one step, and so that the change outlives a power cut. */
  public static void replaceDurably(Path file, byte[] content) {
    replace(file, content, true);
  }

  /** Replaces a file in one step, for content that can be made again. */
  public static void replace(Path file, byte[] content) {
    replace(file, content, false);
  }

  private static void replace(Path file, byte[] content, boolean durably) {
    Path draft = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      try (FileChannel channel =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        writeAll(channel, content);
        if (durably) {
          channel.force(false);
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      if (durably) {
        syncFolderOf(file);
      }
    } catch (IOException e) {
      draft.toFile().delete();
      throw cannotWrite(file, e);
    }
  }

  static void append(Path file, byte[] content, boolean durably) {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      writeAll(channel, content);
      if (durably) {
        channel.force(false);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Cuts a file to a length, and makes it if it is missing. */
  static void cut(Path file, long length) {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.truncate(length);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** The files of a folder whose names match, in the order of their names. */
  static List<Path> list(Path folder, String namePattern) {
    String[] names = folder.toFile().list();
    return names == null
        ? List.of()
        : Arrays.stream(names)
            .filter(name -> name.matches(namePattern))
            .sorted()
            .map(folder::resolve)
            .toList();
  }

  static UncheckedIOException cannotWrite(Path file, IOException cause) {
    String why =
        cause instanceof FileSystemException failure
            ? Objects.requireNonNullElse(failure.getReason(), cause.getClass().getSimpleName())
            : cause.getMessage();
    return new UncheckedIOException("cannot write " + file + ": " + why, cause);
  }

  private static void writeAll(FileChannel channel, byte[] content) throws IOException {
    for (int done = 0; done < content.length; ) {
      // The JDK copies each write through a direct buffer of the same size, and keeps that.
      done +=
          channel.write(ByteBuffer.wrap(content, done, Math.min(content.length - done, 1 << 20)));
    }
  }

  private static void syncFolderOf(Path file) throws IOException {
    if (File.separatorChar == '/') {
      try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
        folder.force(true);
      }
    }
  }
}
