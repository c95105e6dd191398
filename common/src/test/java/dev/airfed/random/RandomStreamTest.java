package dev.airfed.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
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
