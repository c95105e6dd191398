package dev.airfed.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.airfed.fault.Disturbance;
import dev.airfed.fault.Faults;
import dev.airfed.radio.Complex;
import dev.airfed.radio.ComplexVector;
import dev.airfed.scenario.Position;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirTest {
  private static final double ROUNDING = 1e-15;
  private static final Percentage SAMPLING = withinPercentage(Trial.TOLERANCE_PERCENT);

  @ParameterizedTest
  @ValueSource(strings = {"sphere", "ball", "gaussian", "worst-case"})
  void theMeasuredErrorsAgreeWithTheFormulas(String error) {
    Trial trial = new Trial("csi.error=" + error, "csi.error-bound=0.3");

    assertThat(trial.places).hasSizeGreaterThan(2);
    assertThat(trial.measuredUplinkMse()).isCloseTo(trial.air.uplinkMse(trial.places), SAMPLING);
    for (int place : trial.places) {
      assertThat(trial.measuredDownlinkMse(place))
          .isCloseTo(trial.air.downlinkMse(place), SAMPLING);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"robust", "joint", "ao-nonrobust", "dc-nonrobust"})
  void worstCaseErrorsAttainTheCertificate(String scheme) {
    Trial trial = new Trial("csi.error=worst-case", "design.scheme=" + scheme);

    assertThat(trial.air.uplinkMse(trial.places))
        .isCloseTo(trial.certificate.worstUplinkMse(), within(1e-8));
    assertThat(trial.measuredUplinkMse()).isCloseTo(trial.certificate.worstUplinkMse(), SAMPLING);
    for (int place : trial.places) {
      assertThat(trial.air.downlinkMse(place))
          .isCloseTo(trial.certificate.worstDownlinkMse().get(place), within(1e-8));
    }
  }

  /** With one antenna a random error can attain the bound, so the bound is really tried. */
  @ParameterizedTest
  @CsvSource({"sphere, 1", "sphere, 8", "ball, 1", "ball, 8"})
  void noErrorInsideTheBoundExceedsTheCertificate(String error, int antennas) {
    Trial trial = new Trial("csi.error=" + error, "cell.antennas=" + antennas);

    assertThat(trial.places).isNotEmpty();
    for (int round = 1; round <= 1000; round++) {
      Air air = trial.air(round);
      assertThat(air.uplinkMse(trial.places))
          .isLessThanOrEqualTo(trial.certificate.worstUplinkMse() + ROUNDING);
      for (int place : trial.places) {
        assertThat(air.downlinkMse(place))
            .isLessThanOrEqualTo(trial.certificate.worstDownlinkMse().get(place) + ROUNDING);
      }
    }
  }

  @Test
  void anOutlierKeepsTheCertificateAtFactorOneAndBreaksItAbove() {
    Trial one = new Trial("csi.error=worst-case", "faults=[{kind=csi-outlier, factor=1}]");
    Trial more = new Trial("csi.error=worst-case", "faults=[{kind=csi-outlier, factor=1.05}]");
    Trial bound = new Trial("csi.error=worst-case", "csi.error-bound=0.105");

    assertThat(one.air.uplinkMse(one.places))
        .isCloseTo(one.certificate.worstUplinkMse(), within(1e-8));
    assertThat(more.air.uplinkMse(more.places))
        .isGreaterThan(1.01 * more.certificate.worstUplinkMse());
    assertThat(more.air.downlinkMse(0))
        .isGreaterThan(more.certificate.worstDownlinkMse().get(0) + 1e-6);
    List<Disturbance> none =
        Faults.of(bound.scenario).strike(1, more.schedule.devices(), k -> 1).disturbances();
    assertThat(more.air.uplinkMse(more.places))
        .isCloseTo(
            new Air(bound.scenario, bound.cell, 1, more.schedule, none).uplinkMse(more.places),
            within(1e-9));
  }

  @Test
  void aJammerRaisesTheMeasuredErrorsByItsPowerBehindTheReceivers() {
    Trial quiet = new Trial();
    Trial jammed = new Trial("faults=[{kind=jammer, link=both, snr-db=20, position-m=[0, 50]}]");
    Disturbance.Jamming jammer = new Disturbance.Jamming(0, new Position(0, 50), 100, true, true);
    ComplexVector z = jammed.schedule.beams().orElseThrow().z();
    double uplinkRise = z.dot(jammed.cell.jammerToStation(1, jammer)).absSquared();
    Complex atDevice = jammed.cell.jammerToDevice(1, jammer, jammed.schedule.devices().get(0));
    double downlinkRise = atDevice.times(jammed.schedule.transceivers().get(0).v()).absSquared();

    assertThat(uplinkRise).isGreaterThan(quiet.measuredUplinkMse());
    assertThat(jammed.measuredUplinkMse())
        .isCloseTo(quiet.measuredUplinkMse() + uplinkRise, SAMPLING);
    assertThat(downlinkRise).isGreaterThan(quiet.measuredDownlinkMse(0) / 2);
    assertThat(jammed.measuredDownlinkMse(0))
        .isCloseTo(quiet.measuredDownlinkMse(0) + downlinkRise, SAMPLING);
  }

  /** At the reference distance its mean rise is P‖z‖². Of 4,000 rounds, 8% is five deviations. */
  @Test
  void aJammersMeanPowerIsItsSnr() {
    Trial quiet = new Trial();
    Trial jammed = new Trial("faults=[{kind=jammer, snr-db=20}]");

    double rise =
        IntStream.rangeClosed(1, 4000)
            .mapToDouble(
                round ->
                    jammed.air(round).uplinkMse(List.of()) / quiet.air.uplinkMse(List.of()) - 1)
            .average()
            .orElseThrow();

    assertThat(rise).isCloseTo(100, withinPercentage(8));
    assertThat(jammed.air.downlinkMse(0)).isEqualTo(quiet.air.downlinkMse(0));
  }

  /** The mean of exp(iφ) for φ uniform within ±90° is 2/π; 0.03 is six deviations. */
  @Test
  void phaseOffsetsTurnTheUplinkAloneAndByTheirBound() {
    Trial aligned = new Trial("csi.error-bound=0");
    Trial turned = new Trial("csi.error-bound=0", "faults=[{kind=phase-offset, max-degrees=90}]");
    Complex gain = aligned.air.path(0).uplinkGain();

    DoubleSummaryStatistics cosines =
        IntStream.rangeClosed(1, 4000)
            .mapToDouble(
                round ->
                    turned.air(round).path(0).uplinkGain().times(gain.conjugate()).re()
                        / gain.absSquared())
            .summaryStatistics();

    assertThat(cosines.getAverage()).isCloseTo(2 / Math.PI, within(0.03));
    assertThat(cosines.getMin()).isBetween(0.0, 0.01);
    assertThat(turned.air.downlinkMse(0)).isEqualTo(aligned.air.downlinkMse(0));
  }

  @Test
  void whereThePhaseIsFreeTheWorstErrorLowersTheGain() {
    ComplexVector one = ComplexVector.ofParts(1, 0);

    assertThat(CsiError.worst(one, 0.25, one, Complex.ONE).parts())
        .containsExactly(new double[] {-0.25, 0}, within(1e-15));
  }
}
