package altsym.matrix;

/** A linear combination of the rows of a block over a prime field: its product with one row. */
final class Combination {
  final Digits digits;
  final long[] words;
  final int stride;

  /** The coefficients other than 0, and where their rows start. */
  final int[] factors;

  final int[] starts;
  private int terms;

  Combination(Digits digits, Block rows) {
    this.digits = digits;
    words = rows.words;
    stride = rows.stride;
    factors = new int[rows.count];
    starts = new int[rows.count];
  }

  /** Takes the coefficients from the digits that start at a word. */
  void choose(long[] coefficients, int start) {
    int count = 0;
    int bits = digits.bits;
    int mask = (1 << bits) - 1;
    for (int first = 0; first < factors.length; first += digits.perWord) {
      long code = coefficients[start++];
      if (digits.prime == 2) {
        // Each step clears the lowest bit that is set.
        for (; code != 0; code &= code - 1) {
          starts[count++] = (first + Long.numberOfTrailingZeros(code)) * stride;
        }
      }
      for (int at = first * stride; code != 0; code >>>= bits, at += stride) {
        int digit = (int) code & mask;
        factors[count] = digit;
        starts[count] = at;
        int oneUnlessZero = -digit >>> 31;
        count += oneUnlessZero;
      }
    }
    terms = count;
  }

  void addTo(long[] row) {
    if (digits.prime > 2) {
      // A vector of the processor would be mostly idle on rows of two words.
      addTo(row, stride <= 2 ? Kernels.PLAIN : Kernels.choose(4L * terms * stride));
      return;
    }
    for (int word = 0; word < stride; word++) {
      long sum = row[word];
      for (int term = 0; term < terms; term++) {
        sum ^= words[starts[term] + word];
      }
      row[word] = sum;
    }
  }

  /** For an odd prime. A vector may run on into the next rows, but not past the last. */
  void addTo(long[] row, Kernel kernel) {
    int reach = (stride + kernel.width() - 1) / kernel.width() * kernel.width();
    int inside = terms;
    while (inside > 0 && starts[inside - 1] + reach > words.length) {
      inside--;
    }
    if (digits.prime == 3) {
      addTernary(row, kernel, inside);
    } else {
      addInLanes(row, kernel, inside);
    }
    for (int term = inside; term < terms; term++) {
      digits.addMultiple(row, 0, factors[term], words, starts[term], stride);
    }
  }

  private void addTernary(long[] row, Kernel kernel, int count) {
    int width = kernel.width();
    long[] sums = new long[2 * width];
    for (int offset = 0; offset < stride; offset += width) {
      kernel.combineTernary(this, count, offset, sums);
      for (int word = 0; word < Math.min(width, stride - offset); word++) {
        long sum = (sums[word] & Digits.EVEN_BITS) | (sums[width + word] & Digits.EVEN_BITS) << 1;
        row[offset + word] = Digits.plusTernary(row[offset + word], sum);
      }
    }
  }

  private void addInLanes(long[] row, Kernel kernel, int count) {
    Lanes lanes = digits.quarters;
    int room = lanes.room((long) (digits.prime - 1) * (digits.prime - 1));
    long[] sums = new long[4 * kernel.width()];
    for (int offset = 0; offset < stride; offset += kernel.width()) {
      for (int from = 0; from < count; from += room) {
        kernel.combine(this, from, Math.min(count, from + room), offset, sums);
        for (int word = 0; word < Math.min(kernel.width(), stride - offset); word++) {
          long sum = 0;
          for (int part = 0; part < 4; part++) {
            long before = row[offset + word] >>> (part * digits.bits) & digits.quarterDigits;
            sum |=
                lanes.reduce(before + sums[part * kernel.width() + word]) << (part * digits.bits);
          }
          row[offset + word] = sum;
        }
      }
    }
  }
}
