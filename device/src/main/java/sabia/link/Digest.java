package sabia.link;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Tells content apart, by two checksums of different polynomials. */
public final class Digest {
  private Digest() {}

  public static long of(byte[] bytes) {
    CRC32 low = new CRC32();
    CRC32C high = new CRC32C();
    low.update(bytes);
    high.update(bytes);
    return high.getValue() << 32 | low.getValue();
  }
}
