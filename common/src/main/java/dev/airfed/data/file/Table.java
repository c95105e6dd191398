package dev.airfed.data.file;

import dev.airfed.data.raw.Numbers;
import dev.airfed.input.BadInputException;
import dev.airfed.input.DelimitedText;
import dev.airfed.input.DelimitedText.Row;
import dev.airfed.input.Quote;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The labelled rows of one file, column by column, still as text. */
final class Table {
  private static final int MAX_COLUMNS = 100_000;

  private final Header header;
  private final char separator;
  private final int label;
  private final List<Column> columns = new ArrayList<>();
  private int[] lines = new int[64];
  private int size;
  private int unlabelled;

  /** The label's name, if it is known, helps to tell the header from data. */
  Table(Path file, Optional<String> labelName, ToIntFunction<Header> labelColumn) {
    DelimitedText text = DelimitedText.read(file);
    separator = text.separator();
    header = Header.of(text, labelName);
    int width = header.names().size();
    if (width > MAX_COLUMNS) {
      throw new BadInputException(file + " has more columns than the limit of " + MAX_COLUMNS);
    }
    label = labelColumn.applyAsInt(header);
    header.columns().forEach(i -> columns.add(new Column(header.nameOf(i), row -> place(row, i))));
    text.forEachFrom(
        header.firstDataLine(),
        row -> {
          text.requireWidth(row, width, header.line());
          add(row);
        });
    if (size == 0) {
      throw new BadInputException(
          file + " has no row with a label in " + Quote.of(header.nameOf(label)));
    }
  }

  private void add(Row row) {
    if (Column.isEmpty(row.cells().get(label))) {
      unlabelled++;
      return;
    }
    if ((size + 1L) * columns.size() > Numbers.MAX_VALUES) {
      throw new BadInputException(
          header.place() + " has more cells than the limit of " + Numbers.MAX_VALUES);
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
    }
    lines[size++] = row.line();
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).add(row.cells().get(i));
    }
  }

  private String place(int row, int column) {
    String name = header.names().get(column);
    return "%s, row %s, column %s%s"
        .formatted(
            header.place(), lines[row], column + 1, name.isEmpty() ? "" : " " + Quote.of(name));
  }

  Header header() {
    return header;
  }

  int size() {
    return size;
  }

  int label() {
    return label;
  }

  /** How many rows were left out for want of a label. */
  int unlabelled() {
    return unlabelled;
  }

  Column column(int index) {
    return columns.get(index);
  }

  /** The decimal mark of those among these columns that hold numbers. */
  DecimalMark mark(List<Column> used, Optional<DecimalMark> expected) {
    DecimalMark usual = separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    return DecimalMark.of(
        used.stream().filter(Column::holdsNumbers).toList(), expected.orElse(usual));
  }
}
