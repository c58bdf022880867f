package altsym.runner.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Takes the records of one class apart, and puts them together again. */
public final class RecordType {
  private static final ClassValue<RecordType> TYPES =
      new ClassValue<>() {
        @Override
        protected RecordType computeValue(Class<?> type) {
          return new RecordType(type);
        }
      };

  private final List<String> columns = new ArrayList<>();
  private final Method[] accessors;
  private final Class<?>[] types;
  private final Constructor<?> constructor;

  private RecordType(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    accessors = new Method[components.length];
    types = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      columns.add(
          components[i].getName().replaceAll("(\\p{Upper})", "_$1").toLowerCase(Locale.ROOT));
      types[i] = components[i].getType();
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
    }
    try {
      constructor = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("every record has a canonical constructor", e);
    }
    constructor.setAccessible(true);
  }

  public static RecordType of(Class<? extends Record> type) {
    return TYPES.get(type);
  }

  public int size() {
    return types.length;
  }

  /** Returns the name of a component in snake case. */
  public String column(int component) {
    return columns.get(component);
  }

  public Class<?> type(int component) {
    return types[component];
  }

  public @Nullable Object get(Record value, int component) {
    try {
      return accessors[component].invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + accessors[component], e);
    }
  }

  public Object create(@Nullable Object[] components) {
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot call " + constructor, e);
    }
  }
}
