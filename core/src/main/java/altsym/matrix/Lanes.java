package altsym.matrix;

/**
 * Unreduced sums modulo an odd prime, side by side in the lanes of a word. Adding such words, or
 * multiplying one by a number, acts on each lane alone for as long as none overflows.
 */
final class Lanes {
  /** The word with 1 in each byte. */
  static final long BYTES = 0x0101010101010101L;

  final int prime;
  final int bits;

  /** The word with 1 in each lane. */
  final long ones;

  /** The mask of every second lane, whose products then have two lanes of room. */
  final long evenLanes;

  /** The quotient of 2^bits by the prime. */
  final long reciprocal;

  /** With this added, the top bit of a lane tells that it has reached the prime. */
  final long bias;

  /** The mask of the low half of each lane. */
  final long lowHalves;

  /** What 1 in the high half of a lane is worth, modulo the prime. */
  final long carryWeight;

  /** A lane has 8, 16, 32 or 64 bits, and half of one holds a residue. */
  Lanes(int prime, int bits) {
    this.prime = prime;
    this.bits = bits;
    ones = ones(bits);
    lowHalves = ones * ((1L << (bits / 2)) - 1);
    carryWeight = (1L << (bits / 2)) % prime;
    evenLanes = bits == Long.SIZE ? -1 : ones(2 * bits) * ((1L << bits) - 1);
    reciprocal = (1L << bits) / prime;
    bias = ones * ((1L << (bits - 1)) - prime);
  }

  /** Returns the word with 1 in each lane of so many bits. */
  static long ones(int bits) {
    return bits == Long.SIZE ? 1 : Long.divideUnsigned(-1, (1L << bits) - 1);
  }

  /** Returns how many terms up to {@code largest} may be added to a reduced or a folded lane. */
  int room(long largest) {
    long folded = ((1L << (bits / 2)) - 1) * (1 + carryWeight);
    long capacity = bits == Long.SIZE ? Long.MAX_VALUE : (1L << bits) - 1;
    // No sum has 2^20 terms, so that cap only keeps the count within an int.
    return (int) Math.min(1 << 20, (capacity - folded) / largest);
  }

  /** Makes room in each lane, by counting its high half at that half's weight modulo the prime. */
  long fold(long word) {
    return (word & lowHalves) + (word >>> (bits / 2) & lowHalves) * carryWeight;
  }

  /** Reduces each lane by Barrett's method, whose quotient is short by at most 1. */
  long reduce(long word) {
    if (bits == Long.SIZE) {
      return word % prime;
    }
    long even = ((word & evenLanes) * reciprocal) >>> bits & evenLanes;
    long odd = (word >>> bits & evenLanes) * reciprocal & ~evenLanes;
    long rest = word - (even | odd) * prime;
    return rest - ((rest + bias) >>> (bits - 1) & ones) * prime;
  }
}
