package dev.airfed.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  /** Every saved result rests on these numbers, so a library upgrade must not move them. */
  @Test
  void aKeyKeepsItsSequence() {
    RandomStream random = RandomStream.of(1, "golden", 2, 3);

    assertThat(List.of(random.uniform(), random.gaussian(), (double) random.below(1000)))
        .containsExactly(0.8976883309774821, 1.6505093021670554, 716.0);
  }

  @Test
  void everyPartOfTheKeyMatters() {
    assertThat(
            List.of(
                RandomStream.of(1, "a", 2, 3).uniform(),
                RandomStream.of(2, "a", 2, 3).uniform(),
                RandomStream.of(1, "b", 2, 3).uniform(),
                RandomStream.of(1, "a", 3, 2).uniform(),
                RandomStream.of(1, "a", 2, 4).uniform()))
        .doesNotHaveDuplicates();
  }
}
