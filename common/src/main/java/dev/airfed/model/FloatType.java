package dev.airfed.model;

import java.nio.ByteBuffer;

/** The floating-point types of a safetensors file, under the names that it gives them. */
enum FloatType {
  F64(8),
  F32(4),
  F16(2),
  BF16(2);

  final int bytes;

  FloatType(int bytes) {
    this.bytes = bytes;
  }

  float next(ByteBuffer data) {
    return switch (this) {
      case F64 -> (float) data.getDouble();
      case F32 -> data.getFloat();
      case F16 -> half(data.getShort());
      case BF16 -> Float.intBitsToFloat(data.getShort() << 16);
    };
  }

  private static float half(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    float magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((float) fraction, -24);
          case 0x1f -> fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
          default -> Math.scalb((float) (0x400 | fraction), exponent - 25);
        };
    return bits < 0 ? -magnitude : magnitude;
  }
}
