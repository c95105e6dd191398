package dev.airfed.model;

import dev.airfed.model.Layer.Conv;
import dev.airfed.model.Layer.Dense;

/**
 * A layer in its place in a model.
 *
 * @param offset where its weights begin in the flat vector; its biases follow them
 */
public record Stage(Layer layer, Shape input, Shape output, int offset) {
  /** The number of weights behind one output, or 0 for a layer that has none. */
  public int fanIn() {
    if (layer instanceof Conv conv) {
      return input.channels() * conv.kernel() * conv.kernel();
    }
    return layer instanceof Dense ? input.size() : 0;
  }

  public int biases() {
    return fanIn() == 0 ? 0 : output.channels();
  }

  public long weights() {
    return (long) fanIn() * biases();
  }

  /** Where its biases begin in the flat vector. */
  public int biasOffset() {
    return Math.toIntExact(offset + weights());
  }
}
