package dev.airfed.data;

/** Hears how far a download has come. */
@FunctionalInterface
public interface DownloadProgress {
  DownloadProgress SILENT = (file, bytes, totalBytes) -> {};

  /**
   * Called as a file arrives; the count starts again if another mirror is tried. The total is -1
   * while it is unknown, and equals {@code bytes} in the last call for a complete file.
   */
  void advanced(String file, long bytes, long totalBytes);
}
