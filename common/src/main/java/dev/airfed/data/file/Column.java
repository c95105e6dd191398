package dev.airfed.data.file;

import dev.airfed.input.BadInputException;
import dev.airfed.input.Quote;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/** The cells of one column. They are kept as one run of text, which takes what the file does. */
final class Column {
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Set<String> NO_VALUE =
      Set.of("", "?", "na", "n/a", "#n/a", "<na>", "nan", "null");
  private static final String END = "\0";

  private final String name;
  private final IntFunction<String> place;
  private final StringBuilder cells = new StringBuilder();
  private int size;
  private int numbers;
  private int words;

  /** The function gives a row's place for messages, with the file and the column. */
  Column(String name, IntFunction<String> place) {
    this.name = name;
    this.place = place;
  }

  /** Whether a cell is empty or has one of the usual signs for no value. */
  static boolean isEmpty(String cell) {
    return cell.length() <= 4 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Text with one form of each letter, accent and space. */
  static String tidy(String text) {
    return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ");
  }

  /** Text as it is compared when letter case is not to matter. */
  static String fold(String text) {
    return tidy(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  void add(String cell) {
    cells.append(cell.replace(END, " ")).append(END);
    size++;
    if (DecimalMark.isNumber(cell)) {
      numbers++;
    } else if (!isEmpty(cell)) {
      words++;
    }
  }

  String name() {
    return name;
  }

  int size() {
    return size;
  }

  /** How many cells are not empty. */
  int filled() {
    return numbers + words;
  }

  /** Whether at least half of the filled cells are numbers, so that a word is a slip. */
  boolean holdsNumbers() {
    return numbers >= words;
  }

  int numbers() {
    return numbers;
  }

  String place(int row) {
    return place.apply(row);
  }

  void forEach(ObjIntConsumer<String> reader) {
    int from = 0;
    for (int row = 0; row < size; row++) {
      int to = cells.indexOf(END, from);
      reader.accept(cells.substring(from, to), row);
      from = to + 1;
    }
  }

  /** The number in a cell of this column, as Java writes it. */
  String number(String cell, int row, DecimalMark mark) {
    String plain = mark.plain(cell);
    if (plain == null) {
      String why =
          DecimalMark.isNumber(cell)
              ? " does not fit the rest of the file, which has a decimal " + fold(mark.name())
              : " is not a number, as the rest of the column is; correct it, or list the column in"
                  + " data.categorical-columns";
      throw new BadInputException(place(row) + ": " + Quote.of(cell) + why);
    }
    return plain;
  }
}
