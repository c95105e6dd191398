package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.all;
import static dev.airfed.engine.vector.Lanes.load;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * Max pooling, then a bias, then ReLU if wanted. The last two rise with their argument, so they can
 * wait until pooling has left fewer values. Of equal values the first wins, as in PyTorch.
 */
final class Pooling {
  final int size;
  private final Plane output;
  private final boolean relu;
  private final int columns;
  private final int toWinner;

  /** Winners are counted in pixels of a plane whose rows have {@code columns} of them. */
  Pooling(Arena arena, Plane output, int size, boolean relu, int columns) {
    this.output = output;
    this.size = size;
    this.relu = relu;
    this.columns = columns;
    toWinner = arena.reserve((long) Plane.CHUNK * output.stride) - output.corner(0);
  }

  /** Fills row y of a sample from the {@code size} rows of pixels that start at {@code source}. */
  void poolRow(float[] memory, int source, int pitch, int rowPitch, int biases, int sample, int y) {
    for (int x = 0; x < output.shape.width(); x++) {
      int square = source + x * size * pitch;
      int target = output.pixel(sample, y, x);
      if (size == 2) {
        poolFour(memory, square, pitch, rowPitch, target);
      } else {
        Lanes.copy(memory, square, target, output.pitch);
        Lanes.clear(memory, target + toWinner, output.pitch);
        for (int i = 1; i < size * size; i++) {
          int dy = i / size;
          int dx = i % size;
          challenge(memory, square + dy * rowPitch + dx * pitch, dy * columns + dx, target);
        }
      }
      Lanes.activate(memory, target, biases, relu, output.pitch);
    }
  }

  private void challenge(float[] memory, int source, int pixel, int target) {
    for (int c = 0; c < output.pitch; c += WIDTH) {
      FloatVector best = load(memory, target + c);
      FloatVector value = load(memory, source + c);
      VectorMask<Float> better = best.lt(value);
      best.blend(value, better).intoArray(memory, target + c);
      int winner = target + toWinner + c;
      load(memory, winner).blend(all(pixel), better).intoArray(memory, winner);
    }
  }

  /** The usual 2×2 square, without leaving the registers. */
  private void poolFour(float[] memory, int source, int pitch, int rowPitch, int target) {
    for (int c = 0; c < output.pitch; c += WIDTH) {
      FloatVector top = load(memory, source + c);
      FloatVector topRight = load(memory, source + pitch + c);
      FloatVector low = load(memory, source + rowPitch + c);
      FloatVector lowRight = load(memory, source + rowPitch + pitch + c);
      FloatVector topWinner = all(0).blend(all(1), top.lt(topRight));
      FloatVector lowWinner = all(columns).blend(all(columns + 1), low.lt(lowRight));
      top = top.blend(topRight, top.lt(topRight));
      low = low.blend(lowRight, low.lt(lowRight));
      top.blend(low, top.lt(low)).intoArray(memory, target + c);
      topWinner.blend(lowWinner, top.lt(low)).intoArray(memory, target + toWinner + c);
    }
  }

  /** Takes a sample's gradient back through the ReLU, if there is one. */
  void gate(float[] memory, int sample) {
    if (relu) {
      output.gateGradient(memory, sample);
    }
  }

  /** The first pixel of the square behind an output pixel. */
  int square(int y, int x) {
    return (y * columns + x) * size;
  }

  /** The pixel that gave the output value at an offset, counted from the first of its square. */
  int winner(float[] memory, int at) {
    return (int) memory[at + toWinner];
  }
}
