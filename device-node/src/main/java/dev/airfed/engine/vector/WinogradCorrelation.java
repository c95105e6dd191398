package dev.airfed.engine.vector;

import static dev.airfed.engine.vector.Lanes.WIDTH;
import static dev.airfed.engine.vector.Lanes.all;
import static dev.airfed.engine.vector.Lanes.load;

import jdk.incubator.vector.FloatVector;

/**
 * A 5×5 convolution by Winograd's F(2×2, 5×5): 36 multiplications for a 2×2 tile of outputs, in
 * place of 100.
 *
 * <p>For a filter g and the 6×6 inputs d under a tile, the outputs are Aᵀ[(G·g·Gᵀ) ⊙ (Bᵀ·d·B)]A.
 * The three matrices evaluate and interpolate polynomials at 0, ±1, ±2 and ∞. Summed over the input
 * channels, each of the 36 element-wise products becomes a matrix product of tiles and filters.
 * Each transform runs down the columns and then along the rows, with channels in its lanes. The
 * rounding error is about ten times that of the direct sum.
 */
final class WinogradCorrelation implements Correlation {
  private static final int POINTS = 6;
  private static final int KERNEL = 5;

  private final Plane input;
  private final Weights weights;
  private final Band band;
  private final int tiles;
  private final DenseProduct product;

  private final int filterSize;
  private final int filters;
  private final int halfFilters;
  private final int halfInputs;
  private final int inputSize;
  private final int inputs;
  private final int productSize;
  private final int products;
  private final int halfOutputs;

  /** Whether the band is one row of tiles, and has the channels to repay the transforms. */
  static boolean suits(Plane input, Weights weights, Band band) {
    return weights.height == KERNEL && band.height() == 2 && input.shape.channels() >= Lanes.LINE;
  }

  WinogradCorrelation(Arena arena, Plane input, Weights weights, Band band) {
    this.input = input;
    this.weights = weights;
    this.band = band;
    tiles = band.width() / 2;
    product = new DenseProduct(input.shape.channels(), input.pitch, band.pitch());
    int paddedTiles = Lanes.roundUp(tiles, DenseProduct.ROWS);
    filterSize = Lanes.oddLines(Math.toIntExact(product.sizeOfB(weights.outputs)));
    inputSize = Lanes.oddLines(paddedTiles * input.pitch);
    productSize = Lanes.oddLines(paddedTiles * band.pitch());
    halfFilters = arena.reserve((long) (KERNEL + POINTS) * KERNEL * filterSize);
    filters = arena.reserve((long) POINTS * POINTS * filterSize);
    halfInputs = arena.reserve((long) POINTS * input.rowPitch);
    inputs = arena.reserve((long) POINTS * inputSize);
    products = arena.reserve((long) POINTS * productSize);
    halfOutputs = arena.reserve((long) POINTS * band.rowPitch());
  }

  @Override
  public void prepare(float[] memory) {
    int row = KERNEL * filterSize;
    int plain = halfFilters + POINTS * row;
    for (int tap = 0; tap < KERNEL * KERNEL; tap++) {
      int source = weights.start + tap / KERNEL * weights.run + tap % KERNEL * input.pitch;
      product.fillB(
          memory,
          source,
          weights.stride,
          plain + tap * filterSize,
          0,
          product.depth(),
          weights.outputs);
    }
    for (int n = 0; n < row; n += WIDTH) {
      spreadFilter(memory, plain + n, halfFilters + n, row);
    }
    for (int i = 0; i < POINTS; i++) {
      for (int n = 0; n < filterSize; n += WIDTH) {
        spreadFilter(
            memory, halfFilters + i * row + n, filters + i * POINTS * filterSize + n, filterSize);
      }
    }
  }

  @Override
  public void correlate(float[] memory, int source) {
    for (int n = 0; n < (band.width() + KERNEL - 1) * input.pitch; n += WIDTH) {
      spreadInput(memory, source + n, input.rowPitch, halfInputs + n, input.rowPitch);
    }
    for (int i = 0; i < POINTS; i++) {
      spreadRow(memory, halfInputs + i * input.rowPitch);
      for (int j = 0; j < POINTS; j++) {
        int filter = filters + (i * POINTS + j) * filterSize;
        product.multiply(
            memory,
            inputs + j * inputSize,
            filter,
            products + j * productSize,
            tiles,
            weights.outputs);
      }
      gatherRow(memory, halfOutputs + i * band.rowPitch());
    }
    for (int n = 0; n < band.width() * band.pitch(); n += WIDTH) {
      gather(memory, halfOutputs + n, band.rowPitch(), band.start() + n, band.rowPitch());
    }
  }

  private void spreadRow(float[] memory, int row) {
    for (int tile = 0, pitch = input.pitch; tile < tiles; tile++) {
      for (int c = 0; c < pitch; c += WIDTH) {
        spreadInput(
            memory, row + 2 * tile * pitch + c, pitch, inputs + tile * pitch + c, inputSize);
      }
    }
  }

  private void gatherRow(float[] memory, int row) {
    for (int tile = 0, pitch = band.pitch(); tile < tiles; tile++) {
      for (int c = 0; c < pitch; c += WIDTH) {
        gather(memory, products + tile * pitch + c, productSize, row + 2 * tile * pitch + c, pitch);
      }
    }
  }

  /** G·g: five vectors to six. */
  private static void spreadFilter(float[] memory, int from, int to, int step) {
    FloatVector g0 = load(memory, from);
    FloatVector g1 = load(memory, from + step);
    FloatVector g2 = load(memory, from + 2 * step);
    FloatVector g3 = load(memory, from + 3 * step);
    FloatVector g4 = load(memory, from + 4 * step);
    FloatVector evenAtOne = g0.add(g2).add(g4);
    FloatVector oddAtOne = g1.add(g3);
    FloatVector evenAtTwo = g4.fma(all(16), g2.fma(all(4), g0));
    FloatVector oddAtTwo = g3.fma(all(8), g1.add(g1));
    g0.mul(all(0.25f)).intoArray(memory, to);
    evenAtOne.add(oddAtOne).mul(all(-1f / 6)).intoArray(memory, to + step);
    evenAtOne.sub(oddAtOne).mul(all(-1f / 6)).intoArray(memory, to + 2 * step);
    evenAtTwo.add(oddAtTwo).mul(all(1f / 24)).intoArray(memory, to + 3 * step);
    evenAtTwo.sub(oddAtTwo).mul(all(1f / 24)).intoArray(memory, to + 4 * step);
    g4.intoArray(memory, to + 5 * step);
  }

  /** Bᵀ·d: six vectors to six. */
  private static void spreadInput(float[] memory, int from, int fromStep, int to, int toStep) {
    FloatVector d0 = load(memory, from);
    FloatVector d1 = load(memory, from + fromStep);
    FloatVector d2 = load(memory, from + 2 * fromStep);
    FloatVector d3 = load(memory, from + 3 * fromStep);
    FloatVector d4 = load(memory, from + 4 * fromStep);
    FloatVector d5 = load(memory, from + 5 * fromStep);
    FloatVector evenAtOne = d2.fma(all(-4), d4);
    FloatVector oddAtOne = d1.fma(all(-4), d3);
    FloatVector evenAtTwo = d4.sub(d2);
    FloatVector oddAtTwo = d3.sub(d1);
    d0.fma(all(4), evenAtOne.sub(d2)).intoArray(memory, to);
    evenAtOne.add(oddAtOne).intoArray(memory, to + toStep);
    evenAtOne.sub(oddAtOne).intoArray(memory, to + 2 * toStep);
    oddAtTwo.fma(all(2), evenAtTwo).intoArray(memory, to + 3 * toStep);
    oddAtTwo.fma(all(-2), evenAtTwo).intoArray(memory, to + 4 * toStep);
    oddAtTwo.fma(all(-4), d5.sub(d3)).intoArray(memory, to + 5 * toStep);
  }

  /** Aᵀ·m: six vectors to two. */
  private static void gather(float[] memory, int from, int fromStep, int to, int toStep) {
    FloatVector m1 = load(memory, from + fromStep);
    FloatVector m2 = load(memory, from + 2 * fromStep);
    FloatVector m3 = load(memory, from + 3 * fromStep);
    FloatVector m4 = load(memory, from + 4 * fromStep);
    FloatVector m5 = load(memory, from + 5 * fromStep);
    load(memory, from).add(m1.add(m2)).add(m3.add(m4)).intoArray(memory, to);
    m3.sub(m4).fma(all(2), m1.sub(m2)).add(m5).intoArray(memory, to + toStep);
  }
}
