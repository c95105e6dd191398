package dev.airfed.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.airfed.scenario.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

final class KnownSetsTest {
  private static Dataset load(String set, Path dir) {
    return Dataset.load(
        Scenario.of("data.set=" + set).data(),
        7,
        20,
        DataFolder.open(dir),
        DownloadProgress.SILENT);
  }

  /** Every recorded result on digits rests on these bits. */
  @Test
  void digitsAreTheSameEverywhereAndNeedNoFile(@TempDir Path dir) {
    DataProfile profile = load("digits", dir).profile();
    assertThat(profile.digest())
        .isEqualTo("c5b8b32b133ff779789f2a03c9be7e9d5fdfe74760f804ad2b22e98d6f4b2472");
    assertThat(profile.name()).contains("synthetic");
    assertThat(profile.deviceSizes()).containsExactly(600);
    assertThat(profile.sizeOf(19)).isEqualTo(600);
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  @Tag("slow")
  @EnabledIfEnvironmentVariable(named = "AIRFED_DATA_DIR", matches = ".+")
  void mnistHasItsWellKnownMoments() {
    Path dir = DataFolder.defaultPath();
    assumeTrue(
        Stream.of(dir, dir.resolve("mnist"))
            .anyMatch(place -> Files.exists(place.resolve("train-images-idx3-ubyte.gz"))),
        "MNIST is not in AIRFED_DATA_DIR");
    DataProfile profile = load("mnist", dir).profile();
    assertThat(profile.trainSize()).isEqualTo(60_000);
    assertThat(profile.testSize()).isEqualTo(10_000);
    assertThat(profile.mean()[0]).isCloseTo(0.1307, within(5e-5));
    assertThat(profile.std()[0]).isCloseTo(0.3081, within(5e-5));
    assertThat(profile.notes()).isEmpty();
  }
}
