package dev.airfed.data.raw;

import dev.airfed.model.Shape;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * Labelled samples as they were read.
 *
 * @param groups each sample's value in the partition column, as its rank; empty without one
 */
public record RawSamples(Shape shape, Features features, int[] labels, int[] groups) {
  public RawSamples(Shape shape, Features features, int[] labels) {
    this(shape, features, labels, new int[0]);
  }

  public int size() {
    return labels.length;
  }

  public RawSamples select(int[] samples) {
    return new RawSamples(
        shape,
        features.select(samples, shape.size()),
        Arrays.stream(samples).map(sample -> labels[sample]).toArray(),
        groups.length == 0 ? groups : Arrays.stream(samples).map(i -> groups[i]).toArray());
  }

  void addTo(MessageDigest digest) {
    ByteBuffer numbers = ByteBuffer.allocate(4 * (4 + labels.length + groups.length));
    int[] sizes = {size(), shape.channels(), shape.height(), shape.width()};
    numbers.asIntBuffer().put(sizes).put(labels).put(groups);
    digest.update(numbers);
    features.addTo(digest);
  }
}
