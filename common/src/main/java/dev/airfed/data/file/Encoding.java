package dev.airfed.data.file;

import dev.airfed.input.BadInputException;
import dev.airfed.input.Quote;
import java.util.List;
import java.util.Optional;

/** How one column of a table becomes features. It is learnt from the training file. */
sealed interface Encoding {
  int MAX_CATEGORIES = 1_000;

  List<String> featureNames();

  String description();

  Optional<String> note();

  /**
   * Writes row r's features from {@code into[offset + r * stride]} on. Returns how many cells had a
   * value that the training file does not.
   */
  int write(Column column, DecimalMark mark, float[] into, int offset, int stride);

  static Encoding of(Column column, DecimalMark mark, boolean listedAsCategorical) {
    if (column.holdsNumbers() && !listedAsCategorical) {
      return new AsNumber(column.name());
    }
    String advice = "list it in data.ignore-columns";
    Categories categories =
        new Categories(column, mark, listedAsCategorical, MAX_CATEGORIES, advice);
    if (!listedAsCategorical && categories.rarelyRepeatIn(column)) {
      throw new BadInputException(
          ("%s: the column holds text that seldom repeats, such as %s; %s, or in"
                  + " data.categorical-columns if these are categories")
              .formatted(column.place(0), Quote.of(categories.names().get(0)), advice));
    }
    Optional<String> mixed =
        Optional.of(
                Quote.of(column.name())
                    + " has numbers among more words, so all are categories; leave a cell empty if it has no value")
            .filter(note -> !listedAsCategorical && 10L * column.numbers() > column.filled());
    return new OneHot(column.name(), categories, mixed.or(() -> categories.note(column)));
  }

  /** One feature. An empty cell is NaN. */
  record AsNumber(String name) implements Encoding {
    @Override
    public List<String> featureNames() {
      return List.of(name);
    }

    @Override
    public String description() {
      return "a number";
    }

    @Override
    public Optional<String> note() {
      return Optional.empty();
    }

    @Override
    public int write(Column column, DecimalMark mark, float[] into, int offset, int stride) {
      column.forEach(
          (cell, row) -> {
            float value =
                Column.isEmpty(cell)
                    ? Float.NaN
                    : (float) Double.parseDouble(column.number(cell, row, mark));
            if (Float.isInfinite(value)) {
              throw new BadInputException(
                  column.place(row) + ": " + Quote.of(cell) + " is too large for a 32-bit float");
            }
            into[offset + row * stride] = value;
          });
      return 0;
    }
  }

  /** A feature for each category, of which a cell sets one to 1; an empty cell sets none. */
  record OneHot(String name, Categories categories, Optional<String> note) implements Encoding {
    @Override
    public List<String> featureNames() {
      return categories.names().stream().map(category -> name + "=" + category).toList();
    }

    @Override
    public String description() {
      return categories.names().size() + " categories: " + Quote.list(categories.names());
    }

    @Override
    public int write(Column column, DecimalMark mark, float[] into, int offset, int stride) {
      int[] ranks = categories.rank(column, mark);
      int unknown = 0;
      for (int row = 0; row < ranks.length; row++) {
        if (ranks[row] >= 0) {
          into[offset + row * stride + ranks[row]] = 1;
        }
        unknown += ranks[row] == Categories.UNKNOWN ? 1 : 0;
      }
      return unknown;
    }
  }
}
