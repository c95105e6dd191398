package dev.airfed.data.raw;

import java.security.MessageDigest;

/** The features of all samples in one array, sample after sample. */
public sealed interface Features permits Pixels, Numbers {
  /** Writes the standardised features of one sample. */
  interface Standardised {
    void copy(int sample, float[] into, int offset);
  }

  /** A copy of some samples, each {@code width} features long. */
  Features select(int[] samples, int width);

  /** The moments of each of {@code columns} interleaved columns; images count as one column. */
  Moments moments(int columns);

  Standardised standardised(Moments moments, int width);

  void addTo(MessageDigest digest);
}
