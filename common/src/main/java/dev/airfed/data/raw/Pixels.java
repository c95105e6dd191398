package dev.airfed.data.raw;

import java.security.MessageDigest;

/** Images at a byte a pixel, where 0 to 255 stands for 0 to 1. */
public record Pixels(byte[] values) implements Features {
  private static final int LEVELS = 256;
  private static final double WHITE = 255;

  /** Short enough for 32-bit sums of squares, and for the JIT to compile its loop early. */
  private static final int BLOCK = 4096;

  @Override
  public Pixels select(int[] samples, int width) {
    byte[] chosen = new byte[samples.length * width];
    for (int i = 0; i < samples.length; i++) {
      System.arraycopy(values, samples[i] * width, chosen, i * width, width);
    }
    return new Pixels(chosen);
  }

  @Override
  public Moments moments(int columns) {
    long[] sums = new long[2];
    for (int from = 0; from < values.length; from += BLOCK) {
      addBlock(from, Math.min(from + BLOCK, values.length), sums);
    }
    double mean = (double) sums[0] / values.length;
    double variance = ((double) sums[1] / values.length - mean * mean) / (WHITE * WHITE);
    return new Moments(new double[] {mean / WHITE}, new double[] {Moments.deviation(variance)});
  }

  private void addBlock(int from, int to, long[] sums) {
    int sum = 0;
    int squares = 0;
    for (int i = from; i < to; i++) {
      int level = values[i] & 0xff;
      sum += level;
      squares += level * level;
    }
    sums[0] += sum;
    sums[1] += squares;
  }

  @Override
  public Standardised standardised(Moments moments, int width) {
    float[] ofLevel = new float[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
      ofLevel[level] = (float) ((level / WHITE - moments.mean()[0]) / moments.std()[0]);
    }
    return (sample, into, offset) -> {
      int from = sample * width;
      for (int i = 0; i < width; i++) {
        into[offset + i] = ofLevel[values[from + i] & 0xff];
      }
    };
  }

  @Override
  public void addTo(MessageDigest digest) {
    for (int from = 0; from < values.length; from += BLOCK) {
      digest.update(values, from, Math.min(BLOCK, values.length - from));
    }
  }
}
