package dev.airfed.record;

import java.util.Arrays;

/**
 * A test of the global model.
 *
 * @param classCorrect for each class, how many of its samples were recognised
 * @param classSamples for each class, how many samples it has
 * @param predictions the classes given to the first test samples, those that have previews
 */
public record Evaluation(
    int round, double loss, int[] classCorrect, int[] classSamples, int[] predictions) {

  public double accuracy() {
    return (double) Arrays.stream(classCorrect).sum() / Arrays.stream(classSamples).sum();
  }
}
