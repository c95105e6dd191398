package dev.airfed.engine;

import dev.airfed.data.Samples;
import dev.airfed.random.RandomStream;
import java.util.List;

/**
 * Trains and tests one {@link Network}. An engine belongs to one thread and is meant to be reused:
 * it keeps its buffers between calls, but nothing that affects a result.
 */
public interface Engine extends AutoCloseable {
  /**
   * Trains parameters in place.
   *
   * @param epochs each epoch's samples in order; they are cut into batches, of which the last may
   *     be short
   * @param random drawn from only by a network that has dropout
   * @return the mean loss of a sample over all steps, each before its update; NaN with no samples
   */
  double train(
      float[] parameters, Samples samples, List<int[]> epochs, Sgd sgd, RandomStream random);

  /** Scores the samples from {@code from} up to, and without, {@code to}. */
  Score test(float[] parameters, Samples samples, int from, int to);

  @Override
  void close();
}
