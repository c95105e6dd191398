package dev.airfed.random;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A random stream that is a function of its key: seed, purpose, round and device.
 *
 * <p>No stream is shared or split, so what one draws cannot depend on which others were drawn, in
 * what order, or on which machine. The SHA-256 of the key fills the generator's whole state. A
 * stream belongs to one thread.
 */
public final class RandomStream {
  private final UniformRandomProvider uniform;
  private final NormalizedGaussianSampler gaussian;

  private RandomStream(long[] state) {
    uniform = new L64X128Mix(state);
    gaussian = ZigguratSampler.NormalizedGaussian.of(uniform);
  }

  /** The stream for something drawn once a run. */
  public static RandomStream of(long seed, String purpose) {
    return of(seed, purpose, 0, 0);
  }

  /** The stream of a key. A purpose is part of the result: renaming one changes every run. */
  public static RandomStream of(long seed, String purpose, long round, long device) {
    MessageDigest digest = sha256();
    digest.update(ByteBuffer.allocate(24).putLong(seed).putLong(round).putLong(device).array());
    long[] state = new long[4];
    ByteBuffer.wrap(digest.digest(purpose.getBytes(StandardCharsets.UTF_8)))
        .asLongBuffer()
        .get(state);
    return new RandomStream(state);
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return uniform.nextDouble();
  }

  /** Uniform on the integers from 0 to {@code bound - 1}. */
  public int below(int bound) {
    return uniform.nextInt(bound);
  }

  /** Normal, with mean 0 and variance 1. */
  public double gaussian() {
    return gaussian.sample();
  }

  /** Shuffles in place and returns its argument. */
  public int[] shuffle(int[] values) {
    return ArraySampler.shuffle(uniform, values);
  }

  /** The generator underneath, for the samplers of Commons RNG. */
  public UniformRandomProvider source() {
    return uniform;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
