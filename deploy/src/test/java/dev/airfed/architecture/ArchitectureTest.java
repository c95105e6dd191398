package dev.airfed.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.airfed.channel.Air;
import dev.airfed.data.Dataset;
import dev.airfed.data.Samples;
import dev.airfed.radio.Propagation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Maven keeps bs-node and device-node apart. These rules hold the rest of the architecture. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.airfed");

  private static final String[] MATHEMATICS = {
    "..airfed.radio..", "..airfed.random..", "..airfed.model..", "..airfed.data..",
    "..airfed.design..", "..airfed.engine..", "..airfed.fault..", "..airfed.scenario.."
  };

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.airfed.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void mathematicsKnowsNothingOfActors() {
    noClasses()
        .that()
        .resideInAnyPackage(MATHEMATICS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.pekko..", "..airfed.actor..", "..airfed.cluster..")
        .check(PRODUCT);
  }

  @Test
  void neitherTheStationNorADeviceSeesTheTrueChannel() {
    noClasses()
        .that()
        .resideInAnyPackage("..airfed.station..", "..airfed.design..", "..airfed.device..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Air.class, Propagation.class)
        .check(PRODUCT);
  }

  @Test
  void theStationReadsNoTrainingData() {
    noClasses()
        .that()
        .resideInAnyPackage("..airfed.station..", "..airfed.channel..", "..airfed.record..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Dataset.class, Samples.class)
        .check(PRODUCT);
  }

  @Test
  void nothingUsesJavaSerialisationOrAnUnkeyedGenerator() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream|java\\.util\\.(Splittable)?Random")
        .orShould()
        .callMethod(Math.class, "random")
        .check(PRODUCT);
  }

  @Test
  void resultsDoNotRestOnFunctionsThatMayDifferBetweenMachines() {
    for (String function : List.of("exp", "log", "log10", "log1p", "sin", "cos", "tan", "tanh")) {
      noClasses()
          .that()
          .resideInAnyPackage(MATHEMATICS)
          .or()
          .resideInAnyPackage("..airfed.channel..", "..airfed.station..")
          .should()
          .callMethod(Math.class, function, double.class)
          .check(PRODUCT);
    }
  }

  @Test
  void namesSayWhatAClassDoes() {
    classes().should().haveNameNotMatching(".*(Utils?|Manager|Helper|Impl)").check(PRODUCT);
  }
}
