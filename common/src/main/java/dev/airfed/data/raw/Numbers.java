package dev.airfed.data.raw;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;

/** Features of any size. NaN marks an empty cell, which standardises to 0, its column's mean. */
public record Numbers(float[] values) implements Features {
  /** The most features that the samples of one file may have together. */
  public static final int MAX_VALUES = 200_000_000;

  @Override
  public Numbers select(int[] samples, int width) {
    float[] chosen = new float[samples.length * width];
    for (int i = 0; i < samples.length; i++) {
      System.arraycopy(values, samples[i] * width, chosen, i * width, width);
    }
    return new Numbers(chosen);
  }

  /** Welford's recurrence, which gives a constant column a variance of exactly zero. */
  @Override
  public Moments moments(int columns) {
    int[] count = new int[columns];
    double[] mean = new double[columns];
    double[] squares = new double[columns];
    for (int from = 0; from < values.length; from += columns) {
      for (int column = 0; column < columns; column++) {
        float value = values[from + column];
        if (!Float.isNaN(value)) {
          double step = value - mean[column];
          mean[column] += step / ++count[column];
          squares[column] += step * (value - mean[column]);
        }
      }
    }
    double[] std = new double[columns];
    Arrays.setAll(std, column -> Moments.deviation(squares[column] / Math.max(1, count[column])));
    return new Moments(mean, std);
  }

  @Override
  public Standardised standardised(Moments moments, int width) {
    double[] mean = new double[width];
    double[] std = new double[width];
    Arrays.setAll(mean, i -> moments.mean()[i % moments.mean().length]);
    Arrays.setAll(std, i -> moments.std()[i % moments.std().length]);
    return (sample, into, offset) -> {
      for (int i = 0; i < width; i++) {
        float value = values[sample * width + i];
        into[offset + i] = Float.isNaN(value) ? 0 : (float) ((value - mean[i]) / std[i]);
      }
    };
  }

  @Override
  public void addTo(MessageDigest digest) {
    ByteBuffer block = ByteBuffer.allocate(4096);
    for (float value : values) {
      // Adding zero turns -0 into 0, as a spreadsheet does when it saves.
      if (!block.putInt(Float.floatToIntBits(value + 0f)).hasRemaining()) {
        digest.update(block.flip());
        block.clear();
      }
    }
    digest.update(block.flip());
  }
}
