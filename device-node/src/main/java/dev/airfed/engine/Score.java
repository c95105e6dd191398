package dev.airfed.engine;

/**
 * How a model did on a range of samples.
 *
 * @param lossSum the loss, summed over the samples
 * @param predictions the likeliest class of each sample
 */
public record Score(double lossSum, int[] predictions) {}
