package dev.airfed.fault;

import dev.airfed.protocol.Conduct;
import dev.airfed.scenario.Section;
import java.util.List;

/** A device sends something harmful. It goes through the common scale, so its power limit holds. */
record Byzantine(Conduct conduct) implements Fault {
  static final Kind KIND = new Kind("byzantine", "attack = flipped-sign", false, Byzantine::read);

  private static Byzantine read(Section fault) {
    return new Byzantine(
        switch (fault.oneOf("attack", List.of("flipped-sign", "noise", "flipped-labels"))) {
          case "flipped-sign" -> Conduct.FLIPPED_SIGN;
          case "noise" -> Conduct.NOISE;
          default -> Conduct.FLIPPED_LABELS;
        });
  }

  @Override
  public void strike(Disturbance victim, Draws draws) {
    victim.conduct = conduct;
  }
}
