package dev.airfed.engine.vector;

/** A convolution by its definition: each row of pixels is one product of windows and filters. */
final class DirectCorrelation implements Correlation {
  private final Plane input;
  private final Weights weights;
  private final Band band;
  private final DenseProduct product;
  private final int[] weightTaps;
  private final int filters;

  DirectCorrelation(Arena arena, Plane input, Weights weights, Band band) {
    this.input = input;
    this.weights = weights;
    this.band = band;
    product = new DenseProduct(weights.taps(input.rowPitch), input.pitch, band.pitch());
    weightTaps = weights.taps(weights.run);
    filters = arena.reserve(product.sizeOfB(weights.outputs));
  }

  @Override
  public void prepare(float[] memory) {
    for (int o = 0; o < weights.outputs; o++) {
      int row = weights.start + o * weights.stride;
      int column = filters + product.indexInB(0, o);
      for (int k = 0; k < weightTaps.length; k++) {
        memory[column + k * DenseProduct.PANEL] = memory[row + weightTaps[k]];
      }
    }
  }

  @Override
  public void correlate(float[] memory, int source) {
    for (int y = 0; y < band.height(); y++) {
      int target = band.start() + y * band.rowPitch();
      product.multiply(
          memory, source + y * input.rowPitch, filters, target, band.width(), weights.outputs);
    }
  }
}
