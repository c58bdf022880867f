package altsym.runner.spark;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Groups and their elements as bytes. A point or a field element takes the bits that it needs, and
 * a sparse permutation only those of its support.
 */
final class GroupCodes {
  private GroupCodes() {}

  static void writePermutationGroup(Output out, PermutationGroup group) {
    out.writeVarInt(group.degree(), true);
    writeAll(out, group.generators(), GroupCodes::writePermutation);
  }

  static PermutationGroup readPermutationGroup(Input in) {
    return PermutationGroup.of(in.readVarInt(true), readAll(in, GroupCodes::readPermutation));
  }

  static void writeMatrixGroup(Output out, MatrixGroup group) {
    out.writeVarInt(group.field().size(), true);
    out.writeVarInt(group.dimension(), true);
    writeAll(out, group.generators(), GroupCodes::writeMatrix);
  }

  static MatrixGroup readMatrixGroup(Input in) {
    FiniteField field = FiniteField.of(in.readVarInt(true));
    return MatrixGroup.ofInvertible(
        field, in.readVarInt(true), readAll(in, GroupCodes::readMatrix));
  }

  static void writePermutation(Output out, Permutation permutation) {
    int degree = permutation.degree();
    out.writeVarInt(degree, true);
    out.writeBoolean(Images.isSparse(permutation));
    if (Images.isSparse(permutation)) {
      int[] support = permutation.support();
      out.writeVarInt(support.length, true);
      writePoints(out, support.length, degree, i -> support[i]);
      writePoints(out, support.length, degree, i -> permutation.image(support[i]));
    } else {
      writePoints(out, degree, degree, permutation::image);
    }
  }

  static Permutation readPermutation(Input in) {
    int degree = in.readVarInt(true);
    if (!in.readBoolean()) {
      return Images.wrap(readPoints(in, degree, degree));
    }
    int moved = in.readVarInt(true);
    return Images.mapping(degree, readPoints(in, moved, degree), readPoints(in, moved, degree));
  }

  static void writeMatrix(Output out, Matrix matrix) {
    byte[] entries = matrix.toBytes();
    out.writeVarInt(matrix.field().size(), true);
    out.writeVarInt(matrix.dimension(), true);
    out.writeVarInt(entries.length, true);
    out.writeBytes(entries);
  }

  static Matrix readMatrix(Input in) {
    FiniteField field = FiniteField.of(in.readVarInt(true));
    return Matrix.ofBytes(field, in.readVarInt(true), in.readBytes(in.readVarInt(true)));
  }

  private static <T> void writeAll(Output out, List<T> values, BiConsumer<Output, T> writer) {
    out.writeVarInt(values.size(), true);
    values.forEach(value -> writer.accept(out, value));
  }

  private static <T> List<T> readAll(Input in, Function<Input, T> reader) {
    return Stream.generate(() -> reader.apply(in)).limit(in.readVarInt(true)).toList();
  }

  private static int bitsBelow(int degree) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, degree - 1));
  }

  private static void writePoints(Output out, int count, int degree, IntUnaryOperator points) {
    int width = bitsBelow(degree);
    long waiting = 0;
    int bits = 0;
    for (int i = 0; i < count; i++) {
      waiting |= (long) points.applyAsInt(i) << bits;
      for (bits += width; bits >= Byte.SIZE; bits -= Byte.SIZE) {
        out.writeByte((byte) waiting);
        waiting >>>= Byte.SIZE;
      }
    }
    if (bits > 0) {
      out.writeByte((byte) waiting);
    }
  }

  private static int[] readPoints(Input in, int count, int degree) {
    int width = bitsBelow(degree);
    int[] points = new int[count];
    long waiting = 0;
    int bits = 0;
    for (int i = 0; i < count; i++) {
      for (; bits < width; bits += Byte.SIZE) {
        waiting |= (long) in.readByteUnsigned() << bits;
      }
      points[i] = (int) (waiting & ((1L << width) - 1));
      waiting >>>= width;
      bits -= width;
    }
    return points;
  }
}
