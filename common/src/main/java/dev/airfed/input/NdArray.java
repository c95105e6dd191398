package dev.airfed.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * An array from a binary file. Elements stay in the file's own type, so that a pixel takes one
 * byte, and are indexed flat with the last axis running fastest.
 */
public final class NdArray {
  /** The most that one array may hold. */
  public static final int MAX_BYTES = 1 << 30;

  /** What an element means. */
  public enum Kind {
    UNSIGNED,
    SIGNED,
    FLOAT,
    COMPLEX,
    UTF8,
    UTF32
  }

  /** How an element is stored. */
  public record Element(Kind kind, int bytes, ByteOrder order) {}

  private final String place;
  private final int[] shape;
  private final Element type;
  private final byte[] bytes;
  private final ByteBuffer content;

  NdArray(String place, int[] shape, Element type, byte[] bytes) {
    this.place = place;
    this.shape = shape;
    this.type = type;
    this.bytes = bytes;
    this.content = ByteBuffer.wrap(bytes).order(type.order());
  }

  /** Where the array came from, for messages. */
  public String place() {
    return place;
  }

  public Element type() {
    return type;
  }

  /** The elements as stored. This is no copy. */
  public byte[] bytes() {
    return bytes;
  }

  public int length(int axis) {
    return shape[axis];
  }

  public int rank() {
    return shape.length;
  }

  public int size() {
    return content.capacity() / type.bytes();
  }

  public boolean isText() {
    return type.kind() == Kind.UTF8 || type.kind() == Kind.UTF32;
  }

  /** An element's value, or its real part. */
  public double real(int index) {
    int at = index * type.bytes();
    return switch (type.kind()) {
      case UNSIGNED -> unsigned(at);
      case SIGNED -> (double) signed(at);
      case FLOAT -> floating(at, type.bytes());
      case COMPLEX -> floating(at, type.bytes() / 2);
      case UTF8, UTF32 -> throw new BadInputException(place + " holds text, not numbers");
    };
  }

  public double imaginary(int index) {
    int half = type.bytes() / 2;
    return type.kind() == Kind.COMPLEX ? floating(index * type.bytes() + half, half) : 0;
  }

  /** An element as text: a string without its padding, or a number with all its digits. */
  public String text(int index) {
    if (type.kind() == Kind.SIGNED) {
      return Long.toString(signed(index * type.bytes()));
    }
    if (!isText()) {
      return Double.toString(real(index));
    }
    Charset charset =
        type.kind() == Kind.UTF8
            ? StandardCharsets.UTF_8
            : Charset.forName(type.order().equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
    return new String(bytes, index * type.bytes(), type.bytes(), charset).trim();
  }

  public String shapeText() {
    return shapeText(shape);
  }

  static String shapeText(int[] shape) {
    return Arrays.stream(shape)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private long signed(int at) {
    return switch (type.bytes()) {
      case 1 -> content.get(at);
      case 2 -> content.getShort(at);
      case 4 -> content.getInt(at);
      default -> content.getLong(at);
    };
  }

  private double unsigned(int at) {
    double value = (double) signed(at);
    return value < 0 ? value + Math.scalb(1.0, 8 * type.bytes()) : value;
  }

  private double floating(int at, int width) {
    return switch (width) {
      case 2 -> HalfFloat.of(content.getShort(at));
      case 4 -> content.getFloat(at);
      default -> content.getDouble(at);
    };
  }
}
