package dev.airfed.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command printed, and its exit code. */
public record Output(int exitCode, String out, String err) {
  /** Asserts success. */
  public Output succeeded() {
    assertThat(exitCode).as("exit code, after:%n%s", err).isZero();
    return this;
  }

  /** Asserts that the input was refused with one line that has all these words. */
  public Output refused(String... words) {
    assertThat(exitCode).as("exit code, after:%n%s", err).isEqualTo(2);
    assertThat(err.lines().filter(line -> line.startsWith("airfed: ")))
        .singleElement()
        .asString()
        .contains(words);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }
}
