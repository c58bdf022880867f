package altsym.internal.recognition.shortcut;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.proof.Lifts;
import altsym.internal.recognition.proof.PermutedFrame;
import altsym.internal.recognition.proof.Preimages;
import altsym.internal.recognition.proof.Scalars;
import altsym.internal.recognition.shortcut.PointAction.Writer;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import altsym.perm.Permutation;
import altsym.recognition.Isomorphism;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The vectors on which a matrix group may act as on the points of a natural module: e_j itself, or
 * in a <em>star</em> the differences e_j − e_0. This class reads permutations off them, and offers
 * them to {@link PermutedFrame}.
 */
final class Frame {
  private final MatrixGroup group;
  private final Side side;
  private final boolean star;
  private final Rows vectors;
  private final VectorOrbit lines;

  /** The vectors lie on different lines; in a star the first is zero. */
  private Frame(MatrixGroup group, Side side, Rows vectors, boolean star) {
    this.group = group;
    this.side = side;
    this.vectors = vectors;
    this.star = star;
    lines = new VectorOrbit(group.field(), group.dimension(), List.of(), true);
    lines.add(vectors, vectors.count());
  }

  /** Returns the action on an orbit of lines, given by one vector on each. */
  static PointAction<Matrix> ofLines(MatrixGroup group, Side side, Rows vectors) {
    Frame frame = new Frame(group, side, vectors, false);
    List<Rows> generators = group.generators().stream().map(side::acting).toList();
    Optional<Writer<Matrix>> writer =
        vectors.count() < group.dimension()
            ? Optional.empty()
            : Balancing.of(vectors, frame.lines, generators).flatMap(frame::writer);
    return new PointAction<>(vectors.count(), frame::read, writer);
  }

  /**
   * Returns the action on the points of a star of row vectors that span the space, if it is one.
   */
  static Optional<PointAction<Matrix>> ofStar(MatrixGroup group, Rows vectors) {
    Frame frame = new Frame(group, Side.ROWS, vectors, true);
    return frame.lines.size() < vectors.count()
        ? Optional.empty()
        : frame
            .writer(vectors)
            .map(writer -> new PointAction<>(vectors.count(), frame::read, Optional.of(writer)));
  }

  /** Returns the permutation that a matrix induces, if it does. */
  private Optional<int[]> read(Matrix matrix) {
    if (matrix.dimension() != group.dimension() || !matrix.field().equals(group.field())) {
      return Optional.empty();
    }
    Rows moved = vectors.times(side.acting(matrix));
    int[] images = lines.numbers(star ? moved.minusRow(sentToCentre(moved)) : moved);
    if (Arrays.stream(images).filter(image -> image >= 0).distinct().count() < images.length) {
      return Optional.empty();
    }
    // The lines of a star say where the points go only if all are stretched alike.
    return star && PermutedFrame.multiplier(moved, vectors, true, images) == 0
        ? Optional.empty()
        : Optional.of(side.permutation(images));
  }

  /**
   * Unless the centre stays, only the difference for the point sent there is a line of the star.
   */
  private int sentToCentre(Rows moved) {
    int[] numbers = lines.numbers(moved);
    int[] onLines = IntStream.range(1, numbers.length).filter(row -> numbers[row] > 0).toArray();
    return onLines.length == 1 ? onLines[0] : 0;
  }

  /** Returns the way back to matrices, if these multiples of the vectors are a permuted frame. */
  private Optional<Writer<Matrix>> writer(Rows multiples) {
    List<int[]> permutations = new ArrayList<>();
    for (Matrix generator : group.generators()) {
      Optional<int[]> permutation = read(generator);
      if (permutation.isEmpty()) {
        return Optional.empty();
      }
      permutations.add(side.permutation(permutation.get()));
    }
    List<Rows> generators = group.generators().stream().map(side::acting).toList();
    return PermutedFrame.prove(multiples, star, generators, permutations).map(this::writer);
  }

  /**
   * A preimage must be the value of its word, scalar and all. That word's multiplier is the same
   * word in the multipliers of the generators, so no product of matrices is needed to find it.
   */
  private Writer<Matrix> writer(PermutedFrame frame) {
    return (program, images, guess, onPoints) -> {
      int degree = vectors.count();
      Units units = new Units(group.field(), frame.multipliers());
      Lifts<Integer> multipliers =
          new Preimages<>(Isomorphism.words(units, degree, program, 0), images);
      Function<Permutation, Matrix> preimage =
          image ->
              side.acting(
                      frame.matrix(side.permutation(onPoints.apply(image)), multipliers.of(image)))
                  .toMatrix();
      return new Isomorphism<>(
          Scalars.ofMultipliers(group, multipliers), degree, program, images, guess, preimage);
    };
  }

  /** A subgroup of the multiplicative group of a field. */
  private record Units(FiniteField field, List<Integer> generators)
      implements BlackBoxGroup<Integer> {
    @Override
    public Integer identity() {
      return 1;
    }

    @Override
    public Integer multiply(Integer a, Integer b) {
      return field.multiply(a, b);
    }

    @Override
    public Integer invert(Integer a) {
      return field.inverse(a);
    }
  }
}
