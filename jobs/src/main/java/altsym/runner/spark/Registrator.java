package altsym.runner.spark;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;

/** Teaches Kryo altsym's classes. A point or a field element takes 1, 2 or 4 bytes, as it needs. */
public final class Registrator implements KryoRegistrator {
  /** Spark calls this by reflection. */
  public Registrator() {}

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Parcel.class, new Parcel.Packer());
    register(kryo, Permutation.class, Registrator::writePermutation, Registrator::readPermutation);
    register(kryo, Matrix.class, Registrator::writeMatrix, Registrator::readMatrix);
    register(
        kryo,
        PermutationGroup.class,
        (out, group) -> {
          out.writeVarInt(group.degree(), true);
          writeAll(out, group.generators(), Registrator::writePermutation);
        },
        in -> PermutationGroup.of(in.readVarInt(true), readAll(in, Registrator::readPermutation)));
    register(
        kryo,
        MatrixGroup.class,
        (out, group) -> {
          out.writeVarInt(group.field().size(), true);
          out.writeVarInt(group.dimension(), true);
          writeAll(out, group.generators(), Registrator::writeMatrix);
        },
        in ->
            MatrixGroup.of(
                FiniteField.of(in.readVarInt(true)),
                in.readVarInt(true),
                readAll(in, Registrator::readMatrix)));
  }

  private static <T> void register(
      Kryo kryo, Class<T> type, BiConsumer<Output, T> writer, Function<Input, T> reader) {
    kryo.register(
        type,
        new Serializer<T>(false, true) {
          @Override
          public void write(Kryo unused, Output out, T value) {
            writer.accept(out, value);
          }

          @Override
          public T read(Kryo unused, Input in, Class<T> sameType) {
            return reader.apply(in);
          }
        });
  }

  private static <T> void writeAll(Output out, List<T> values, BiConsumer<Output, T> writer) {
    out.writeVarInt(values.size(), true);
    values.forEach(value -> writer.accept(out, value));
  }

  private static <T> List<T> readAll(Input in, Function<Input, T> reader) {
    return Stream.generate(() -> reader.apply(in)).limit(in.readVarInt(true)).toList();
  }

  private static void writePermutation(Output out, Permutation permutation) {
    out.writeVarInt(permutation.degree(), true);
    writeNumbers(out, permutation.degree(), permutation.degree(), permutation::image);
  }

  private static Permutation readPermutation(Input in) {
    int degree = in.readVarInt(true);
    return Permutation.of(readNumbers(in, degree, degree));
  }

  private static void writeMatrix(Output out, Matrix matrix) {
    int size = matrix.field().size();
    int dimension = matrix.dimension();
    out.writeVarInt(size, true);
    out.writeVarInt(dimension, true);
    writeNumbers(out, dimension * dimension, size, i -> matrix.entry(i / dimension, i % dimension));
  }

  private static Matrix readMatrix(Input in) {
    int size = in.readVarInt(true);
    int dimension = in.readVarInt(true);
    return Matrix.of(FiniteField.of(size), dimension, readNumbers(in, dimension * dimension, size));
  }

  private static void writeNumbers(Output out, int count, int bound, IntUnaryOperator numbers) {
    for (int i = 0; i < count; i++) {
      if (bound <= 1 << 8) {
        out.writeByte(numbers.applyAsInt(i));
      } else if (bound <= 1 << 16) {
        out.writeShort(numbers.applyAsInt(i));
      } else {
        out.writeInt(numbers.applyAsInt(i));
      }
    }
  }

  private static int[] readNumbers(Input in, int count, int bound) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      if (bound <= 1 << 8) {
        numbers[i] = in.readByteUnsigned();
      } else if (bound <= 1 << 16) {
        // Not readShortUnsigned, whose byte order differs from writeShort's in Kryo's unsafe
        // streams.
        numbers[i] = Short.toUnsignedInt(in.readShort());
      } else {
        numbers[i] = in.readInt();
      }
    }
    return numbers;
  }
}
