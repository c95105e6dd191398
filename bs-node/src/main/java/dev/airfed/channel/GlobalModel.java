package dev.airfed.channel;

import dev.airfed.radio.Moments;
import dev.airfed.transfer.Parcel;

/** The global model, ready to be sent. Nodes fetch it once, for its test and for the next round. */
public record GlobalModel(float[] parameters, Moments moments, Parcel parcel) {
  /** The model as it stands after a round. */
  public static GlobalModel after(int round, float[] parameters) {
    return new GlobalModel(
        parameters, Moments.of(parameters), Parcel.pack("model", round, parameters));
  }
}
