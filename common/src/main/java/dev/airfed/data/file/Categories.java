package dev.airfed.data.file;

import dev.airfed.input.BadInputException;
import dev.airfed.input.Quote;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The different values of a column, ranked: numbers by size, then text by letter. Numbers that are
 * equal are one value however they are written, and so are words that differ only in letter case.
 * The ranks therefore depend neither on the order of the rows nor on how the file was saved.
 */
final class Categories {
  /** The rank of an empty cell. */
  static final int EMPTY = -1;

  /** The rank of a value that the training file does not have. */
  static final int UNKNOWN = -2;

  private static final Comparator<Value> ORDER =
      Comparator.comparing(
              Value::number, Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
          .thenComparing(value -> Column.fold(value.key()))
          .thenComparing(Value::key);

  private record Value(String key, String name, @Nullable BigDecimal number) {}

  private final boolean keepsCase;
  private final Map<String, Integer> ranks = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private @Nullable String merged;

  /**
   * Learns the values of a training column.
   *
   * @param keepsCase whether words that differ in letter case stay apart; single letters always do
   * @param advice what to do about a column with more than {@code limit} values
   */
  Categories(Column column, DecimalMark mark, boolean keepsCase, int limit, String advice) {
    this.keepsCase = keepsCase;
    Map<String, Value> ofCell = new HashMap<>();
    Map<String, Value> values = new HashMap<>();
    column.forEach(
        (cell, row) -> {
          if (Column.isEmpty(cell)) {
            return;
          }
          Value value = ofCell.computeIfAbsent(cell, text -> valueOf(text, mark));
          Value first = values.putIfAbsent(value.key(), value);
          if (merged == null && first != null && !first.name().equals(value.name())) {
            merged = Quote.of(first.name()) + " and " + Quote.of(value.name());
          }
          if (values.size() > limit) {
            throw new BadInputException(
                "%s: the column has more different values than the limit of %s; %s"
                    .formatted(column.place(row), limit, advice));
          }
        });
    for (Value value : values.values().stream().sorted(ORDER).toList()) {
      ranks.put(value.key(), names.size());
      names.add(value.name());
    }
  }

  List<String> names() {
    return names;
  }

  /** Whether so few values repeat that they are more likely ids, dates or measurements. */
  boolean rarelyRepeatIn(Column column) {
    return names.size() > 20 && 2L * names.size() > column.filled();
  }

  /** A note for the user, if any spellings were taken as one. */
  Optional<String> note(Column column) {
    return Optional.ofNullable(merged)
        .map(
            pair ->
                "in %s, values that differ only in letter case, such as %s, count as one"
                    .formatted(Quote.of(column.name()), pair));
  }

  /** The rank of each cell, or {@link #EMPTY} or {@link #UNKNOWN}. */
  int[] rank(Column column, DecimalMark mark) {
    int[] ranked = new int[column.size()];
    Map<String, Integer> ofCell = new HashMap<>();
    column.forEach((cell, row) -> ranked[row] = ofCell.computeIfAbsent(cell, c -> rank(c, mark)));
    return ranked;
  }

  private int rank(String cell, DecimalMark mark) {
    return Column.isEmpty(cell) ? EMPTY : ranks.getOrDefault(valueOf(cell, mark).key(), UNKNOWN);
  }

  private Value valueOf(String cell, DecimalMark mark) {
    String plain = mark.plain(cell);
    if (plain != null) {
      BigDecimal number = new BigDecimal(plain).stripTrailingZeros();
      return new Value("#" + number.toPlainString(), number.toPlainString(), number);
    }
    String name = Column.tidy(cell);
    return new Value(
        "'" + (keepsCase || name.length() == 1 ? name : Column.fold(name)), name, null);
  }
}
