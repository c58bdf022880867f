package altsym.internal.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import altsym.perm.Images;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The vectors on which a matrix group acts as on the points of a natural module: e_j itself, or in
 * a <em>star</em> the differences e_j − e_0. If they span the space, and each generator moves them
 * just as its permutation says, that permutation determines a member. The action is then faithful.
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
    Optional<Function<int[], Matrix>> writer = Optional.empty();
    for (int sign : frame.signs()) {
      writer = writer.or(() -> frame.rescaled(sign).flatMap(scaled -> scaled.writer(sign)));
    }
    return new PointAction<>(vectors.count(), frame::read, writer);
  }

  /**
   * Returns the action on the points of a star of row vectors that span the space, if it is one.
   */
  static Optional<PointAction<Matrix>> ofStar(MatrixGroup group, Rows vectors) {
    Frame frame = new Frame(group, Side.ROWS, vectors, true);
    if (frame.lines.size() < vectors.count()
        || !group.generators().stream().allMatch(generator -> frame.read(generator).isPresent())
        || !frame.basis(vectors).toMatrix().isInvertible()) {
      return Optional.empty();
    }
    Optional<Function<int[], Matrix>> writer = Optional.empty();
    for (int sign : frame.signs()) {
      writer = writer.or(() -> frame.writer(sign));
    }
    return Optional.of(new PointAction<>(vectors.count(), frame::read, writer));
  }

  /** Returns the scalars by which an odd permutation may act besides. */
  private int[] signs() {
    return IntStream.of(1, group.field().negate(1)).distinct().toArray();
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
    return star
            && moved.slice(1, images.length).ratio(arranged(images).slice(1, images.length)) == 0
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

  /** Returns where the vectors go under a permutation of the points. */
  private Rows arranged(int[] images) {
    Rows moved = vectors.select(images);
    return star ? moved.minusRow(0) : moved;
  }

  private Rows basis(Rows all) {
    return all.slice(all.count() - group.dimension(), all.count());
  }

  /** Returns the same lines with the vectors of one orbit, if that has only one on each. */
  private Optional<Frame> rescaled(int sign) {
    if (vectors.count() < group.dimension()) {
      return Optional.empty();
    }
    List<Rows> untwisted =
        group.generators().stream()
            .map(g -> side.acting(g).times(Images.isEven(read(g).orElseThrow()) ? 1 : sign))
            .toList();
    VectorOrbit orbit = new VectorOrbit(group.field(), group.dimension(), untwisted, false);
    return orbit.add(vectors.slice(0, 1), vectors.count())
        ? Optional.of(orbit.points())
            .map(points -> points.select(Images.inverse(lines.numbers(points))))
            .map(points -> new Frame(group, side, points, false))
        : Optional.empty();
  }

  /** Returns the map from permutations to members, if each generator bears it out. */
  private Optional<Function<int[], Matrix>> writer(int sign) {
    Function<int[], Rows> moved =
        images -> arranged(side.permutation(images)).times(Images.isEven(images) ? 1 : sign);
    Matrix basis = basis(vectors).toMatrix();
    if (!group.generators().stream()
            .allMatch(g -> vectors.times(side.acting(g)).equals(moved.apply(read(g).orElseThrow())))
        || !basis.isInvertible()) {
      return Optional.empty();
    }
    Matrix inverse = basis.inverse();
    return Optional.of(
        images -> side.acting(inverse.multiply(basis(moved.apply(images)).toMatrix())).toMatrix());
  }
}
