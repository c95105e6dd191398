package dev.airfed.engine.vector;

/** Max pooling or ReLU, or both, where no convolution comes before to fuse them into. */
final class PoolStep implements Step {
  private final Plane input;
  private final Plane output;
  private final Pooling pooling;
  private final int zeros;

  PoolStep(Arena arena, Plane input, Plane output, int size, boolean relu) {
    this.input = input;
    this.output = output;
    pooling = new Pooling(arena, output, size, relu, input.columns);
    zeros = arena.reserve(output.pitch);
  }

  @Override
  public void forward(float[] memory, int samples) {
    for (int sample = 0; sample < samples; sample++) {
      for (int y = 0; y < output.shape.height(); y++) {
        int source = input.pixel(sample, y * pooling.size, 0);
        pooling.poolRow(memory, source, input.pitch, input.rowPitch, zeros, sample, y);
      }
    }
  }

  @Override
  public void backward(float[] memory, int samples, int toSink) {
    for (int sample = 0; input.hasGradient() && sample < samples; sample++) {
      pooling.takeGradient(memory, sample);
      input.clearGradient(memory, sample);
      int image = input.corner(sample) + input.toGradient;
      int winners = pooling.winners(sample);
      for (int at = 0; at < pooling.pixels * output.pitch; at += output.pitch) {
        for (int c = 0; c < output.shape.channels(); c++) {
          int winner = Terms.index(memory[winners + at + c]);
          memory[image + winner * input.pitch + c] = memory[pooling.gradient + at + c];
        }
      }
    }
  }
}
