package dev.airfed.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.airfed.design.Certificate;
import dev.airfed.fault.Faults;
import dev.airfed.radio.Complex;
import dev.airfed.radio.ComplexVector;
import dev.airfed.radio.Downlink;
import dev.airfed.radio.FixedPoint;
import dev.airfed.radio.Moments;
import dev.airfed.radio.Superposition;
import dev.airfed.radio.Transceiver;
import dev.airfed.random.RandomStream;
import dev.airfed.scenario.Scenario;
import dev.airfed.station.Planner;
import dev.airfed.station.RoundPlan;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One round of a scenario, with independent symbols sent through the real code of both links. */
final class Trial {
  /** A variance from this many reals has a relative deviation of 0.32%. */
  private static final int ENTRIES = 200_000;

  /** Five of those deviations: a false alarm once in two million checks. */
  static final double TOLERANCE_PERCENT = 1.6;

  final Scenario scenario;
  final Cell cell;
  final Schedule schedule;
  final Certificate certificate;
  final Air air;
  final List<Integer> places;

  Trial(String... settings) {
    scenario =
        Scenario.load(
            Optional.empty(),
            Stream.concat(
                    Stream.of("cell.antennas=8", "cell.devices=6", "cell.radius-m=70"),
                    Stream.of(settings))
                .toList());
    cell = Cell.of(scenario);
    Planner planner = new Planner(scenario);
    List<Integer> devices = planner.candidates(1);
    List<ComplexVector> estimates = devices.stream().map(k -> cell.estimate(1, k)).toList();
    RoundPlan plan = planner.overTheAir(devices, estimates, k -> 0, k -> 1);
    schedule = plan.schedule();
    certificate = plan.design().orElseThrow().certificate();
    air = air(1);
    places = IntStream.range(0, schedule.devices().size()).boxed().toList();
  }

  /** The same plan under the errors and faults of another round. */
  Air air(int round) {
    return new Air(
        scenario,
        cell,
        round,
        schedule,
        Faults.of(scenario).strike(round, schedule.devices(), k -> 1).disturbances());
  }

  double measuredUplinkMse() {
    FixedPoint format = FixedPoint.of(new Moments(0, 1, 1), places.size());
    Superposition sum = Superposition.silence(ENTRIES, true);
    for (int place : places) {
      Complex gain = air.path(place).uplinkGain().times(schedule.transceivers().get(place).b());
      sum.add(symbols(place), 0, 1, gain, format);
    }
    return air.receive(sum, format, 1).distortion();
  }

  /** Measured on what the device ends up with, which must be what the channel reports. */
  double measuredDownlinkMse(int place) {
    float[] sent = symbols(-1);
    Moments moments = Moments.of(sent);
    Transceiver transceiver = schedule.transceivers().get(place);
    float[] antenna = new float[ENTRIES];
    float[] received = new float[ENTRIES];
    double reported =
        new Downlink(1, 1, sent, moments)
            .propagate(place, air.path(place), transceiver.v(), antenna);
    Downlink.equalise(antenna, transceiver, moments, received);
    double mse =
        IntStream.range(0, ENTRIES)
            .mapToDouble(i -> Math.pow((received[i] - sent[i]) / moments.deviation(), 2))
            .average()
            .orElseThrow();
    assertThat(reported).isCloseTo(mse, withinPercentage(1e-3));
    return mse;
  }

  private static float[] symbols(int sender) {
    RandomStream random = RandomStream.of(7, "symbols", 0, sender);
    float[] symbols = new float[ENTRIES];
    for (int i = 0; i < ENTRIES; i++) {
      symbols[i] = (float) random.gaussian();
    }
    return symbols;
  }
}
