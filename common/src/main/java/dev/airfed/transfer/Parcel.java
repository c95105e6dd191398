package dev.airfed.transfer;

import dev.airfed.protocol.Codec;
import dev.airfed.protocol.Manifest;
import dev.airfed.protocol.ToDepot;
import java.util.zip.CRC32C;
import org.apache.pekko.actor.typed.ActorRef;

/** A value made ready for transfer. Packing takes time in proportion to its size. */
public record Parcel(String shelf, long version, byte[] bytes, int checksum) {
  public static Parcel pack(String shelf, long version, Object value) {
    byte[] bytes = Codec.PARCELS.encode(value);
    return new Parcel(shelf, version, bytes, checksumOf(bytes));
  }

  /** Puts this in a depot of this JVM, in place of whatever stood on its shelf. */
  public Manifest publish(ActorRef<ToDepot> depot) {
    depot.tell(new Depot.Publish(this));
    return new Manifest(depot, shelf, version, bytes.length, checksum);
  }

  static int checksumOf(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
