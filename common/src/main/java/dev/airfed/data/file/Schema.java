package dev.airfed.data.file;

import dev.airfed.data.raw.Numbers;
import dev.airfed.data.raw.RawSamples;
import dev.airfed.input.BadInputException;
import dev.airfed.input.Quote;
import dev.airfed.model.Shape;
import dev.airfed.scenario.DataSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part that each column of the training table plays, which a test table then follows. */
final class Schema {
  private final Table train;
  private final Optional<Integer> group;
  private final Set<Integer> categorical;
  private final DecimalMark mark;
  private final Labels labels;
  private final Map<Integer, String> leftOut = new HashMap<>();
  private final Map<Integer, Encoding> features = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();

  Schema(Table train, DataSettings settings) {
    this.train = train;
    Header header = train.header();
    group = settings.partitionColumn().map(name -> header.require(name, "data.partition-column"));
    categorical = columns(settings.categoricalColumns(), "data.categorical-columns");
    columns(settings.ignoreColumns(), "data.ignore-columns")
        .forEach(i -> leftOut.put(i, "ignored"));
    if (leftOut.containsKey(train.label())) {
      throw new BadInputException(
          "data.ignore-columns lists %s, which is the label of %s: name another in data.label"
              .formatted(Quote.of(header.nameOf(train.label())), header.place()));
    }
    group.ifPresent(i -> leftOut.put(i, "says which device holds the row"));
    noteGuesses(settings);
    List<Integer> used = header.columns().filter(this::isFeature).boxed().toList();
    mark = train.mark(withLabel(used.stream()).map(train::column).toList(), Optional.empty());
    labels = new Labels(train.column(train.label()), mark, categorical.contains(train.label()));
    notes.addAll(labels.notes());
    for (int i : used) {
      Encoding encoding = Encoding.of(train.column(i), mark, categorical.contains(i));
      encoding.note().ifPresent(notes::add);
      features.put(i, encoding);
    }
    if (features.isEmpty()) {
      throw new BadInputException(header.place() + " has no column to learn from but its label");
    }
  }

  private Set<Integer> columns(List<String> names, String key) {
    return names.stream()
        .map(name -> train.header().require(name, key))
        .collect(Collectors.toSet());
  }

  private boolean isFeature(int column) {
    return column != train.label() && !leftOut.containsKey(column);
  }

  private Stream<Integer> withLabel(Stream<Integer> columns) {
    return Stream.concat(columns, Stream.of(train.label()));
  }

  private void noteGuesses(DataSettings settings) {
    Header header = train.header();
    if (!header.present()) {
      notes.add("the table has no header, so its columns go by their numbers");
    }
    if (settings.label().isEmpty()) {
      notes.add("the label is taken from " + Quote.of(header.nameOf(train.label())));
    }
    // Pandas and R write row numbers so; in a file sorted by label they would give it away.
    if (header.present() && header.names().get(0).matches("|Unnamed: 0") && isFeature(0)) {
      leftOut.put(0, "ignored, as row names");
      notes.add("the first column has no name and is left out");
    }
    for (int i = 0; i < header.names().size(); i++) {
      if (isFeature(i) && train.column(i).filled() == 0) {
        leftOut.put(i, "ignored, as it is empty");
        notes.add(Quote.of(header.nameOf(i)) + " is empty and is left out");
      } else if (isFeature(i) && header.nameOf(i).matches("(?i)id|index|unnamed: 0")) {
        notes.add(
            Quote.of(header.nameOf(i))
                + " is used as a feature; if it only numbers the rows, list it in data.ignore-columns");
      }
    }
  }

  RawSamples trainSamples() {
    int[] groups =
        group
            .map(i -> Labels.groups(train.column(i), mark, categorical.contains(i)))
            .orElse(new int[0]);
    return samples(train, train::column, mark, groups);
  }

  RawSamples testSamples(Path file) {
    Header known = train.header();
    Optional<String> labelName = Optional.of(known.nameOf(train.label()));
    Table test = new Table(file, labelName, header -> header.counterpart(known, train.label()));
    IntFunction<Column> columns = i -> test.column(test.header().counterpart(known, i));
    List<Column> used = withLabel(features.keySet().stream()).map(columns::apply).toList();
    return samples(test, columns, test.mark(used, Optional.of(mark)), new int[0]);
  }

  private RawSamples samples(
      Table table, IntFunction<Column> columns, DecimalMark mark, int[] groups) {
    String place = table.header().place();
    long width = features.values().stream().mapToLong(each -> each.featureNames().size()).sum();
    if (width * table.size() > Numbers.MAX_VALUES) {
      throw new BadInputException(
          "%s has %s rows of %s features, counting each category, which is over the limit of %s values"
              .formatted(place, table.size(), width, Numbers.MAX_VALUES));
    }
    float[] values = new float[(int) width * table.size()];
    int offset = 0;
    int empty = 0;
    int unknown = 0;
    for (Map.Entry<Integer, Encoding> feature : features.entrySet()) {
      Column column = columns.apply(feature.getKey());
      unknown += feature.getValue().write(column, mark, values, offset, (int) width);
      empty += column.size() - column.filled();
      offset += feature.getValue().featureNames().size();
    }
    String file = String.valueOf(Path.of(place).getFileName());
    count(file, "rows left out for want of a label", table.unlabelled());
    count(file, "empty cells, taken as the column's mean or as no category", empty);
    count(file, "categories that the training file lacks, taken as none", unknown);
    int[] classes = labels.of(columns.apply(train.label()), mark);
    return new RawSamples(new Shape((int) width, 1, 1), new Numbers(values), classes, groups);
  }

  private void count(String file, String what, int count) {
    if (count > 0) {
      notes.add(file + ": " + what + ": " + count);
    }
  }

  List<String> classNames() {
    return labels.names();
  }

  List<String> featureNames() {
    return features.values().stream().flatMap(each -> each.featureNames().stream()).toList();
  }

  List<String> reading() {
    return train
        .header()
        .columns()
        .mapToObj(i -> Quote.of(train.header().nameOf(i)) + ": " + part(i))
        .toList();
  }

  private String part(int column) {
    Encoding encoding = features.get(column);
    if (encoding == null) {
      return column == train.label() ? labels.description() : leftOut.getOrDefault(column, "");
    }
    int empty = train.size() - train.column(column).filled();
    return encoding.description() + (empty > 0 ? "; " + empty + " empty" : "");
  }

  List<String> notes() {
    return notes;
  }
}
