package altsym.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KryoTest {
  @ParameterizedTest
  @CsvSource({"1,1", "256,1", "257,2", "65536,2", "65537,4"})
  void pointTakesTheBytesThatItsDegreeNeeds(int degree, int width) {
    SplittableRandom random = new SplittableRandom(degree);
    PermutationGroup group =
        PermutationGroup.of(Permutation.random(degree, random), Permutation.random(degree, random));
    assertEquals(group, ThreadCluster.send(group));
    assertEquals(group.generators(), ThreadCluster.send(group.generators()));
    int framing = ThreadCluster.pack(group).remaining() - 2 * degree * width;
    assertTrue(framing >= 0 && framing < 24, "framing of " + framing);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9, 256, 257, 65521})
  void matricesKeepTheirField(int size) {
    FiniteField field = FiniteField.of(size);
    MatrixGroup group =
        MatrixGroup.of(field, 2, List.of(Matrix.of(field, 2, new int[] {1, size - 1, 0, 1})));
    assertEquals(group.generators(), ThreadCluster.send(group).generators());
  }

  @Test
  void unregisteredClassIsRefused() {
    assertThrows(
        IllegalArgumentException.class, () -> ThreadCluster.pack(List.of(new SplittableRandom(1))));
  }
}
