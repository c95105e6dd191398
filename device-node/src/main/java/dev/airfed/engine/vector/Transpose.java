package dev.airfed.engine.vector;

/** Copies a matrix with its rows and columns exchanged. */
final class Transpose {
  /** The columns copied together, so that the lines being written stay in cache. */
  private static final int STRIP = 128;

  private Transpose() {}

  /** to[toAt + c·toPitch + r] = from[fromAt + r·fromPitch + c], for each row r and column c. */
  static void copy(
      float[] from,
      int fromAt,
      int fromPitch,
      float[] to,
      int toAt,
      int toPitch,
      int rows,
      int columns) {
    for (int c = 0; c < columns; c += STRIP) {
      copyStrip(
          from,
          fromAt + c,
          fromPitch,
          to,
          toAt + c * toPitch,
          toPitch,
          rows,
          Math.min(STRIP, columns - c));
    }
  }

  private static void copyStrip(
      float[] from,
      int fromAt,
      int fromPitch,
      float[] to,
      int toAt,
      int toPitch,
      int rows,
      int columns) {
    int r = 0;
    for (; r + 4 <= rows; r += 4) {
      int source = fromAt + r * fromPitch;
      for (int c = 0, target = toAt + r; c < columns; c++, target += toPitch) {
        to[target] = from[source + c];
        to[target + 1] = from[source + fromPitch + c];
        to[target + 2] = from[source + 2 * fromPitch + c];
        to[target + 3] = from[source + 3 * fromPitch + c];
      }
    }
    for (; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        to[toAt + c * toPitch + r] = from[fromAt + r * fromPitch + c];
      }
    }
  }
}
