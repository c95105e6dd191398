package dev.airfed.model;

/** What a convolution does at the edge of its input. */
public enum Padding {
  /** Surrounds the input with zeros, so that height and width stay as they are. */
  SAME,
  /** Keeps the kernel inside the input, so that height and width shrink. */
  VALID
}
