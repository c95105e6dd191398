package dev.airfed.engine.vector;

/** A way to compute a convolution's sums, a band of rows at a time so that they stay in cache. */
interface Correlation {
  /** Takes note of the current weights. */
  void prepare(float[] memory);

  /** Computes the band whose first window begins at {@code source} in the input plane. */
  void correlate(float[] memory, int source);

  /**
   * Where the sums go, channels last. Its rows have room for whole tiles.
   *
   * @param width the pixels wanted in a row
   * @param pitch the floats from one pixel to the next
   */
  record Band(int start, int height, int width, int pitch, int rowPitch) {
    static Band reserve(Arena arena, int height, int width, int filters) {
      int pitch = Lanes.roundUp(filters, Math.max(Lanes.LINE, DenseProduct.PANEL));
      int rowPitch = Math.multiplyExact(Lanes.roundUp(width, DenseProduct.ROWS), pitch);
      return new Band(arena.reserve((long) height * rowPitch), height, width, pitch, rowPitch);
    }
  }
}
