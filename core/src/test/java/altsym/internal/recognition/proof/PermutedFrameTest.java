package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.Rows;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermutedFrameTest {
  private static final FiniteField FIELD = FiniteField.of(7);
  private static final Permutation CYCLE = Permutation.cycle(5, 0, 1, 2, 3, 4);
  private static final Permutation SWAP = Permutation.cycle(5, 0, 1);
  private static final Rows UNITS = Rows.of(Matrix.identity(FIELD, 5));

  private static Optional<PermutedFrame> prove(Rows vectors, boolean star, Rows cycle, Rows swap) {
    return PermutedFrame.prove(
        vectors, star, List.of(cycle, swap), List.of(CYCLE.images(), SWAP.images()));
  }

  private static Rows matrix(Permutation permutation, int scalar) {
    return Rows.of(Pairs.matrix(FIELD, permutation, scalar));
  }

  /** Returns the action on the differences e_j − e_0, for j from 1. */
  private static Rows onDifferences(Permutation permutation, int scalar) {
    Rows images = matrix(permutation, scalar).minusRow(0).slice(1, 5);
    return images.transposed().slice(1, 5).transposed();
  }

  private static Rows star() {
    return UNITS.slice(1, 5).transposed();
  }

  @Test
  void multipliersAreReadAndMatricesWritten() {
    PermutedFrame points = prove(UNITS, false, matrix(CYCLE, 3), matrix(SWAP, 1)).orElseThrow();
    PermutedFrame star =
        prove(star(), true, onDifferences(CYCLE, 3), onDifferences(SWAP, 1)).orElseThrow();
    assertEquals(List.of(3, 1), points.multipliers());
    assertEquals(List.of(3, 1), star.multipliers());
    for (Permutation any : Examples.elements(PermutationGroup.of(CYCLE, SWAP))) {
      assertEquals(matrix(any, 2), Rows.of(points.matrix(any.images(), 2)));
      assertEquals(onDifferences(any, 2), Rows.of(star.matrix(any.images(), 2)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void oneVectorThatIsStretchedUnlikeTheOthersSpoilsIt(int stretched) {
    int[][] entries = matrix(SWAP, 1).toArrays();
    entries[stretched][SWAP.image(stretched)] = 2;
    Rows nearly = Rows.of(FIELD, 5, entries);
    assertEquals(Optional.empty(), prove(UNITS, false, matrix(CYCLE, 1), nearly));
    entries = onDifferences(SWAP, 1).toArrays();
    entries[stretched % 4][0] = FIELD.add(entries[stretched % 4][0], 2);
    assertEquals(
        Optional.empty(), prove(star(), true, onDifferences(CYCLE, 1), Rows.of(FIELD, 4, entries)));
  }

  @Test
  void aWrongPermutationSpoilsIt() {
    assertEquals(
        Optional.empty(), prove(UNITS, false, matrix(CYCLE.inverse(), 1), matrix(SWAP, 1)));
  }

  /** In each of these the equations hold, but the permutations would not determine the group. */
  @Test
  void theVectorsMustSpanAndBeDistinctAndAStarMustStartAtZero() {
    Permutation cycle = Examples.cycles(6, "(1,2,3,4,5)");
    Permutation swap = Examples.cycles(6, "(1,2)");
    Rows five = Rows.of(Matrix.identity(FIELD, 6)).slice(0, 5);
    assertEquals(Optional.empty(), prove(five, false, matrix(cycle, 1), matrix(swap, 1)));

    Rows centred =
        Rows.of(FIELD, 5, new int[][] {{1, 1, 1, 1, 1}})
            .select(new int[5])
            .plus(FIELD.negate(5), UNITS);
    assertEquals(4, centred.rank());
    assertEquals(Optional.empty(), prove(centred, false, matrix(CYCLE, 1), matrix(SWAP, 1)));

    Rows one = Rows.of(Matrix.identity(FIELD, 1));
    assertEquals(Optional.empty(), prove(one.select(new int[5]), false, one, one));

    List<int[]> none = List.of();
    assertTrue(PermutedFrame.prove(UNITS, false, List.of(), none).isPresent());
    assertEquals(Optional.empty(), PermutedFrame.prove(UNITS, true, List.of(), none));
  }
}
