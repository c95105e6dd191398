package dev.airfed.data;

import dev.airfed.data.Mirrors.Download;
import dev.airfed.data.raw.Pixels;
import dev.airfed.data.raw.RawData;
import dev.airfed.data.raw.RawSamples;
import dev.airfed.input.BadInputException;
import dev.airfed.input.ByteSource;
import dev.airfed.model.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * The binary version of CIFAR-10: five training batches and a test batch, each a run of records of
 * one label byte and 3×32×32 pixels. The archive is read as it is; nothing is unpacked to disk.
 */
final class Cifar10 implements PublishedSet {
  private static final Download ARCHIVE =
      new Download(
          "cifar-10-binary.tar.gz",
          "c4a38c50a1bc5f3a1c5537f2155ab9d68f9f25eb1ed8d9ddda3db29a59bca1dd",
          256 << 20);
  private static final List<String> BATCHES =
      IntStream.rangeClosed(1, 6)
          .mapToObj(i -> i < 6 ? "data_batch_" + i + ".bin" : "test_batch.bin")
          .toList();
  private static final List<String> CLASSES =
      List.of("airplane automobile bird cat deer dog frog horse ship truck".split(" "));
  private static final Shape SHAPE = new Shape(3, 32, 32);
  private static final int RECORD_BYTES = 1 + SHAPE.size();
  private static final int BATCH_BYTES = 10_000 * RECORD_BYTES;

  @Override
  public String name() {
    return "cifar10";
  }

  @Override
  public List<String> mirrors() {
    return List.of("https://www.cs.toronto.edu/~kriz/");
  }

  @Override
  public List<Download> downloads() {
    return List.of(ARCHIVE);
  }

  @Override
  public List<String> otherFolders() {
    return List.of("cifar10/cifar-10-batches-bin", "cifar-10-batches-bin");
  }

  @Override
  public List<Layout> layouts() {
    return List.of(
        new Layout(List.of(List.of(ARCHIVE.name()))),
        new Layout(BATCHES.stream().map(List::of).toList()));
  }

  @Override
  public RawData read(List<Path> files) {
    List<byte[]> batches =
        files.size() == 1
            ? ByteSource.read(files.get(0), ARCHIVE.mostBytes(), Cifar10::unpack)
            : files.stream().map(f -> ByteSource.read(f, BATCH_BYTES, Cifar10::batch)).toList();
    return RawData.images(
        "CIFAR-10", samples(batches.subList(0, 5)), samples(batches.subList(5, 6)), CLASSES);
  }

  private static List<byte[]> unpack(ByteSource archive) throws IOException {
    byte[][] batches = new byte[BATCHES.size()][];
    InputStream bounded =
        BoundedInputStream.builder()
            .setInputStream(archive.stream())
            .setMaxCount(ARCHIVE.mostBytes())
            .get();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(bounded)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        if (BATCHES.contains(name)) {
          batches[BATCHES.indexOf(name)] =
              batch(new ByteSource(archive.place() + ", " + name, tar, entry.getSize()));
        }
      }
      // Gzip checks its sum only at the very end, which lies past the last entry.
      bounded.transferTo(OutputStream.nullOutputStream());
    }
    int missing = Arrays.asList(batches).indexOf(null);
    if (missing >= 0) {
      throw new BadInputException(archive.place() + " does not hold " + BATCHES.get(missing));
    }
    return List.of(batches);
  }

  private static byte[] batch(ByteSource source) throws IOException {
    byte[] batch = source.rest(BATCH_BYTES);
    if (batch.length == 0 || batch.length % RECORD_BYTES != 0) {
      throw new BadInputException(source.place() + " is truncated: it ends inside an image");
    }
    for (int at = 0; at < batch.length; at += RECORD_BYTES) {
      if (batch[at] < 0 || batch[at] >= CLASSES.size()) {
        throw new BadInputException(
            "%s: image %s has the label %s, not a class from 0 to 9"
                .formatted(source.place(), at / RECORD_BYTES, batch[at] & 0xff));
      }
    }
    return batch;
  }

  private static RawSamples samples(List<byte[]> batches) {
    int[] labels = new int[batches.stream().mapToInt(batch -> batch.length / RECORD_BYTES).sum()];
    byte[] pixels = new byte[labels.length * SHAPE.size()];
    int sample = 0;
    for (byte[] batch : batches) {
      for (int at = 0; at < batch.length; at += RECORD_BYTES) {
        System.arraycopy(batch, at + 1, pixels, sample * SHAPE.size(), SHAPE.size());
        labels[sample++] = batch[at];
      }
    }
    return new RawSamples(SHAPE, new Pixels(pixels), labels);
  }
}
