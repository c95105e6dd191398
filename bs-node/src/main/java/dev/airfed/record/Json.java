package dev.airfed.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.airfed.input.TextFile;
import java.nio.file.Path;
import java.util.Optional;

/** The JSON of a run folder, whose keys are in snake case. */
final class Json {
  static final Gson COMPACT =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .serializeNulls()
          .create();

  private static final Gson PRETTY = COMPACT.newBuilder().setPrettyPrinting().create();
  private static final long MAX_BYTES = 256L << 20;

  private Json() {}

  static void write(Path file, Object value) {
    Disk.replace(file, (PRETTY.toJson(value) + "\n").getBytes(UTF_8));
  }

  /** Nothing if the file is missing, or was left empty or torn by a power cut. */
  static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Optional.ofNullable(COMPACT.fromJson(TextFile.read(file, MAX_BYTES), type));
    } catch (RuntimeException e) {
      // Gson gives no type of its own to what a record's constructor throws.

      return Optional.empty();
    }
  }
}
