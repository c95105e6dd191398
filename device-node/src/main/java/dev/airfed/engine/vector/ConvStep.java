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
    byFilter = new SparseProduct(new Terms(arena, weights.outputs, pooling.pixels), input.pitch);
    int pixels = input.hasGradient() ? output.shape.height() * pool * input.columns : 0;
    byPixel = new SparseProduct(new Terms(arena, pixels, weights.outputs), weights.stride);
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
      pooling.takeGradient(memory, sample);
      Lanes.addRows(
          memory, pooling.gradient, pooling.pixels, weights.biases + toGradient, output.pitch);
      listTerms(memory, sample);
      addWeightGradient(memory, input.corner(sample));
      if (input.hasGradient()) {
        input.clearGradient(memory, sample);
        addInputGradient(memory, input.corner(sample) + input.toGradient);
      }
    }
    Lanes.addRows(memory, weights.start + toGradient, 1, weights.start + toSink, weights.size);
  }

  private void listTerms(float[] memory, int sample) {
    byPixel.terms().clear();
    for (int o = 0; o < weights.outputs; o++) {
      byFilter
          .terms()
          .collect(
              memory,
              o,
              pooling.gradient + o,
              pooling.winners(sample) + o,
              output.pitch,
              pooling.pixels);
      if (input.hasGradient()) {
        byFilter.terms().scatter(memory, o, byPixel.terms(), 0);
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
