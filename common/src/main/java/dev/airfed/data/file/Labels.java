package dev.airfed.data.file;

import dev.airfed.input.BadInputException;
import dev.airfed.input.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The classes of a set, learnt from its training labels, which may be numbers or text. */
final class Labels {
  /** What a label column is usually called, the likeliest first. */
  static final List<String> USUAL_NAMES = List.of("label", "labels", "class", "target");

  private static final int MAX_CLASSES = 10_000;
  private static final int MAX_GROUPS = 1_000_000;
  private static final String ADVICE = "labels must be classes, and data.label says where they are";

  private final Categories classes;
  private final List<String> notes = new ArrayList<>();

  /** With {@code asWritten}, words may stand among numbers, and letter case counts. */
  Labels(Column column, DecimalMark mark, boolean asWritten) {
    if (!asWritten && column.holdsNumbers()) {
      column.forEach(
          (cell, row) -> {
            if (!Column.isEmpty(cell)) {
              column.number(cell, row, mark);
            }
          });
    }
    classes = new Categories(column, mark, asWritten, MAX_CLASSES, ADVICE);
    int count = names().size();
    if (count < 2 || (!asWritten && classes.rarelyRepeatIn(column))) {
      String found = count < 2 ? "all labels are the same" : "most labels occur only once";
      throw new BadInputException(column.place(0) + ": " + found + "; " + ADVICE);
    }
    classes.note(column).ifPresent(notes::add);
    noteLoneClasses(of(column, mark));
  }

  List<String> names() {
    return classes.names();
  }

  List<String> notes() {
    return notes;
  }

  String description() {
    return "the label, " + names().size() + " classes";
  }

  /** The class of each cell of a training or test column. */
  int[] of(Column column, DecimalMark mark) {
    int[] labels = classes.rank(column, mark);
    column.forEach(
        (cell, row) -> {
          if (labels[row] < 0) {
            throw new BadInputException(
                "%s: the label %s is unknown; the training data has %s"
                    .formatted(column.place(row), Quote.of(cell), Quote.list(names())));
          }
        });
    return labels;
  }

  /** The rank of each cell of a partition column, which labels a sample with its owner. */
  static int[] groups(Column column, DecimalMark mark, boolean asWritten) {
    int[] groups =
        new Categories(column, mark, asWritten, MAX_GROUPS, "choose another data.partition-column")
            .rank(column, mark);
    for (int row = 0; row < groups.length; row++) {
      if (groups[row] == Categories.EMPTY) {
        throw new BadInputException(
            column.place(row)
                + ": no value says who holds this sample (NA, null and ? count as empty)");
      }
    }
    return groups;
  }

  /** A class of one sample is often a misspelt label. */
  private void noteLoneClasses(int[] labels) {
    int[] counts = new int[names().size()];
    Arrays.stream(labels).forEach(label -> counts[label]++);
    List<String> lone = new ArrayList<>();
    for (int label = 0; label < counts.length; label++) {
      if (counts[label] == 1) {
        lone.add(names().get(label));
      }
    }
    if (!lone.isEmpty()) {
      notes.add("these labels occur only once: " + Quote.list(lone));
    }
  }
}
