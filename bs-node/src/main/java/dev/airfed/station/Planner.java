package dev.airfed.station;

import dev.airfed.channel.Schedule;
import dev.airfed.design.Admission;
import dev.airfed.design.Candidate;
import dev.airfed.design.Design;
import dev.airfed.design.Designer;
import dev.airfed.design.Plan;
import dev.airfed.design.Problem;
import dev.airfed.radio.Complex;
import dev.airfed.radio.ComplexVector;
import dev.airfed.radio.Transceiver;
import dev.airfed.random.RandomStream;
import dev.airfed.scenario.LinkSettings;
import dev.airfed.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Decides who takes part in a round and with which transceivers, from the estimates alone. */
public final class Planner {
  private static final int MOST_CANDIDATES = 1_000_000;
  private static final int MOST_DESIGNED = 10_000;

  private final Scenario scenario;
  private final Designer designer;
  private final int candidates;

  /** Checks the scheme's name, and that link and scheme take so many candidates. */
  public Planner(Scenario scenario) {
    this.scenario = scenario;
    designer = designerOf(scenario);
    candidates = scenario.learning().candidates().orElse(scenario.cell().devices());
    int most = needsEstimates() ? MOST_DESIGNED : MOST_CANDIDATES;
    if (candidates > most) {
      throw scenario
          .settings()
          .invalid(
              "learning.candidates", "gives " + candidates + " a round; this link takes " + most);
    }
    if (needsEstimates()) {
      designer.requireRoomFor(candidates);
    }
  }

  private static Designer designerOf(Scenario scenario) {
    String given = scenario.design().scheme();
    List<String> known = Designer.schemeNames();
    String name = known.contains(given) ? given : scenario.settings().oneOf("design.scheme", known);
    return Designer.of(name, scenario.design().certify() ? Admission.CERTIFY : Admission.TRUST);
  }

  boolean needsEstimates() {
    return scenario.link().kind() == LinkSettings.Kind.AIR;
  }

  /**
   * The devices that are considered in a round, ascending. Floyd's method costs only their count.
   */
  public List<Integer> candidates(int round) {
    int devices = scenario.cell().devices();
    if (candidates == devices) {
      return IntStream.range(0, devices).boxed().toList();
    }
    RandomStream random = RandomStream.of(scenario.seed(), "candidates", round, 0);
    SortedSet<Integer> sample = new TreeSet<>();
    for (int top = devices - candidates; top < devices; top++) {
      if (!sample.add(random.below(top + 1))) {
        sample.add(top);
      }
    }
    return List.copyOf(sample);
  }

  /**
   * Runs the scenario's scheme for some devices.
   *
   * @param roundsUnheard by device; it matters only with fairness
   */
  public Design design(
      List<Integer> devices, List<ComplexVector> estimates, IntUnaryOperator roundsUnheard) {
    List<Candidate> known = new ArrayList<>();
    for (int i = 0; i < devices.size(); i++) {
      int device = devices.get(i);
      known.add(
          new Candidate(
              estimates.get(i),
              scenario.csi().errorBound().of(device),
              scenario.link().devicePower().of(device),
              scenario.design().downlinkLimit().of(device),
              1 + scenario.design().fairness() * roundsUnheard.applyAsInt(device)));
    }
    return designer.design(
        new Problem(known, scenario.link().bsPower(), scenario.design().uplinkLimit()));
  }

  /** The plan for the fading channel. {@code samples} gives each device's number of them. */
  public RoundPlan overTheAir(
      List<Integer> devices,
      List<ComplexVector> estimates,
      IntUnaryOperator roundsUnheard,
      IntUnaryOperator samples) {
    long start = System.nanoTime();
    Design design = design(devices, estimates, roundsUnheard);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    Plan plan = design.plan();
    List<Integer> selected = plan.selected().stream().map(devices::get).toList();
    List<ComplexVector> theirs = plan.selected().stream().map(estimates::get).toList();
    double[] weights = weights(selected, samples);
    List<Transceiver> transceivers = new ArrayList<>();
    for (int i = 0; i < selected.size(); i++) {
      double nominal = theirs.get(i).dot(plan.w()).times(plan.v().get(i)).abs();
      double divisor = scenario.link().unbias() && nominal > 0 ? nominal : 1;
      transceivers.add(new Transceiver(plan.v().get(i), plan.b().get(i), weights[i], divisor));
    }
    Schedule.Beams beams = new Schedule.Beams(plan.w(), plan.z(), theirs);
    return new RoundPlan(
        devices,
        new Schedule(selected, transceivers, Optional.of(beams)),
        Optional.of(design),
        seconds);
  }

  /** The plan for a link without fading, which has room for all. */
  static RoundPlan everyone(List<Integer> devices, IntUnaryOperator samples) {
    List<Transceiver> transceivers =
        Arrays.stream(weights(devices, samples))
            .mapToObj(weight -> new Transceiver(Complex.ONE, Complex.ONE, weight, 1))
            .toList();
    return new RoundPlan(
        devices,
        new Schedule(devices, transceivers, Optional.empty()),
        Optional.empty(),
        Double.NaN);
  }

  private static double[] weights(List<Integer> selected, IntUnaryOperator samples) {
    double mean = selected.stream().mapToInt(samples::applyAsInt).average().orElse(1);
    return selected.stream().mapToDouble(device -> samples.applyAsInt(device) / mean).toArray();
  }
}
