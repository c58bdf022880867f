package altsym.runner.spark;

import altsym.runner.store.RecordType;
import altsym.runner.text.Json;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A task or its result, on the way between the driver and an executor. */
public record Parcel(Object content) {
  /**
   * Writes altsym's records and enums, lists and maps, none of which Spark's Kryo can handle on
   * Java 17. Whatever else they hold must be registered.
   */
  static final class Packer extends Serializer<Parcel> {
    private enum Kind {
      RECORD,
      ENUM,
      LIST,
      MAP,
      JSON,
      REGISTERED
    }

    @Override
    public void write(Kryo kryo, Output out, Parcel parcel) {
      pack(kryo, out, parcel.content());
    }

    @Override
    public Parcel read(Kryo kryo, Input in, Class<Parcel> type) {
      return new Parcel(Objects.requireNonNull(unpack(kryo, in)));
    }

    private static void pack(Kryo kryo, Output out, @Nullable Object value) {
      if (value instanceof Record components) {
        begin(out, Kind.RECORD).writeString(value.getClass().getName());
        RecordType type = RecordType.of(components.getClass());
        for (int i = 0; i < type.size(); i++) {
          pack(kryo, out, type.get(components, i));
        }
      } else if (value instanceof Enum<?> constant) {
        begin(out, Kind.ENUM).writeString(constant.getDeclaringClass().getName());
        out.writeString(constant.name());
      } else if (value instanceof List<?> list) {
        begin(out, Kind.LIST).writeVarInt(list.size(), true);
        list.forEach(element -> pack(kryo, out, element));
      } else if (value instanceof Map<?, ?> map) {
        begin(out, Kind.MAP).writeVarInt(map.size(), true);
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          pack(kryo, out, entry.getKey());
          pack(kryo, out, entry.getValue());
        }
      } else if (value instanceof JsonNode tree) {
        begin(out, Kind.JSON).writeString(Json.write(tree));
      } else {
        kryo.writeClassAndObject(begin(out, Kind.REGISTERED), value);
      }
    }

    private static Output begin(Output out, Kind kind) {
      out.writeByte(KINDS.indexOf(kind));
      return out;
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private static @Nullable Object unpack(Kryo kryo, Input in) {
      return switch (KINDS.get(in.readByte())) {
        case RECORD -> {
          RecordType type = RecordType.of(ownClass(in.readString()).asSubclass(Record.class));
          yield type.create(unpack(kryo, in, type.size()).toArray());
        }
        case ENUM -> constant(ownClass(in.readString()), in.readString());
        case LIST -> unpack(kryo, in, in.readVarInt(true));
        case MAP -> {
          Map<@Nullable Object, @Nullable Object> map = new HashMap<>();
          for (int left = in.readVarInt(true); left > 0; left--) {
            map.put(unpack(kryo, in), unpack(kryo, in));
          }
          yield map;
        }
        case JSON -> tree(in.readString());
        case REGISTERED -> kryo.readClassAndObject(in);
      };
    }

    private static List<@Nullable Object> unpack(Kryo kryo, Input in, int count) {
      List<@Nullable Object> values = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        values.add(unpack(kryo, in));
      }
      return values;
    }

    private static Class<?> ownClass(String name) {
      if (!name.startsWith("altsym.")) {
        throw new KryoException(name + " is not registered");
      }
      try {
        return Class.forName(name);
      } catch (ClassNotFoundException e) {
        throw new KryoException("the driver and the executor run different jars", e);
      }
    }

    private static Object constant(Class<?> type, String name) {
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(name)) {
          return constant;
        }
      }
      throw new KryoException(type + " has no constant " + name);
    }

    private static JsonNode tree(String json) {
      try {
        return Json.MAPPER.readTree(json);
      } catch (IOException e) {
        throw new KryoException(e);
      }
    }
  }
}
