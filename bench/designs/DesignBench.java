import dev.airfed.design.Admission;
import dev.airfed.design.Design;
import dev.airfed.design.Designer;
import dev.airfed.design.Problem;
import dev.airfed.radio.Complex;
import dev.airfed.radio.ComplexVector;
import dev.airfed.random.RandomStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Prints the tables of docs/designs.md. Times are the CPU time of the one designing thread. */
public final class DesignBench {
  private static final List<String> PARTS = List.of("speed", "sizes", "growth", "baseline");
  private static final List<String> SCHEMES =
      List.of("joint", "robust", "ao-nonrobust", "dc-nonrobust");

  /** A family of problems in the default cell, with both SNRs at 10 dB. */
  record Kind(
      String name, int antennas, int devices, double errorBound, double upDb, double downDb) {
    List<Problem> draws(int first, int count) {
      return IntStream.range(first, first + count)
          .mapToObj(draw -> estimates(name, draw, antennas, devices, true))
          .map(h -> Problem.ofDecibels(h, errorBound, 10, 10, upDb, downDb))
          .toList();
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("table", 48, 20, 0.1, 5, 5),
          new Kind("tight-uplink", 48, 20, 0.1, 0, 5),
          new Kind("tight-downlink", 48, 20, 0.1, 5, 0),
          new Kind("large-error", 48, 20, 0.25, 5, 5),
          new Kind("few-antennas", 6, 20, 0.1, 5, 5),
          new Kind("small", 4, 8, 0.1, 3, 3));

  /** Means over some draws; {@code kept} is what is left after {@code certify}. */
  record Outcome(double scheduled, double kept, double meanMs, double longestMs) {}

  public static void main(String[] arguments) {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    if (!PARTS.containsAll(parts)) {
      System.err.println("unknown part in " + parts + "; known are " + PARTS);
      System.exit(2);
    }
    SCHEMES.forEach(scheme -> measure(scheme, KINDS.get(1).draws(1000, 5)));
    for (String part : parts) {
      switch (part) {
        case "speed" -> speed();
        case "sizes" -> sizes();
        case "growth" -> growth();
        default -> baseline();
      }
      System.out.println();
    }
  }

  private static void speed() {
    header("Setting", "Scheme", "Mean ms", "Longest ms", "Time over `robust`'s");
    for (Kind kind : KINDS.subList(0, 2)) {
      List<Problem> draws = kind.draws(0, 20);
      List<Outcome> outcomes = SCHEMES.stream().map(scheme -> measure(scheme, draws)).toList();
      double robustMs = outcomes.get(SCHEMES.indexOf("robust")).meanMs();
      for (int i = 0; i < SCHEMES.size(); i++) {
        Outcome o = outcomes.get(i);
        System.out.printf(
            "| %s | `%s` | %.0f | %.0f | %.2f |%n",
            kind.name(), SCHEMES.get(i), o.meanMs(), o.longestMs(), o.meanMs() / robustMs);
      }
    }
  }

  private static void sizes() {
    header("Setting", "`joint`", "`robust`", "`ao-nonrobust`", "`dc-nonrobust`");
    for (Kind kind : KINDS) {
      System.out.printf("| %s |", kind.name());
      for (String scheme : SCHEMES) {
        Outcome o = measure(scheme, kind.draws(0, 20));
        String format = scheme.endsWith("nonrobust") ? " %.2f of %.2f |" : " %.2f |";
        System.out.printf(format, o.kept(), o.scheduled());
      }
      System.out.println();
    }
  }

  private static void growth() {
    header("K at N = 64", "Selected by `joint`", "Mean ms");
    for (int devices : List.of(20, 50, 100, 200, 500, 1000)) {
      Outcome o = measure("joint", new Kind("growth", 64, devices, 0.1, 5, 5).draws(0, 3));
      System.out.printf("| %d | %.1f | %.0f |%n", devices, o.kept(), o.meanMs());
    }
  }

  private static void baseline() {
    header("N", "Share of draws in which `dc-nonrobust` serves all 20");
    Designer designer = Designer.of("dc-nonrobust", Admission.CERTIFY);
    for (int antennas : List.of(3, 4, 5, 6)) {
      long all =
          IntStream.range(0, 100)
              .mapToObj(draw -> estimates("baseline", draw, antennas, 20, false))
              .map(h -> designer.design(Problem.ofDecibels(h, 0, 10, 10, 3, 20)))
              .filter(design -> design.plan().selected().size() == 20)
              .count();
      System.out.printf("| %d | %.2f |%n", antennas, all / 100.0);
    }
  }

  private static Outcome measure(String scheme, List<Problem> draws) {
    Designer designer = Designer.of(scheme, Admission.CERTIFY);
    double scheduled = 0;
    double kept = 0;
    double totalMs = 0;
    double longestMs = 0;
    for (Problem problem : draws) {
      double startMs = cpuMs();
      Design design = designer.design(problem);
      double ms = cpuMs() - startMs;
      totalMs += ms;
      longestMs = Math.max(longestMs, ms);
      scheduled += design.scheduled();
      kept += design.plan().selected().size();
    }
    int count = draws.size();
    return new Outcome(scheduled / count, kept / count, totalMs / count, longestMs);
  }

  /** Rayleigh fading; with path loss, for devices spread evenly from 10 to 100 m. */
  private static List<ComplexVector> estimates(
      String name, int draw, int antennas, int devices, boolean pathLoss) {
    List<ComplexVector> estimates = new ArrayList<>();
    for (int k = 0; k < devices; k++) {
      RandomStream random = RandomStream.of(1, "bench-" + name, draw, k);
      double distanceM = Math.sqrt(10 * 10 + (100 * 100 - 10 * 10) * random.uniform());
      double gain = pathLoss ? StrictMath.pow(distanceM / 50, -3.76) : 1;
      estimates.add(
          ComplexVector.generate(antennas, i -> new Complex(random.gaussian(), random.gaussian()))
              .times(Math.sqrt(gain / 2)));
    }
    return estimates;
  }

  private static void header(String... columns) {
    System.out.println("| " + String.join(" | ", columns) + " |");
    System.out.println("|---".repeat(columns.length) + "|");
  }

  private static double cpuMs() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }
}
