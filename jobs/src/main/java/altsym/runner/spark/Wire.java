package altsym.runner.spark;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.runner.store.RecordType;
import altsym.runner.text.Json;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.DefaultArraySerializers;
import com.esotericsoftware.kryo.serializers.DefaultSerializers;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The Kryo in which tasks and their results travel. Spark is handed only the bytes, so {@code
 * spark.serializer} may be anything.
 */
public final class Wire extends Kryo {
  private Wire() {
    setReferences(false);
    register(byte[].class, new DefaultArraySerializers.ByteArraySerializer());
    add(Permutation.class, GroupCodes::writePermutation, GroupCodes::readPermutation);
    add(Matrix.class, GroupCodes::writeMatrix, GroupCodes::readMatrix);
    add(
        PermutationGroup.class,
        GroupCodes::writePermutationGroup,
        GroupCodes::readPermutationGroup);
    add(MatrixGroup.class, GroupCodes::writeMatrixGroup, GroupCodes::readMatrixGroup);
  }

  /**
   * Returns the bytes of a value.
   *
   * @throws IllegalArgumentException if it holds anything that {@link altsym.runner.work.Work} does
   *     not allow
   */
  public static byte[] pack(Object value) {
    Output out = new Output(1 << 12, -1);
    new Wire().writeClassAndObject(out, value);
    return out.toBytes();
  }

  /** Returns the value that was packed. */
  public static Object unpack(byte[] bytes) {
    return new Wire().readClassAndObject(new Input(bytes));
  }

  /** Kryo's own choices set fields, which Java 17 forbids for records and immutable collections. */
  @Override
  @SuppressWarnings("rawtypes") // Kryo's signature.
  public Serializer<?> getDefaultSerializer(Class kind) {
    Class<?> type = kind;
    if (type.isRecord() && type.getName().startsWith("altsym.")) {
      RecordType components = RecordType.of(type.asSubclass(Record.class));
      return serializer(
          (Output out, Record value) -> {
            for (int i = 0; i < components.size(); i++) {
              writeClassAndObject(out, components.get(value, i));
            }
          },
          in -> (Record) components.create(readAll(in, components.size()).toArray()));
    } else if (type.isEnum()) {
      return new DefaultSerializers.EnumSerializer(type.asSubclass(Enum.class));
    } else if (List.class.isAssignableFrom(type)) {
      return serializer(this::writeList, in -> readAll(in, in.readVarInt(true)));
    } else if (Map.class.isAssignableFrom(type)) {
      return serializer(this::writeMap, this::readMap);
    } else if (JsonNode.class.isAssignableFrom(type)) {
      return serializer(
          (Output out, JsonNode tree) -> out.writeString(Json.write(tree)),
          in -> Json.parse(in.readString()));
    }
    throw new IllegalArgumentException(type + " cannot be sent to an executor");
  }

  private void writeList(Output out, List<?> list) {
    out.writeVarInt(list.size(), true);
    list.forEach(element -> writeClassAndObject(out, element));
  }

  private List<@Nullable Object> readAll(Input in, int count) {
    List<@Nullable Object> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(readClassAndObject(in));
    }
    return values;
  }

  private void writeMap(Output out, Map<?, ?> map) {
    out.writeVarInt(map.size(), true);
    map.forEach(
        (key, value) -> {
          writeClassAndObject(out, key);
          writeClassAndObject(out, value);
        });
  }

  private Map<?, ?> readMap(Input in) {
    Map<Object, Object> map = new HashMap<>();
    for (int left = in.readVarInt(true); left > 0; left--) {
      map.put(readClassAndObject(in), readClassAndObject(in));
    }
    return map;
  }

  private <T> void add(Class<T> type, BiConsumer<Output, T> writer, Function<Input, T> reader) {
    register(type, serializer(writer, reader));
  }

  private static <T> Serializer<T> serializer(
      BiConsumer<Output, T> writer, Function<Input, T> reader) {
    return new Serializer<>() {
      @Override
      public void write(Kryo kryo, Output out, T value) {
        writer.accept(out, value);
      }

      @Override
      public T read(Kryo kryo, Input in, Class<T> type) {
        return reader.apply(in);
      }
    };
  }
}
