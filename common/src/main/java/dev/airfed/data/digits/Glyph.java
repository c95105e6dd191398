package dev.airfed.data.digits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way of writing a digit: strokes of control points x₀, y₀, x₁, y₁, … in a box from -1 to 1,
 * with y downwards. The pen rounds every corner, but not one whose point is given twice.
 */
record Glyph(List<double[]> strokes) {
  /** For each digit its forms. A point is two figures, x and y; a bar lifts the pen. */
  private static final List<List<Glyph>> FORMS =
      List.of(
          forms("50 11 05 18 49 88 95 81 40", "60 22 16 29 69 85 81 50 31"),
          forms("50 54 59", "23 50 50 55 59", "32 50 50 59|29 89"),
          forms("12 30 70 83 46 09 09 59 99", "11 50 82 67 29 07 26 68 99"),
          forms("11 50 81 73 34 34 85 88 49 08", "10 80 80 34 34 84 88 49 18"),
          forms("20 13 05 05 55 95|70 75 79", "60 06 06 96|60 65 69", "10 14 45 74|80 74 69"),
          forms("80 20 20 14 14 63 96 69 18", "20 24 24 74 87 59 08|20 50 90"),
          forms("70 31 15 19 69 87 64 16", "50 23 17 49 88 85 45 38"),
          forms("00 40 90 90 64 39", "10 80 80 64 49|25 85", "12 10 10 80 80 65 59"),
          forms("81 50 11 23 76 88 49 18 26 73 81", "54 22 30 70 72 54 16 29 79 86 54"),
          forms("81 40 11 14 55 81 81 75 69", "82 60 11 14 55 82 82 87 59 18"));

  static List<Glyph> formsOf(int digit) {
    return FORMS.get(digit);
  }

  private static List<Glyph> forms(String... forms) {
    return Stream.of(forms)
        .map(form -> new Glyph(Arrays.stream(form.split("\\|")).map(Glyph::stroke).toList()))
        .toList();
  }

  private static double[] stroke(String points) {
    return points.chars().filter(c -> c != ' ').mapToDouble(c -> (c - '0') / 4.5 - 1).toArray();
  }
}
