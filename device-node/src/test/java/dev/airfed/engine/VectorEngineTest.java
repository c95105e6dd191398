package dev.airfed.engine;

final class VectorEngineTest extends EngineContract {
  VectorEngineTest() {
    super("vector");
  }
}
