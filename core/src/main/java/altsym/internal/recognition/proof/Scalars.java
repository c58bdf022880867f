package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.group.Word;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * <b>Statement.</b> Let Z be the group of scalar matrices in G, and let G/Z be proven to be A_n or
 * S_n by the relations of some {@link Lifts}. In G the two sides of each relation differ by a
 * scalar. These ratios generate Z.
 *
 * <p>For modulo the ratios G satisfies a presentation of G/Z, and so is no larger than G/Z.
 *
 * <p>An instance is that cyclic group, which is trivial unless the recognition was projective.
 */
public final class Scalars<E> {
  private final BlackBoxGroup<E> group;
  private final @Nullable FiniteField field;

  /** The order of the field's multiplicative group, in which scalars are held by logarithms. */
  private final int units;

  /** The generator is the product of these powers of ratios, by the number of their relation. */
  private final Map<Integer, Integer> powers = new HashMap<>();

  /** The logarithm of a generator of the scalars. */
  private int generator;

  private int relations;

  /** Starts with the trivial group. Only a {@link ProjectiveGroup} can have more. */
  // E is Matrix wherever the group is a ProjectiveGroup.
  @SuppressWarnings("unchecked")
  public Scalars(BlackBoxGroup<E> recognised) {
    if (recognised instanceof ProjectiveGroup quotient) {
      group = (BlackBoxGroup<E>) quotient.matrices();
      field = quotient.matrices().field();
      units = field.size() - 1;
    } else {
      group = recognised;
      field = null;
      units = 1;
    }
  }

  /** Returns the scalars of a group that the lifts are proven to make isomorphic to A_n or S_n. */
  public static <E> Scalars<E> of(BlackBoxGroup<E> recognised, Lifts<E> lifts) {
    Scalars<E> scalars = new Scalars<>(recognised);
    if (scalars.units > 1) {
      lifts.visitRelations(
          (left, right) -> scalars.adjoin(scalars.logarithmOfRatio(left, right).orElseThrow()));
    }
    return scalars;
  }

  /**
   * Returns the scalars of a group that multiplies a {@link PermutedFrame}. The two sides of a
   * relation permute it alike, so they differ by the ratio of their multipliers.
   *
   * @param multipliers the lifts, with each generator's multiplier in the place of the generator
   */
  public static Scalars<Matrix> ofMultipliers(MatrixGroup group, Lifts<Integer> multipliers) {
    Scalars<Matrix> scalars = new Scalars<>(new ProjectiveGroup(group));
    FiniteField field = group.field();
    multipliers.visitRelations(
        (left, right) ->
            scalars.adjoin(field.logarithm(field.multiply(left, field.inverse(right)))));
    return scalars;
  }

  /** Takes the logarithm of the next relation's ratio, and asks for more. */
  private boolean adjoin(int ratio) {
    int index = gcd(index(), ratio);
    // In a cyclic group, some a·b^k generates all that a and b do.
    for (int power = 1; index() != index; power++) {
      generator = (generator + ratio) % units;
      powers.put(relations, power);
    }
    relations++;
    return true;
  }

  private OptionalInt logarithmOfRatio(E left, E right) {
    if (field == null) {
      return group.equal(left, right) ? OptionalInt.of(0) : OptionalInt.empty();
    }
    int ratio = Rows.of((Matrix) left).ratio(Rows.of((Matrix) right));
    return ratio == 0 ? OptionalInt.empty() : OptionalInt.of(field.logarithm(ratio));
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the index of the scalars in the multiplicative group of the field. */
  private int index() {
    return gcd(units, generator);
  }

  /** Returns the group whose scalars these are. */
  public BlackBoxGroup<E> group() {
    return group;
  }

  /** Returns the element that generates them, and whose word {@link #word} gives. */
  // E is Matrix wherever there is a field.
  @SuppressWarnings("unchecked")
  public E generator() {
    if (field == null) {
      return group.identity();
    }
    int scalar = field.power(field.primitiveElement(), generator);
    return (E) Rows.of((Matrix) group.identity()).times(scalar).toMatrix();
  }

  /** Returns their number. */
  public int count() {
    return units / index();
  }

  /** Returns k such that an element is a lift times the k-th power of the generator, if it is. */
  public OptionalInt exponent(E element, E lift) {
    OptionalInt ratio = logarithmOfRatio(element, lift);
    if (ratio.isEmpty() || ratio.getAsInt() % index() != 0) {
      return OptionalInt.empty();
    }
    long inverse =
        BigInteger.valueOf(generator / index()).modInverse(BigInteger.valueOf(count())).longValue();
    return OptionalInt.of((int) (ratio.getAsInt() / index() * inverse % count()));
  }

  /** Returns the word for the generator, given the same lifts as words of a free group. */
  public Word word(BlackBoxGroup<Word> free, Lifts<Word> lifts) {
    Word[] word = {Word.EMPTY};
    int[] relation = {0};
    if (!powers.isEmpty()) {
      lifts.visitRelations(
          (left, right) -> {
            int power = powers.getOrDefault(relation[0]++, 0);
            word[0] = word[0].times(free.power(left.times(right.inverse()), power));
            return true;
          });
    }
    return word[0];
  }
}
