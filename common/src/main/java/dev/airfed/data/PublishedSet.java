package dev.airfed.data;

import dev.airfed.data.Mirrors.Download;
import dev.airfed.data.raw.RawData;
import java.nio.file.Path;
import java.util.List;

/** A data set that is known by name and can be downloaded. */
interface PublishedSet {
  /** The name in scenarios, which is also that of its subfolder. */
  String name();

  List<String> mirrors();

  List<Download> downloads();

  /** Other subfolders in which people keep it. */
  List<String> otherFolders();

  /** The ways in which its files may lie in a folder, as downloaded first. */
  List<Layout> layouts();

  /** Reads the files of one layout. */
  RawData read(List<Path> files);

  /** Whether a file with one of this set's names is recognisably that of another set. */
  default boolean isForeign(Path file) {
    return false;
  }

  /** The files that make up a set; for each, the names that it goes by. */
  record Layout(List<List<String>> files) {}
}
