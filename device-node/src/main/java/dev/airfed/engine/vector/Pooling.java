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

  /** The pixels of the output. */
  final int pixels;

  /** Where {@link #takeGradient} puts a sample's gradient: pixel after pixel, with no margin. */
  final int gradient;

  private final Plane output;
  private final boolean relu;
  private final int columns;
  private final int winners;

  /** Winners are counted in pixels of a plane whose rows have {@code columns} of them. */
  Pooling(Arena arena, Plane output, int size, boolean relu, int columns) {
    this.output = output;
    this.size = size;
    this.relu = relu;
    this.columns = columns;
    pixels = output.shape.height() * output.shape.width();
    gradient = arena.reserve((long) pixels * output.pitch);
    winners = arena.reserve((long) Plane.CHUNK * pixels * output.pitch);
  }

  /**
   * The pixel that gave each output value, laid out like {@link #gradient}, as {@link Terms#bits}.
   */
  int winners(int sample) {
    return winners + sample * pixels * output.pitch;
  }

  /** Fills row y of a sample from the {@code size} rows of pixels that start at {@code source}. */
  void poolRow(float[] memory, int source, int pitch, int rowPitch, int biases, int sample, int y) {
    int width = output.shape.width();
    for (int x = 0; x < width; x++) {
      int square = source + x * size * pitch;
      int corner = (y * columns + x) * size;
      int target = output.pixel(sample, y, x);
      int winner = winners(sample) + (y * width + x) * output.pitch;
      if (size == 2) {
        poolFour(memory, square, pitch, rowPitch, corner, target, winner);
      } else {
        Lanes.copy(memory, square, target, output.pitch);
        Lanes.fill(memory, winner, output.pitch, Terms.bits(corner));
        for (int i = 1; i < size * size; i++) {
          int dy = i / size;
          int dx = i % size;
          challenge(
              memory,
              square + dy * rowPitch + dx * pitch,
              corner + dy * columns + dx,
              target,
              winner);
        }
      }
      Lanes.activate(memory, target, biases, relu, output.pitch);
    }
  }

  private void challenge(float[] memory, int source, int pixel, int target, int winner) {
    for (int c = 0; c < output.pitch; c += WIDTH) {
      FloatVector best = load(memory, target + c);
      FloatVector value = load(memory, source + c);
      VectorMask<Float> better = best.lt(value);
      best.blend(value, better).intoArray(memory, target + c);
      load(memory, winner + c).blend(name(pixel), better).intoArray(memory, winner + c);
    }
  }

  /** The usual 2×2 square, without leaving the registers. */
  private void poolFour(
      float[] memory, int source, int pitch, int rowPitch, int corner, int target, int winner) {
    for (int c = 0; c < output.pitch; c += WIDTH) {
      FloatVector top = load(memory, source + c);
      FloatVector topRight = load(memory, source + pitch + c);
      FloatVector low = load(memory, source + rowPitch + c);
      FloatVector lowRight = load(memory, source + rowPitch + pitch + c);
      FloatVector topWinner = name(corner).blend(name(corner + 1), top.lt(topRight));
      FloatVector lowWinner =
          name(corner + columns).blend(name(corner + columns + 1), low.lt(lowRight));
      top = top.blend(topRight, top.lt(topRight));
      low = low.blend(lowRight, low.lt(lowRight));
      top.blend(low, top.lt(low)).intoArray(memory, target + c);
      topWinner.blend(lowWinner, top.lt(low)).intoArray(memory, winner + c);
    }
  }

  private static FloatVector name(int pixel) {
    return all(Terms.bits(pixel));
  }

  /** Takes a sample's gradient back through the ReLU, into {@link #gradient}. */
  void takeGradient(float[] memory, int sample) {
    for (int y = 0; y < output.shape.height(); y++) {
      output.copyGradient(
          memory, sample, y, relu, gradient + y * output.shape.width() * output.pitch);
    }
  }
}
