package dev.airfed.channel.file;

import dev.airfed.input.BadInputException;
import dev.airfed.input.DelimitedText;
import dev.airfed.input.DelimitedText.Row;
import dev.airfed.input.Quote;
import dev.airfed.radio.Complex;
import dev.airfed.radio.ComplexVector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One draw as text: a row a device, a cell an antenna. Titles and a header may stand above it, and
 * a first column may name the devices if its heading says so or is empty, as that of pandas is.
 */
final class CsvChannels implements ChannelFormat {
  private static final Pattern NAMES_DEVICES =
      Pattern.compile("(?i)(# *)?|(# *)?(device|user|client|ue|id|index|name|k)s?([ _-]?id)?");
  private static final Pattern NAMES_A_PART =
      Pattern.compile("(?i)(?<![a-z])(im|imag|imaginary|phase)(?![a-z])");

  @Override
  public boolean recognises(byte[] start) {
    return true;
  }

  @Override
  public List<List<ComplexVector>> read(Path file) {
    DelimitedText text = DelimitedText.read(file);
    List<Row> head = text.head();
    int first = 0;
    while (first < head.size() && isHeading(head, first, text.width())) {
      first++;
    }
    if (head.isEmpty()) {
      throw noChannels(file);
    }
    // If no row is data, the first is read as such, and the message says what is wrong with it.
    first %= head.size();
    Row model = head.get(first);
    Optional<Row> header =
        head.subList(Math.max(0, first - 1), first).stream()
            .filter(row -> row.reach() == model.reach() && row.reach() > 1)
            .findFirst();
    header.ifPresent(row -> refuseSplitParts(row, file));
    boolean named =
        header.filter(row -> NAMES_DEVICES.matcher(row.cells().get(0)).matches()).isPresent();
    int from = named ? 1 : 0;
    List<ComplexVector> channels = new ArrayList<>();
    text.forEachFrom(
        model.line(),
        row -> {
          text.requireWidth(row, model.reach(), model.line());
          Extent soFar = new Extent(text.place(), 1, channels.size() + 1, model.reach() - from);
          channels.add(ComplexVector.generate(soFar.antennas(), n -> entry(row, from + n, file)));
        });
    if (channels.isEmpty()) {
      throw noChannels(file);
    }
    return List.of(List.copyOf(channels));
  }

  private static BadInputException noChannels(Path file) {
    return new BadInputException(file + " holds no channels: it is empty, or has only comments");
  }

  /** Whether a row above the data is a title, a comment or a header. */
  private static boolean isHeading(List<Row> head, int index, int width) {
    Row row = head.get(index);
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = filled.stream().filter(cell -> ComplexText.parse(cell).isPresent()).count();
    boolean opensWithWord = ComplexText.parse(filled.get(0)).isEmpty();
    if (numbers == 0 || row.opensWithHash()) {
      return true;
    }
    if (opensWithWord && row.reach() != width) {
      return !isComplex(row);
    }
    return index + 1 < head.size() && isNumbering(row, filled, head.get(index + 1));
  }

  /** Pandas heads the columns 0, 1, 2 and so on; the row below shows that these are no channel. */
  private static boolean isNumbering(Row row, List<String> filled, Row below) {
    String cells = String.join(" ", below.cells());
    return IntStream.range(0, filled.size())
            .allMatch(i -> filled.get(i).equals(Integer.toString(i)))
        && (row.cells().get(0).isEmpty()
            || cells.startsWith("(")
            || (filled.size() > 2 && !cells.matches("[-\\d ]*")));
  }

  private static boolean isComplex(Row row) {
    return row.cells().stream()
        .anyMatch(cell -> ComplexText.parse(cell).filter(entry -> entry.im() != 0).isPresent());
  }

  private static void refuseSplitParts(Row header, Path file) {
    for (int i = 0; i < header.cells().size(); i++) {
      if (NAMES_A_PART.matcher(header.cells().get(i)).find()) {
        throw new BadInputException(
            "%s, row %s, column %s: %s heads a part of a number; write each entry in one cell, as 1+2i"
                .formatted(file, header.line(), i + 1, Quote.of(header.cells().get(i))));
      }
    }
  }

  private static Complex entry(Row row, int column, Path file) {
    String cell = row.cells().get(column);
    Optional<Complex> entry = ComplexText.parse(cell);
    if (entry.isPresent()
        && Double.isFinite(entry.get().re())
        && Double.isFinite(entry.get().im())) {
      return Extent.withoutSignedZeros(entry.get());
    }
    String fault =
        entry.map(Extent::fault).orElse(cell.isEmpty() ? "empty" : "not a number such as 1+2i");
    throw new BadInputException(
        "%s, row %s, column %s: %s is %s"
            .formatted(file, row.line(), column + 1, Quote.of(cell), fault));
  }
}
