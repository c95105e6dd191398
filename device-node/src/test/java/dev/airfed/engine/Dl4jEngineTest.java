package dev.airfed.engine;

import static dev.airfed.engine.Trial.range;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class Dl4jEngineTest extends EngineContract {
  Dl4jEngineTest() {
    super("dl4j");
  }

  @ParameterizedTest
  @MethodSource("dev.airfed.engine.Trial#all")
  void agreesWithTheVectorEngineAfterSeveralSteps(Trial trial) {
    for (Sgd sgd : List.of(Sgd.plain(0.05, 7), new Sgd(0.02, 66, 0.9, 0.01, 0.1))) {
      int[][] epochs = {range(0, sgd.batchSize() + 3), range(30, 47)};
      assertThat(
              Trial.distance(
                  trial.trained("dl4j", sgd, epochs), trial.trained("vector", sgd, epochs)))
          .isLessThan(1e-4);
    }
  }
}
