package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.internal.group.Word;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The scalar matrices that a recognition has factored out: a cyclic group, and trivial unless the
 * recognition was projective.
 *
 * <p>The two sides of each relation of A_n or S_n differ by a scalar. These ratios generate all the
 * scalars of the group, since modulo them it satisfies a presentation of its quotient.
 */
public final class Scalars<E> {
  private final BlackBoxGroup<E> group;
  private final @Nullable FiniteField field;

  /** The order of the field's multiplicative group, in which scalars are held by logarithms. */
  private final int units;

  /** The generator is the product of these powers of ratios, by the number of their relation. */
  private final Map<Integer, Integer> powers = new HashMap<>();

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
      lifts.visitRelations(scalars::adjoin);
    }
    return scalars;
  }

  private boolean adjoin(E left, E right) {
    int ratio = logarithmOfRatio(left, right).orElseThrow();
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

  private int index() {
    return gcd(units, generator);
  }

  /** Returns the group whose scalars these are. */
  public BlackBoxGroup<E> group() {
    return group;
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
