package altsym.runner.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Derives the seed of an item from that of its run, so that no result depends on how the work was
 * cut. A stored run is continued with these functions, so they must never change.
 */
public final class Seeds {
  private Seeds() {}

  /** Returns the seed, never negative, of one of many numbered items. This is SplitMix64. */
  public static long derive(long seed, long number) {
    long bits = seed + (number + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return (bits ^ (bits >>> 31)) >>> 1;
  }

  /** Returns the seed, never negative, of something that has a name. */
  public static long derive(long seed, String name) {
    return Long.parseUnsignedLong(fingerprint(seed + " " + name), 16) >>> 1;
  }

  /** Returns 16 hexadecimal digits that tell a text from any other. */
  public static String fingerprint(String text) {
    return fingerprint(text.getBytes(UTF_8));
  }

  /** Returns 16 hexadecimal digits that tell some bytes from any others. */
  public static String fingerprint(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every JVM has SHA-256", e);
    }
  }
}
