package dev.airfed.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Reads text however an editor or a spreadsheet saved it.
 *
 * <p>A byte-order mark decides the encoding. Without one, zero bytes at every second place mean
 * UTF-16, since separators, digits and line ends are ASCII in any language. What is left is UTF-8
 * if it is valid as such, which accented text in a one-byte code page almost never is, and
 * Windows-1252 otherwise.
 */
public final class TextFile {
  private static final int SAMPLE_BYTES = 4096;
  private static final char MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 0x1a;

  /** UTF-32LE stands before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private TextFile() {}

  /** The text of a file, without a byte-order mark, and with every line ending in {@code \n}. */
  public static String read(Path file, long maxBytes) {
    return decode(InputFile.read(file, maxBytes), file.toString());
  }

  /** As {@link #read}, for bytes that came from the named place. */
  public static String decode(byte[] bytes, String place) {
    Optional<Charset> known = marked(bytes).or(() -> unmarkedUtf16(bytes));
    Optional<String> strict = decodeStrictly(bytes, known.orElse(UTF_8));
    if (strict.isEmpty() && known.isPresent()) {
      throw new BadInputException(
          place + " starts as " + known.get() + " text but is damaged, cut short or binary");
    }
    String text = trimMarks(strict.orElseGet(() -> decodeMixed(bytes)));
    for (int i = 0; i < text.length(); i++) {
      // No text has the control characters below the bell; nearly every binary file does.
      if (text.charAt(i) < 7) {
        throw new BadInputException(place + " is a binary file, not text");
      }
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> marked(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = String.valueOf(MARK).getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= sample / 16 || most < 8 * Math.min(zeros[0], zeros[1])) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    // The lenient decoder is faster and needs half the memory; it marks what it could not read.
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return Optional.of(text);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Text in a code page, or UTF-8 into which a few bytes of one were pasted. */
  private static String decodeMixed(byte[] bytes) {
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    String asCodePage = new String(bytes, Charset.forName("windows-1252"));
    int strays = 0;
    while (utf8.decode(in, out, true).isError()) {
      out.put(asCodePage.charAt(in.position()));
      in.get();
      strays++;
    }
    int continuations = bytes.length - out.position();
    return continuations >= strays ? out.flip().toString() : asCodePage;
  }

  private static String trimMarks(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == MARK) {
      from++;
    }
    while (from < to && text.charAt(to - 1) == DOS_END_OF_FILE) {
      to--;
    }
    return text.substring(from, to);
  }
}
