package altsym.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.internal.perm.Partition;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitTest {
  /** So many points are searched by reading whole generators, and a long cycle needs new labels. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aLargeOrbitHasItsPointsAndKeepsItsTransversal(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Window window = new Window(5, 12_000);
    Orbit orbit = new Orbit(Element.identity(window.end()), window, 5);
    Partition expected = new Partition(window.end());
    Element toSecond = null;
    for (int size : new int[] {300 * seed, 3000, 3000, 7000, 6000, 11_999, 12_000}) {
      int[] images = Images.identity(window.end());
      int[] local = Permutation.random(size, random).power(size == 7000 ? seed : 1).images();
      IntStream.range(0, size).forEach(point -> images[5 + point] = 5 + local[point]);
      Element generator = new Element(images, null);
      int before = orbit.size();
      expected.mergeCycles(images);
      assertEquals(expected.classSize(5) == before, orbit.isClosedUnder(generator));
      orbit.extend(List.of(generator));
      assertEquals(expected.classSize(5), orbit.size());
      for (int point = 5; point < window.end(); point++) {
        int[] at = {point};
        if (orbit.contains(point)) {
          orbit.applyToRoot(point, at, 1);
        }
        assertEquals(expected.find(point) == expected.find(5), at[0] == 5);
      }
      toSecond = toSecond == null ? orbit.fromRoot(orbit.point(1)) : toSecond;
      assertTrue(toSecond.sameAs(orbit.fromRoot(orbit.point(1))));
    }
  }
}
