package dev.airfed.data.file;

import dev.airfed.data.raw.RawData;
import dev.airfed.data.raw.RawSamples;
import java.util.Optional;

/** CSV and TSV: a row a sample, with one column for its label. */
final class TableFormat implements Format {
  @Override
  public boolean recognises(byte[] start) {
    return true;
  }

  @Override
  public RawData read(OwnFiles files) {
    files.refuseLabelFiles();
    Optional<String> label = files.settings().label();
    Table table = new Table(files.train(), label, header -> labelColumn(header, label));
    Schema schema = new Schema(table, files.settings());
    RawSamples train = schema.trainSamples();
    Optional<RawSamples> test = files.test().map(schema::testSamples);
    return new RawData(
        files.name(),
        train,
        test,
        schema.classNames(),
        schema.featureNames(),
        schema.reading(),
        schema.notes());
  }

  /** Without a name, the label is the column with a usual name, or else the last. */
  private static int labelColumn(Header header, Optional<String> name) {
    if (name.isPresent()) {
      return header.require(name.get(), "data.label");
    }
    return Labels.USUAL_NAMES.stream()
        .flatMap(usual -> header.named(usual).stream())
        .findFirst()
        .orElse(header.names().size() - 1);
  }
}
