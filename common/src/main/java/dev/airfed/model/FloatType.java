package dev.airfed.model;

import dev.airfed.input.HalfFloat;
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
      case F16 -> HalfFloat.of(data.getShort());
      case BF16 -> Float.intBitsToFloat(data.getShort() << 16);
    };
  }
}
