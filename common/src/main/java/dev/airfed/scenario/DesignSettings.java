package dev.airfed.scenario;

import java.util.List;

/**
 * The block {@code design}: how devices and transceivers are chosen.
 *
 * @param uplinkLimit the largest uplink MSE allowed, linear
 * @param downlinkLimit the largest downlink MSE allowed for each device, linear
 * @param certify whether a plan is cut down until it passes the certificate
 */
public record DesignSettings(
    String scheme, double uplinkLimit, PerDevice downlinkLimit, boolean certify, double fairness) {

  static DesignSettings read(Section design, LinkSettings link, int devices) {
    double limit = Decibels.LIMIT;
    double uplinkDb = design.number("uplink-limit-db", -limit, limit);
    PerDevice downlinkDb = design.perDevice("downlink-limit-db", devices, -limit, limit);
    return new DesignSettings(
        design.text("scheme"),
        design
            .unlessNone("uplink-limit-mse", key -> design.number(key, 1e-12, 1e6))
            .orElse(Decibels.toLinear(uplinkDb) / link.devicePower().max()),
        design
            .unlessNone("downlink-limit-mse", key -> design.perDevice(key, devices, 1e-12, 1e6))
            .orElse(downlinkDb.map(db -> Decibels.toLinear(db) / link.bsPower())),
        design.oneOf("admission", List.of("trust", "certify")).equals("certify"),
        design.number("fairness", 0, 1e6));
  }
}
