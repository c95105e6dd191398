package dev.airfed.design.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One constraint s = h + Gx ∈ cone with its multiplier y, and its share of each step of {@link
 * ConeSolver}. Steps are held in the scaled space, where s and y are both the point λ = W⁻¹s = Wy.
 */
final class ConeBlock {
  private final int[] variables;
  private final double[] offset;
  private final double[][] columns;
  private final double[][] scaledColumns;
  private final double[] slack;
  private final double[] multiplier;

  private double[] rotation;
  private double stretch = 1;
  private double[] lambda;
  private final double[] scaledResidual;
  private double[] stepSum;
  private double[] slackStep;
  private double[] multiplierStep;

  ConeBlock(List<Affine> rows) {
    int size = rows.size();
    BitSet used = new BitSet();
    for (Affine row : rows) {
      for (int variable : row.variables) {
        used.set(variable);
      }
    }
    variables = used.stream().toArray();
    offset = new double[size];
    columns = new double[variables.length][size];
    scaledColumns = new double[variables.length][size];
    for (int i = 0; i < size; i++) {
      Affine row = rows.get(i);
      offset[i] = row.offset;
      for (int j = 0; j < row.variables.length; j++) {
        columns[Arrays.binarySearch(variables, row.variables[j])][i] += row.coefficients[j];
      }
    }
    rotation = lambda = stepSum = slackStep = multiplierStep = new double[size];
    scaledResidual = new double[size];
    slack = new double[size];
    multiplier = new double[size];
    slack[0] = 1;
    multiplier[0] = 1;
  }

  /** Finds the scaling W at the present point and returns the squared residual of s = h + Gx. */
  double rescale(double[] x) {
    double slackSize = Math.sqrt(Lorentz.determinant(slack));
    double multiplierSize = Math.sqrt(Lorentz.determinant(multiplier));
    double[] between =
        Dense.plus(Dense.times(1 / slackSize, slack), -1 / multiplierSize, multiplier);
    between[0] = slack[0] / slackSize + multiplier[0] / multiplierSize;
    rotation = Dense.times(1 / Math.sqrt(2 + 2 * gap() / (slackSize * multiplierSize)), between);
    stretch = Math.sqrt(slackSize / multiplierSize);
    lambda = new double[slack.length];
    Lorentz.boost(rotation, 1, stretch, multiplier, lambda);

    double[] residual = Dense.plus(offset, -1, slack);
    for (int j = 0; j < variables.length; j++) {
      Dense.addTo(residual, x[variables[j]], columns[j]);
      Lorentz.boost(rotation, -1, 1 / stretch, columns[j], scaledColumns[j]);
    }
    Lorentz.boost(rotation, -1, 1 / stretch, residual, scaledResidual);
    return Dense.dot(residual, residual);
  }

  double gap() {
    return Dense.dot(slack, multiplier);
  }

  /** Adds Gᵀy. */
  void addForce(double[] force) {
    for (int j = 0; j < variables.length; j++) {
      force[variables[j]] += Dense.dot(columns[j], multiplier);
    }
  }

  /** Adds the lower triangle of GᵀW⁻²G, one row of W⁻¹G at a time. */
  void addCurvature(double[][] lower) {
    double[] row = new double[variables.length];
    for (int i = 0; i < slack.length; i++) {
      for (int j = 0; j < row.length; j++) {
        row[j] = scaledColumns[j][i];
      }
      for (int j = 0; j < row.length; j++) {
        double[] target = lower[variables[j]];
        double entry = row[j];
        for (int l = 0; l <= j; l++) {
          target[variables[l]] += entry * row[l];
        }
      }
    }
  }

  /** Aims the next step at s∘y = 0. */
  void aimAtOptimum() {
    stepSum = Dense.times(-1, lambda);
  }

  /** Aims it at s∘y = mu, allowing for the second-order error of the step that was just tried. */
  void aimAtCentre(double mu) {
    double[] wanted = Dense.times(-1, Lorentz.product(slackStep, multiplierStep));
    wanted[0] += mu;
    stepSum = Dense.plus(Lorentz.quotient(wanted, lambda), -1, lambda);
  }

  void addRightHandSide(double[] side) {
    double[] pull = Dense.plus(stepSum, -1, scaledResidual);
    for (int j = 0; j < variables.length; j++) {
      side[variables[j]] += Dense.dot(scaledColumns[j], pull);
    }
  }

  /** Derives the steps of s and y from that of x; returns the inverse of their longest length. */
  double follow(double[] step) {
    slackStep = scaledResidual.clone();
    for (int j = 0; j < variables.length; j++) {
      Dense.addTo(slackStep, step[variables[j]], scaledColumns[j]);
    }
    multiplierStep = Dense.plus(stepSum, -1, slackStep);
    return Math.max(
        Lorentz.inverseReach(lambda, slackStep), Lorentz.inverseReach(lambda, multiplierStep));
  }

  void advance(double length) {
    double[] unscaled = new double[slack.length];
    Lorentz.boost(rotation, 1, stretch, slackStep, unscaled);
    Dense.addTo(slack, length, unscaled);
    Lorentz.boost(rotation, -1, 1 / stretch, multiplierStep, unscaled);
    Dense.addTo(multiplier, length, unscaled);
  }
}
