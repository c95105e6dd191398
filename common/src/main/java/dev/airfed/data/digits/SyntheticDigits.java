package dev.airfed.data.digits;

import dev.airfed.data.raw.Pixels;
import dev.airfed.data.raw.RawData;
import dev.airfed.data.raw.RawSamples;
import dev.airfed.model.Shape;
import dev.airfed.random.RandomStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Digits that look handwritten, the same for every run.
 *
 * <p>A sample is one form of its digit with every control point jittered, under a random size,
 * slant, rotation, shift and pen, on a grainy ground. Shifts and several forms a digit keep the
 * classes from being linearly separable, so a hidden layer pays, as it does on MNIST.
 */
public final class SyntheticDigits {
  private static final long SEED = 0;
  private static final int TRAIN_SIZE = 12_000;
  private static final int TEST_SIZE = 2_000;
  private static final int CLASSES = 10;
  private static final Shape SHAPE = new Shape(1, Canvas.SIDE, Canvas.SIDE);

  private static final double JITTER = 0.2;
  private static final double SLANT = 0.3;
  private static final double TURN_RADIANS = 0.2;
  private static final double SHIFT_PIXELS = 2;
  private static final int NOISE_LEVELS = 40;

  private final Canvas canvas = new Canvas();
  private final RandomStream random;

  private SyntheticDigits(String part) {
    random = RandomStream.of(SEED, "digits-" + part);
  }

  public static RawData draw() {
    return RawData.images(
        "synthetic digits",
        new SyntheticDigits("train").samples(TRAIN_SIZE),
        new SyntheticDigits("test").samples(TEST_SIZE),
        IntStream.range(0, CLASSES).mapToObj(Integer::toString).toList());
  }

  private RawSamples samples(int count) {
    byte[] pixels = new byte[count * SHAPE.size()];
    int[] labels = new int[count];
    for (int sample = 0; sample < count; sample++) {
      labels[sample] = sample % CLASSES;
      write(labels[sample], pixels, sample * SHAPE.size());
    }
    return new RawSamples(SHAPE, new Pixels(pixels), labels);
  }

  private void write(int digit, byte[] into, int offset) {
    List<Glyph> forms = Glyph.formsOf(digit);
    Glyph glyph = forms.get(random.below(forms.size()));
    Pose pose = pose();
    canvas.begin(around(1.7, 0.4));
    for (double[] stroke : glyph.strokes()) {
      canvas.stroke(place(stroke, pose));
    }
    canvas.finish((int) around(220, 35), NOISE_LEVELS, random.source(), into, offset);
  }

  /** The affine map from a glyph's box to pixels. */
  private record Pose(double xx, double xy, double yx, double yy, double x, double y) {}

  private Pose pose() {
    double halfWidth = around(6, 1.5);
    double halfHeight = around(8.5, 1.2);
    double lean = around(0, SLANT) * halfHeight;
    double turn = around(0, TURN_RADIANS);
    double cos = StrictMath.cos(turn);
    double sin = StrictMath.sin(turn);
    double centre = (Canvas.SIDE - 1) / 2.0;
    return new Pose(
        cos * halfWidth,
        cos * lean - sin * halfHeight,
        sin * halfWidth,
        sin * lean + cos * halfHeight,
        around(centre, SHIFT_PIXELS),
        around(centre, SHIFT_PIXELS));
  }

  private double[] place(double[] stroke, Pose pose) {
    double[] points = new double[stroke.length];
    for (int i = 0; i < stroke.length; i += 2) {
      double x = around(stroke[i], JITTER);
      double y = around(stroke[i + 1], JITTER);
      points[i] = pose.xx() * x + pose.xy() * y + pose.x();
      points[i + 1] = pose.yx() * x + pose.yy() * y + pose.y();
    }
    return points;
  }

  private double around(double middle, double spread) {
    return middle + spread * (2 * random.uniform() - 1);
  }
}
