package dev.airfed.station;

import dev.airfed.channel.Schedule;
import dev.airfed.design.Design;
import java.util.List;
import java.util.Optional;

/**
 * What the base station means to do in a round.
 *
 * @param design absent unless the link is {@code air}
 * @param designSeconds NaN without a design
 */
public record RoundPlan(
    List<Integer> candidates, Schedule schedule, Optional<Design> design, double designSeconds) {}
