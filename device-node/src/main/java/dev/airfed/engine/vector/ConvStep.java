package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;

import dev.airfed.engine.vector.Correlation.Band;

/**
 * A convolution with the max pooling and the ReLU after it, if any.
 *
 * <p>The unpooled output is never stored, nor is its gradient. The backward pass lists the pixels
 * that won their square and passed the ReLU, about one in seven, and works on those alone. Each
 * adds its window of the input to a filter's gradient, and the filter to the window's gradient.
 */
final class ConvStep implements Step {
  private final Plane input;
  private final Plane output;
  private final Weights weights;
  private final Band band;
  private final Correlation correlation;
  private final Pooling pooling;
  private final SparseProduct byFilter;
  private final SparseProduct byPixel;

  /** From a parameter to its gradient, which must wait until every sample has used the weights. */
  private final int toGradient;

  ConvStep(Arena arena, Plane input, Plane output, Weights weights, int pool, boolean relu) {
    this.input = input;
    this.output = output;
    this.weights = weights;
    band = Band.reserve(arena, pool, pool * output.shape.width(), weights.outputs);
    correlation =
        WinogradCorrelation.suits(input, weights, band)
            ? new WinogradCorrelation(arena, input, weights, band)
            : new DirectCorrelation(arena, input, weights, band);
    pooling = new Pooling(arena, output, pool, relu, input.columns);
    byFilter =
        new SparseProduct(arena, weights.outputs, output.shape.height() * output.shape.width());
    int pixels = input.hasGradient() ? pooling.square(output.shape.height(), 0) : 0;
    byPixel = new SparseProduct(arena, pixels, weights.outputs);
    toGradient = arena.reserve(weights.size) - weights.start;
  }

  @Override
  public void forward(float[] memory, int samples) {
    correlation.prepare(memory);
    for (int sample = 0; sample < samples; sample++) {
      for (int y = 0; y < output.shape.height(); y++) {
        correlation.correlate(memory, input.corner(sample) + y * band.height() * input.rowPitch);
        pooling.poolRow(
            memory, band.start(), band.pitch(), band.rowPitch(), weights.biases, sample, y);
      }
    }
  }

  @Override
  public void backward(float[] memory, int samples, int toSink) {
    Lanes.clear(memory, weights.start + toGradient, weights.size);
    for (int sample = 0; sample < samples; sample++) {
      pooling.gate(memory, sample);
      output.addGradientTo(memory, sample, weights.biases + toGradient);
      listTerms(memory, sample);
      addWeightGradient(memory, input.corner(sample));
      if (input.hasGradient()) {
        input.clearGradient(memory, sample);
        addInputGradient(memory, input.corner(sample) + input.toGradient);
      }
    }
    Lanes.addScaled(memory, weights.start + toSink, 1, weights.start + toGradient, weights.size);
  }

  private void listTerms(float[] memory, int sample) {
    byFilter.clear();
    byPixel.clear();
    for (int y = 0; y < output.shape.height(); y++) {
      for (int x = 0; x < output.shape.width(); x++) {
        listSquare(memory, output.pixel(sample, y, x), pooling.square(y, x));
      }
    }
  }

  private void listSquare(float[] memory, int at, int square) {
    for (int o = 0; o < weights.outputs; o++) {
      int pixel = square + pooling.winner(memory, at + o);
      float gradient = memory[at + output.toGradient + o];
      byFilter.append(memory, o, pixel * input.pitch, gradient);
      if (input.hasGradient()) {
        byPixel.append(memory, pixel, o * weights.stride, gradient);
      }
    }
  }

  private void addWeightGradient(float[] memory, int image) {
    int first = weights.start + toGradient;
    if (weights.run == Lanes.LINE) {
      for (int o = 0; o < weights.outputs; o++) {
        for (int n = 0; n < weights.width * input.pitch; n += WIDTH) {
          int target = first + o * weights.stride + n;
          byFilter.addColumn(
              memory, o, image + n, input.rowPitch, target, weights.run, weights.height);
        }
      }
      return;
    }
    for (int dy = 0; dy < weights.height; dy++) {
      for (int o = 0; o < weights.outputs; o++) {
        int target = first + o * weights.stride + dy * weights.run;
        byFilter.addRow(memory, o, image + dy * input.rowPitch, target, weights.run);
      }
    }
  }

  /** One row of the kernel at a time, so that the weights in use fit the first-level cache. */
  private void addInputGradient(float[] memory, int image) {
    int rows = output.shape.height() * pooling.size;
    for (int dy = 0; dy < weights.height; dy++) {
      int source = weights.start + dy * weights.run;
      int end = Math.min(rows, input.margin + input.shape.height() - dy);
      for (int y = Math.max(0, input.margin - dy); y < end; y++) {
        for (int x = 0; x < band.width(); x++) {
          int target = image + (y + dy) * input.rowPitch + x * input.pitch;
          byPixel.addRow(memory, y * input.columns + x, source, target, weights.run);
        }
      }
    }
  }
}
