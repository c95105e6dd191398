package dev.airfed.data.file;

import dev.airfed.data.raw.Features;
import dev.airfed.data.raw.Numbers;
import dev.airfed.data.raw.Pixels;
import dev.airfed.data.raw.RawData;
import dev.airfed.data.raw.RawSamples;
import dev.airfed.input.BadInputException;
import dev.airfed.input.NdArray;
import dev.airfed.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Samples along the first axis of an array, with their labels in another.
 *
 * <p>One or two axes are a table. Three are grey images. Four are images with channels, which come
 * last if that axis is short and the second is not. Whole numbers from 0 to 255 are pixel levels,
 * whatever type holds them, so the same images give the same model from any file.
 */
record LabelledArray(NdArray features, NdArray labels) {
  private static final int MAX_COLOURS = 4;

  LabelledArray {
    if (features.rank() < 1 || features.rank() > 4) {
      throw new BadInputException(
          features.place() + " has the shape " + features.shapeText() + ", not 1 to 4 axes");
    }
    if (features.type().kind() == NdArray.Kind.COMPLEX) {
      throw new BadInputException(
          features.place() + " is complex: store real and imaginary parts as separate features");
    }
    if (features.size() > Numbers.MAX_VALUES && features.type().bytes() > 1) {
      throw new BadInputException(
          features.place() + " has more values than the limit of " + Numbers.MAX_VALUES);
    }
  }

  RawData toData(String name, Optional<LabelledArray> test, Optional<NdArray> owners) {
    Shape shape = shape();
    if (test.isPresent() && !test.get().shape().equals(shape)) {
      throw new BadInputException(
          "%s has samples of %s, but %s has samples of %s"
              .formatted(test.get().features.place(), test.get().shape(), features.place(), shape));
    }
    Labels classes = new Labels(column(labels), DecimalMark.POINT, labels.isText());
    boolean pixels = holdsPixels() && test.map(LabelledArray::holdsPixels).orElse(true);
    int[] groups =
        owners
            .map(array -> Labels.groups(column(array), DecimalMark.POINT, true))
            .orElse(new int[0]);
    List<String> notes = new ArrayList<>(classes.notes());
    RawSamples train = samples(classes, pixels, groups, notes);
    String kind = images() ? "images of " + shape : "rows of " + shape.size() + " numbers";
    return new RawData(
        name,
        train,
        test.map(other -> other.samples(classes, pixels, new int[0], notes)),
        classes.names(),
        IntStream.rangeClosed(1, images() ? 0 : shape.size()).mapToObj(i -> "column " + i).toList(),
        List.of(
            features.place() + ": " + kind + (pixels ? ", with levels from 0 to 255" : ""),
            labels.place() + ": " + classes.description()),
        notes);
  }

  private boolean images() {
    return features.rank() > 2;
  }

  private boolean channelsLast() {
    return features.rank() == 4
        && features.length(3) <= MAX_COLOURS
        && features.length(1) > MAX_COLOURS;
  }

  private Shape shape() {
    if (!images()) {
      return new Shape(features.size() / features.length(0), 1, 1);
    }
    if (features.rank() == 3) {
      return new Shape(1, features.length(1), features.length(2));
    }
    return channelsLast()
        ? new Shape(features.length(3), features.length(1), features.length(2))
        : new Shape(features.length(1), features.length(2), features.length(3));
  }

  private boolean holdsBytes() {
    return features.type().kind() == NdArray.Kind.UNSIGNED && features.type().bytes() == 1;
  }

  private boolean holdsPixels() {
    return images()
        && (holdsBytes()
            || IntStream.range(0, features.size())
                .mapToDouble(features::real)
                .allMatch(value -> value == ((int) value & 0xff)));
  }

  private RawSamples samples(Labels classes, boolean pixels, int[] groups, List<String> notes) {
    Features values = pixels ? pixels() : numbers(notes);
    return new RawSamples(shape(), values, classes.of(column(labels), DecimalMark.POINT), groups);
  }

  private Pixels pixels() {
    if (holdsBytes() && !channelsLast()) {
      return new Pixels(features.bytes());
    }
    Shape shape = shape();
    byte[] levels = new byte[features.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[channelFirst(i, shape)] = (byte) features.real(i);
    }
    return new Pixels(levels);
  }

  private Numbers numbers(List<String> notes) {
    Shape shape = shape();
    float[] values = new float[features.size()];
    int empty = 0;
    for (int i = 0; i < values.length; i++) {
      float value = (float) features.real(i);
      if (Float.isInfinite(value)) {
        throw new BadInputException(
            "%s, sample %s, feature %s (from 0): %s is too large for a 32-bit float"
                .formatted(features.place(), i / shape.size(), i % shape.size(), features.real(i)));
      }
      empty += Float.isNaN(value) ? 1 : 0;
      values[channelFirst(i, shape)] = value;
    }
    if (empty > 0) {
      notes.add(features.place() + ": NaN values, taken as the mean: " + empty);
    }
    return new Numbers(values);
  }

  private int channelFirst(int index, Shape shape) {
    if (!channelsLast()) {
      return index;
    }
    int within = index % shape.size();
    int plane = shape.height() * shape.width();
    return index - within + within % shape.channels() * plane + within / shape.channels();
  }

  /** An array with a value for each sample, or a one-hot row, as the column of a table. */
  private Column column(NdArray array) {
    int size = features.length(0);
    if (array.rank() < 1 || array.rank() > 2 || array.length(0) != size) {
      throw new BadInputException(
          "%s has the shape %s, not one entry for each of the %s samples of %s"
              .formatted(array.place(), array.shapeText(), size, features.place()));
    }
    Column column = new Column(array.place(), row -> array.place() + ", index " + row);
    int width = array.size() / size;
    for (int row = 0; row < size; row++) {
      column.add(width > 1 ? Integer.toString(hot(array, row, width)) : array.text(row));
    }
    return column;
  }

  private static int hot(NdArray array, int row, int width) {
    int[] set = IntStream.range(0, width).filter(i -> array.real(row * width + i) != 0).toArray();
    if (set.length != 1) {
      throw new BadInputException(
          array.place() + ", index " + row + ": the row is neither one value nor one-hot");
    }
    return set[0];
  }
}
