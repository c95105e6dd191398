package dev.airfed.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The block {@code data}: which samples there are and who holds them. Paths are absolute. */
public record DataSettings(
    Source set,
    Split partition,
    OptionalInt trainLimit,
    OptionalInt testLimit,
    OptionalInt samplesPerDevice,
    double dirichletAlpha,
    Optional<Path> train,
    Optional<Path> test,
    Optional<Path> trainLabels,
    Optional<Path> testLabels,
    Optional<String> label,
    Optional<String> partitionColumn,
    List<String> ignoreColumns,
    List<String> categoricalColumns,
    double holdOut) {

  /** The data set. */
  public enum Source {
    DIGITS,
    MNIST,
    FASHION_MNIST,
    CIFAR10,
    FILE
  }

  /** How the training samples are dealt to the devices. */
  public enum Split {
    IID,
    SHARDS,
    DIRICHLET,
    COLUMN
  }

  static DataSettings read(Section data) {
    DataSettings settings =
        new DataSettings(
            data.choice("set", Source.class),
            data.choice("partition", Split.class),
            data.countOr("all", "train-limit", Integer.MAX_VALUE),
            data.countOr("all", "test-limit", Integer.MAX_VALUE),
            data.countOr("none", "samples-per-device", 10_000_000),
            data.number("dirichlet-alpha", 0.001, 1e6),
            data.unlessNone("train", data::path),
            data.unlessNone("test", data::path),
            data.unlessNone("train-labels", data::path),
            data.unlessNone("test-labels", data::path),
            data.unlessNone("label", data::text),
            data.unlessNone("partition-column", data::text),
            data.list("ignore-columns", Section::text),
            data.list("categorical-columns", Section::text),
            data.number("hold-out", 0.001, 0.9));
    settings.check(data);
    return settings;
  }

  private void check(Section data) {
    if (set == Source.FILE && train.isEmpty()) {
      throw data.invalid("set", "needs data.train");
    }
    if (set != Source.FILE && train.isPresent()) {
      throw data.invalid("train", "is read only with data.set = file");
    }
    if (partition == Split.COLUMN && partitionColumn.isEmpty()) {
      throw data.invalid("partition", "needs data.partition-column");
    }
  }
}
