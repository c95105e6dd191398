package dev.airfed.data.file;

import dev.airfed.input.BadInputException;
import dev.airfed.input.DelimitedText;
import dev.airfed.input.DelimitedText.Row;
import dev.airfed.input.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, and the line on which its data starts.
 *
 * <p>Titles are the lines before the first row that is as wide as the table. That row is the header
 * if it names the label, has more words above numbers than it has numbers, or has only words that
 * do not recur below, alone or beside a scale of numbers.
 */
final class Header {
  private final String place;
  private final List<String> names;
  private final int line;
  private final boolean present;
  private final Map<String, List<Integer>> byLooseName;

  private Header(String place, List<String> names, int line, boolean present) {
    this.place = place;
    this.names = names;
    this.line = line;
    this.present = present;
    byLooseName = columns().boxed().collect(Collectors.groupingBy(i -> loosely(nameOf(i))));
  }

  static Header of(DelimitedText text, Optional<String> label) {
    List<Row> head = text.head();
    if (text.width() < 2) {
      throw new BadInputException(
          text.place() + (head.isEmpty() ? " is empty" : " is not a table with several columns"));
    }
    // Separators that end every row make no column.
    int width = Math.min(text.width(), head.stream().mapToInt(Row::reach).max().orElse(0));
    int first = 0;
    while (first + 1 < head.size()
        && (isTitle(text.uncommented(head.get(first)), width)
            || isRemark(text, head.get(first), head.get(first + 1), width))) {
      first++;
    }
    Row row = text.uncommented(head.get(first));
    if (first > 0 && lacksCorner(head.get(first - 1), head.subList(first, head.size()))) {
      Row above = head.get(first - 1);
      List<String> names = Stream.concat(Stream.of(""), above.cells().stream()).toList();
      return new Header(text.place(), names, above.line(), true);
    }
    if (isHeader(row, head.subList(first + 1, head.size()), label)) {
      List<String> names = new ArrayList<>(row.cells().subList(0, row.reach()));
      // NumPy writes its header as a comment.
      names.set(0, names.get(0).replaceFirst("^# +", ""));
      return new Header(text.place(), names, row.line(), true);
    }
    // Above bare data, a short row with several cells is a header or a row that has lost some.
    for (Row above : head.subList(0, first)) {
      if (above.filled() > 1 && !above.opensWithHash()) {
        text.requireWidth(above, width, row.line());
      }
    }
    return new Header(text.place(), Collections.nCopies(width, ""), row.line(), false);
  }

  private static boolean isTitle(Row row, int width) {
    // A spreadsheet pads a title with empty cells.
    boolean padded = row.reach() <= width / 2 && !DecimalMark.isNumber(row.cells().get(0));
    return row.cells().size() < width || row.filled() == 1 || padded;
  }

  /** Among spaces, a comment is the header only if it fits and no other follows. */
  private static boolean isRemark(DelimitedText text, Row row, Row next, int width) {
    return text.separator() == ' '
        && row.opensWithHash()
        && (text.uncommented(row).reach() != width
            || next.cells().stream().noneMatch(DecimalMark::isNumber));
  }

  /** R numbers its rows from 1, and by default writes no heading for those numbers. */
  private static boolean lacksCorner(Row above, List<Row> rows) {
    return above.filled() == above.cells().size()
        && above.filled() == rows.get(0).reach() - 1
        && above.filled() > 1
        && !above.opensWithHash()
        && above.cells().stream().noneMatch(DecimalMark::isNumber)
        && rows.size() > 2
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cells().get(0).equals(Integer.toString(i + 1)));
  }

  private static boolean isHeader(Row row, List<Row> below, Optional<String> label) {
    List<String> labelNames = label.map(Column::fold).map(List::of).orElse(Labels.USUAL_NAMES);
    int numbers = 0;
    int wordsOverNumbers = 0;
    int counting = 0;
    int recurring = 0;
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cells().get(i);
      if (DecimalMark.isNumber(cell)) {
        numbers++;
        counting += cell.equals(Integer.toString(counting)) ? 1 : 0;
      } else if (labelNames.contains(Column.fold(cell))) {
        return true;
      } else if (!Column.isEmpty(cell)) {
        List<String> column = cellsAt(i, below);
        wordsOverNumbers += column.stream().anyMatch(DecimalMark::isNumber) ? 1 : 0;
        recurring += column.contains(cell) ? 1 : 0;
      }
    }
    // Pandas calls unnamed columns 0, 1, 2 and so on.
    boolean numbered = counting == numbers && counting >= Math.max(3, row.filled() - 1);
    boolean scale = numbers < row.filled() && recurring == 0 && riseEvenly(row);
    return numbered
        || scale
        || wordsOverNumbers > numbers
        || (numbers == 0 && 2 * recurring < row.filled());
  }

  /** Whether a row's whole numbers are a scale, as the wavelengths that head a spectrum are. */
  private static boolean riseEvenly(Row row) {
    long[] marks =
        row.cells().stream()
            .filter(cell -> cell.matches("\\d{1,18}"))
            .mapToLong(Long::parseLong)
            .toArray();
    return marks.length > 3
        && marks.length >= row.filled() - 2
        && marks[1] > marks[0]
        && IntStream.range(2, marks.length)
            .allMatch(i -> marks[i] - marks[i - 1] == marks[1] - marks[0]);
  }

  private static List<String> cellsAt(int column, List<Row> rows) {
    return rows.stream()
        .map(Row::cells)
        .filter(cells -> column < cells.size())
        .map(cells -> cells.get(column))
        .toList();
  }

  String place() {
    return place;
  }

  /** The names as written: empty for a column that has none, as in a table without a header. */
  List<String> names() {
    return names;
  }

  /** The line of the header or, without one, of the first row. */
  int line() {
    return line;
  }

  boolean present() {
    return present;
  }

  int firstDataLine() {
    return present ? line + 1 : line;
  }

  /** A column's name for people. */
  String nameOf(int column) {
    return names.get(column).isEmpty() ? "column " + (column + 1) : Column.tidy(names.get(column));
  }

  /** The column of a name: exact, else in any letter case and spacing. */
  Optional<Integer> named(String name) {
    List<Integer> alike = byLooseName.getOrDefault(loosely(name), List.of());
    List<Integer> exact = alike.stream().filter(i -> names.get(i).equals(name)).toList();
    List<Integer> found = exact.isEmpty() ? alike : exact;
    if (found.size() > 1) {
      throw new BadInputException(
          "%s, row %s: columns %s and %s are both called %s"
              .formatted(place, line, found.get(0) + 1, found.get(1) + 1, Quote.of(name)));
    }
    return found.stream().findFirst();
  }

  /** The column that a setting gives by its name, or by its number from 1. */
  int require(String name, String wantedBy) {
    return named(name)
        .or(() -> columns().filter(i -> name.equals(Integer.toString(i + 1))).boxed().findFirst())
        .orElseThrow(() -> noColumn(name, wantedBy));
  }

  /** This table's column for one of the training table: by name, or by place without names. */
  int counterpart(Header training, int column) {
    boolean sameWidth = names.size() == training.names.size();
    String name = training.names.get(column);
    if (present && training.present && !name.isEmpty()) {
      boolean inPlace = sameWidth && loosely(names.get(column)).equals(loosely(name));
      return inPlace ? column : named(name).orElseThrow(() -> noColumn(name, training.place));
    }
    if (!sameWidth) {
      throw new BadInputException(
          "%s has %s columns, but %s has %s"
              .formatted(place, names.size(), training.place, training.names.size()));
    }
    return column;
  }

  private BadInputException noColumn(String name, String wantedBy) {
    return new BadInputException(
        "%s, row %s: there is no column %s, which %s names; the columns are %s"
            .formatted(
                place,
                line,
                Quote.of(name),
                wantedBy,
                Quote.list(columns().mapToObj(this::nameOf).toList())));
  }

  IntStream columns() {
    return IntStream.range(0, names.size());
  }

  private static String loosely(String name) {
    return Column.fold(name).replace('_', ' ').replace('-', ' ').strip();
  }
}
