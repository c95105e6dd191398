package dev.airfed.sweep;

import dev.airfed.input.BadInputException;
import dev.airfed.radio.ComplexVector;
import dev.airfed.scenario.LinkSettings;
import dev.airfed.scenario.Scenario;
import dev.airfed.station.Planner;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds out early whether a scheme takes as many devices as a scenario offers it. */
final class SchemeCheck {
  private final Set<String> passed = new HashSet<>();

  /** Zero channels cost a scheme no work. What else a plug-in makes of them is of no concern. */
  void require(Scenario scenario, Planner planner) {
    if (scenario.link().kind() != LinkSettings.Kind.AIR) {
      return;
    }
    List<Integer> devices = planner.candidates(1);
    if (passed.add(scenario.design().scheme() + " " + devices.size())) {
      try {
        planner.design(devices, Collections.nCopies(devices.size(), ComplexVector.zero(1)), k -> 0);
      } catch (RuntimeException e) {
        if (e instanceof BadInputException && String.valueOf(e.getMessage()).contains("at most")) {
          throw e;
        }
      }
    }
  }
}
