package altsym.runner.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RangesTest {
  @Test
  void behavesAsASetOfBits() {
    SplittableRandom random = new SplittableRandom(1);
    Ranges ranges = new Ranges();
    BitSet bits = new BitSet();
    for (int step = 0; step < 5000; step++) {
      int from = random.nextInt(60);
      int to = from + 1 + random.nextInt(9);
      assertEquals(!bits.get(from, to).isEmpty(), ranges.overlaps(from, to));
      boolean add = random.nextBoolean();
      bits.set(from, to, add);
      if (add) {
        ranges.add(from, to);
      } else {
        ranges = ranges.minus(Ranges.of(from, to));
      }
      assertArrayEquals(
          bits.stream().asLongStream().toArray(),
          Ranges.parse(ranges.toString()).stream().toArray());
      assertEquals(bits.stream().filter(bit -> !bits.get(bit + 1)).count(), ranges.runs().size());
    }
  }
}
