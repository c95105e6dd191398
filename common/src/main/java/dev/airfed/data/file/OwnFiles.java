package dev.airfed.data.file;

import dev.airfed.data.raw.RawData;
import dev.airfed.input.BadInputException;
import dev.airfed.input.ByteSource;
import dev.airfed.scenario.DataSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The files that a scenario with {@code data.set = file} names, as they lie on this machine. */
public record OwnFiles(
    DataSettings settings,
    Path train,
    Optional<Path> test,
    Optional<Path> trainLabels,
    Optional<Path> testLabels) {

  /** A file's content decides its format, not its name. Tables take whatever is left. */
  private static final List<Format> FORMATS =
      List.of(new NpzFormat(), new ArrayPairFormat(), new TableFormat());

  /** Finds each path of the settings with the given function. */
  public static OwnFiles locate(DataSettings settings, UnaryOperator<Path> finder) {
    Map<Path, Path> wantedAs = new HashMap<>();
    UnaryOperator<Path> distinct =
        wanted -> {
          Path found = finder.apply(wanted);
          Path earlier = wantedAs.put(found, wanted);
          if (earlier != null && !earlier.equals(wanted)) {
            throw new BadInputException(
                "%s would stand for both %s and %s: copy their folders too"
                    .formatted(found, earlier, wanted));
          }
          return found;
        };
    return new OwnFiles(
        settings,
        distinct.apply(settings.train().orElseThrow()),
        settings.test().map(distinct),
        settings.trainLabels().map(distinct),
        settings.testLabels().map(distinct));
  }

  public RawData read() {
    Format format = formatOf(train);
    if (test.isPresent() && !formatOf(test.get()).equals(format)) {
      throw new BadInputException(test.get() + " is not in the same format as " + train);
    }
    return format.read(this);
  }

  String name() {
    return String.valueOf(train.getFileName());
  }

  /** Refuses a setting that this file's format would otherwise pass over in silence. */
  void refuse(boolean given, String key, String because) {
    if (given) {
      throw new BadInputException("data." + key + " cannot be used: " + train + " " + because);
    }
  }

  void refuseLabelFiles() {
    refuse(trainLabels.isPresent(), "train-labels", "holds its own labels");
    refuse(testLabels.isPresent(), "test-labels", "holds its own labels");
  }

  void refuseColumnLists() {
    refuse(!settings.ignoreColumns().isEmpty(), "ignore-columns", "is not a table");
    refuse(!settings.categoricalColumns().isEmpty(), "categorical-columns", "is not a table");
  }

  private static Format formatOf(Path file) {
    byte[] start = ByteSource.start(file);
    return FORMATS.stream().filter(format -> format.recognises(start)).findFirst().orElseThrow();
  }
}
