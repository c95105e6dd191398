package dev.airfed.data.file;

import dev.airfed.data.raw.RawData;

/** One kind of file that {@code data.train} may name. {@link OwnFiles} lists them. */
interface Format {
  /** Whether a file whose content starts with these bytes is of this kind. */
  boolean recognises(byte[] start);

  RawData read(OwnFiles files);
}
