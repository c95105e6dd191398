package dev.airfed.data;

import static dev.airfed.data.Fixtures.content;
import static dev.airfed.data.Fixtures.gzip;
import static dev.airfed.data.Fixtures.idx;
import static dev.airfed.data.Fixtures.path;
import static dev.airfed.data.Fixtures.refused;
import static dev.airfed.data.Fixtures.resource;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.airfed.input.BadInputException;
import dev.airfed.random.RandomStream;
import dev.airfed.scenario.DataSettings;
import dev.airfed.scenario.Scenario;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Twelve samples in every format: sample s has the label s % 3 and 10 s + f in feature f. */
@ParameterizedClass
@MethodSource("formats")
final class ReaderContractTest {
  record Saved(String name, byte[] samples, byte[] labels) {
    @Override
    public String toString() {
      return name;
    }
  }

  @Parameter Saved saved;
  @TempDir Path dir;
  private Path file;
  private DataSettings settings;

  static Stream<Saved> formats() throws IOException {
    byte[] values = new byte[72];
    byte[] labels = new byte[12];
    StringBuilder table = new StringBuilder("a,b,c,d,e,f,label\n");
    for (int s = 0; s < 12; s++) {
      for (int f = 0; f < 6; f++) {
        values[6 * s + f] = (byte) (10 * s + f);
        table.append(10 * s + f).append(".0,");
      }
      labels[s] = (byte) (s % 3);
      table.append('"').append("xyz".charAt(s % 3)).append("\"\n");
    }
    String european = table.toString().replace(',', ';').replace('.', ',');
    byte[] none = {};
    return Stream.of(
        new Saved("csv", table.toString().getBytes(UTF_8), none),
        new Saved("european csv", european.getBytes(UTF_16), none),
        new Saved("gzipped csv", gzip(table.toString().getBytes(UTF_8)), none),
        new Saved("idx", idx(values, 12, 2, 3), idx(labels, 12)),
        new Saved("gzipped idx", gzip(idx(values, 12, 6)), gzip(idx(labels, 12))),
        new Saved("npy", resource("images.npy"), resource("labels.npy")),
        new Saved("npz", resource("table.npz"), none),
        new Saved("packed npz", resource("table-packed.npz"), none),
        new Saved("npz with words", resource("table-words.npz"), none));
  }

  @BeforeEach
  void save() throws IOException {
    file = Files.write(dir.resolve("samples"), saved.samples());
    Path labels = Files.write(dir.resolve("labels"), saved.labels());
    String labelFile = saved.labels().length > 0 ? path("train-labels", labels) : "label=none";
    settings =
        Scenario.of(
                "data.set=file",
                "data.hold-out=0.25",
                "data." + path("train", file),
                "data." + labelFile)
            .data();
  }

  private Dataset load(long seed) {
    return Dataset.load(settings, seed, 2, DataFolder.confined(dir), DownloadProgress.SILENT);
  }

  @Test
  void everySampleArrivesOnceWithItsLabel() {
    Dataset data = load(1);
    DataProfile profile = data.profile();
    assertThat(profile.trainSize()).isEqualTo(9);
    assertThat(profile.classNames()).hasSize(3);
    int[] seen = new int[12];
    for (Samples part : List.of(data.train(), data.test())) {
      for (int i = 0; i < part.size(); i++) {
        float[] features = Fixtures.features(part, i);
        int sample = (int) Math.round(original(profile, features, 0) / 10);
        seen[sample]++;
        assertThat(part.label(i)).isEqualTo(sample % 3);
        for (int f = 0; f < 6; f++) {
          assertThat(original(profile, features, f)).isCloseTo(10 * sample + f, within(1e-4));
        }
      }
    }
    assertThat(seen).containsOnly(1);
  }

  private static double original(DataProfile profile, float[] features, int feature) {
    int column = profile.images() ? 0 : feature;
    double value = features[feature] * profile.std()[column] + profile.mean()[column];
    return profile.images() ? 255 * value : value;
  }

  @Test
  void trainingSamplesHaveMeanZeroAndDeviationOne() {
    Samples train = load(1).train();
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < train.size(); i++) {
      for (float feature : Fixtures.features(train, i)) {
        sum += feature;
        squares += feature * feature;
      }
    }
    assertThat(sum).isCloseTo(0, within(1e-4));
    assertThat(squares / (9 * 6)).isCloseTo(1, within(1e-6));
  }

  @Test
  void theSeedChoosesTheHoldOutButNotTheDigest() {
    assertThat(content(load(1))).isEqualTo(content(load(1))).isNotEqualTo(content(load(2)));
    assertThat(load(1).profile().digest()).hasSize(64).isEqualTo(load(2).profile().digest());
  }

  @Test
  void aTruncatedOrMissingFileIsNamed() throws IOException {
    Files.write(file, Arrays.copyOf(saved.samples(), saved.samples().length - 11));
    refused(() -> load(1), file.toString());
    Files.delete(file);
    refused(() -> load(1), file.toString());
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(3L << 30);
    }
    refused(() -> load(1), file.toString(), "larger than the limit");
  }

  @Test
  void aMutatedFileGivesFiniteSamplesOrAClearError() throws IOException {
    int refusals = 0;
    for (int seed = 0; seed < Integer.getInteger("mutations", 200); seed++) {
      Files.delete(file);
      Files.write(file, mutated(saved.samples(), RandomStream.of(seed, "mutation")));
      try {
        assertThat(content(load(1))).as("seed %d", seed).allMatch(Float::isFinite);
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .contains(dir.toString())
            .doesNotContain("null");
        refusals++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refusals).isPositive();
  }

  /** Overwrites, inserts or removes a few bytes, more often near the start, where headers are. */
  private static byte[] mutated(byte[] valid, RandomStream random) {
    byte[] telling = "\0\1\177\n\",;. -e#()9".getBytes(UTF_8);
    byte[] bytes = valid.clone();
    for (int edits = 1 + random.below(3); edits > 0; edits--) {
      int at = random.below(Math.min(bytes.length, random.below(2) == 0 ? 100 : bytes.length));
      int growth = random.below(6) == 0 ? 1 - 2 * random.below(2) : 0;
      byte[] next = Arrays.copyOf(bytes, bytes.length + growth);
      System.arraycopy(bytes, at + 1, next, at + 1 + growth, bytes.length - at - 1);
      if (growth >= 0) {
        next[at] =
            random.below(2) == 0 ? telling[random.below(telling.length)] : (byte) random.below(256);
      }
      bytes = next;
    }
    return bytes;
  }
}
