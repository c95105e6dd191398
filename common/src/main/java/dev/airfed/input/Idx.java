package dev.airfed.input;

import dev.airfed.input.NdArray.Element;
import dev.airfed.input.NdArray.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;

/**
 * IDX, the format of MNIST: two zero bytes, a type code, the rank, a 32-bit length for each axis,
 * and then the elements, all big-endian.
 */
public final class Idx {
  private static final int MAX_RANK = 4;
  private static final Map<Byte, Element> TYPES =
      Map.of(
          (byte) 0x08, new Element(Kind.UNSIGNED, 1, ByteOrder.BIG_ENDIAN),
          (byte) 0x09, new Element(Kind.SIGNED, 1, ByteOrder.BIG_ENDIAN),
          (byte) 0x0b, new Element(Kind.SIGNED, 2, ByteOrder.BIG_ENDIAN),
          (byte) 0x0c, new Element(Kind.SIGNED, 4, ByteOrder.BIG_ENDIAN),
          (byte) 0x0d, new Element(Kind.FLOAT, 4, ByteOrder.BIG_ENDIAN),
          (byte) 0x0e, new Element(Kind.FLOAT, 8, ByteOrder.BIG_ENDIAN));

  private Idx() {}

  /** Whether a file that starts with these bytes is IDX. */
  public static boolean recognises(byte[] start) {
    return start.length >= 4
        && start[0] == 0
        && start[1] == 0
        && TYPES.containsKey(start[2])
        && start[3] >= 1
        && start[3] <= MAX_RANK;
  }

  /** Reads a file, gzipped or plain. */
  public static NdArray read(Path file) {
    return ByteSource.read(file, NdArray.MAX_BYTES, Idx::parse);
  }

  private static NdArray parse(ByteSource source) throws IOException {
    byte[] magic = source.header(4);
    Element type = TYPES.get(magic[2]);
    if (type == null || !recognises(magic)) {
      throw new BadInputException(source.place() + " is not an IDX file");
    }
    int[] shape = new int[magic[3]];
    ByteBuffer.wrap(source.header(4 * shape.length)).asIntBuffer().get(shape);
    return source.array(shape, type);
  }
}
