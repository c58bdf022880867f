package altsym.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.runner.spark.Wire;
import altsym.runner.text.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KryoTest {
  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "256,8", "257,9", "65536,16", "65537,17"})
  void pointTakesTheBitsThatItsDegreeNeeds(int degree, int width) {
    SplittableRandom random = new SplittableRandom(degree);
    PermutationGroup group =
        PermutationGroup.of(Permutation.random(degree, random), Permutation.random(degree, random));
    assertEquals(group, ThreadCluster.send(group));
    assertEquals(group.generators(), ThreadCluster.send(group.generators()));
    int framing = Wire.pack(group).length - 2 * degree * width / 8;
    assertTrue(framing >= 0 && framing < 24, "framing of " + framing);
  }

  @Test
  void sparsePermutationsStaySparse() {
    int degree = Permutation.MAX_DEGREE;
    List<Permutation> generators =
        IntStream.range(0, 1000)
            .mapToObj(i -> Permutation.cycle(degree, i, degree - 1 - i, 5000 + 7 * i))
            .toList();
    PermutationGroup group = PermutationGroup.of(degree, generators);
    assertTrue(Wire.pack(group).length < 25 * generators.size());
    assertEquals(group, ThreadCluster.send(group));
    assertTrue(ThreadCluster.send(group).generators().stream().allMatch(Images::isSparse));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "3,2", "4,2", "9,4", "256,8", "257,9", "65521,16"})
  void entryTakesTheBitsThatItsFieldNeeds(int size, int width) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(size);
    int dimension = 37;
    int[] entries = new int[dimension * dimension];
    Arrays.setAll(
        entries,
        i ->
            i % dimension > i / dimension
                ? random.nextInt(size)
                : i % (dimension + 1) == 0 ? 1 : 0);
    MatrixGroup group =
        MatrixGroup.of(field, dimension, List.of(Matrix.of(field, dimension, entries)));
    assertEquals(group.generators(), ThreadCluster.send(group).generators());
    assertTrue(Wire.pack(group).length < entries.length * width / 8 + 16);
  }

  private record Mixed(
      Thread.State state, String absent, List<Double> list, Map<String, Long> map, JsonNode tree) {}

  @Test
  void recordsOfImmutableCollectionsArriveWhole() {
    Mixed value =
        new Mixed(
            Thread.State.BLOCKED,
            null,
            Arrays.asList(0.5, null),
            Map.of("a", 1L << 60),
            Json.parse("{\"b\": [1, 2.5]}"));
    assertEquals(List.of(value, value), ThreadCluster.send(List.of(value, value)));
  }

  @Test
  void foreignClassIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Wire.pack(List.of(new SplittableRandom(1))));
  }
}
