package altsym.batch;

import altsym.runner.text.Json;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveStringifier;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * One column of a Parquet file as text, with lists, nested to any depth, as JSON.
 *
 * <p>Parquet stores only the innermost entries, each with two numbers. The repetition level says
 * how many of the lists around the previous entry are still open, and is 0 at the start of a row.
 * The definition level says how many of the optional and repeated fields around it are present.
 */
final class ParquetColumn {
  private final ColumnReader entries;
  private final PrimitiveType type;
  private final int levelOfAValue;

  /** For each list, from the outermost, the definition level from which on it has an element. */
  private final int[] levelOfAnElement;

  ParquetColumn(ColumnReader entries, MessageType schema) {
    this.entries = entries;
    type = entries.getDescriptor().getPrimitiveType();
    levelOfAValue = entries.getDescriptor().getMaxDefinitionLevel();
    String[] path = entries.getDescriptor().getPath();
    levelOfAnElement =
        IntStream.rangeClosed(1, path.length)
            .mapToObj(length -> Arrays.copyOf(path, length))
            .filter(field -> schema.getType(field).isRepetition(Type.Repetition.REPEATED))
            .mapToInt(schema::getMaxDefinitionLevel)
            .toArray();
  }

  void skip(long rows) {
    for (long left = rows; left > 0; left -= entries.getCurrentRepetitionLevel() == 0 ? 1 : 0) {
      if (entries.getCurrentDefinitionLevel() == levelOfAValue) {
        entries.skip();
      }
      entries.consume();
    }
  }

  /** Returns the cell of the next row, or null if it is null. */
  @Nullable String next() {
    if (levelOfAnElement.length > 0) {
      String list = nextList();
      return list.equals("null") ? null : list;
    }
    String text = entries.getCurrentDefinitionLevel() == levelOfAValue ? value() : null;
    entries.consume();
    return text;
  }

  private String nextList() {
    StringBuilder json = new StringBuilder();
    int open = 0;
    do {
      int level = entries.getCurrentDefinitionLevel();
      for (; open < levelOfAnElement.length && level >= levelOfAnElement[open]; open++) {
        json.append('[');
      }
      if (level == levelOfAValue) {
        json.append(isText() ? Json.write(value()) : value());
      } else {
        boolean isEmptyList = open < levelOfAnElement.length && level == levelOfAnElement[open] - 1;
        json.append(isEmptyList ? "[]" : "null");
      }
      entries.consume();
      for (; open > entries.getCurrentRepetitionLevel(); open--) {
        json.append(']');
      }
      json.append(open > 0 ? "," : "");
    } while (open > 0);
    return json.toString();
  }

  private boolean isText() {
    return type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.BINARY;
  }

  private String value() {
    PrimitiveStringifier words = type.stringifier();
    return switch (type.getPrimitiveTypeName()) {
      case BINARY -> entries.getBinary().toStringUsingUTF8();
      case INT32 -> words.stringify(entries.getInteger());
      case INT64 -> words.stringify(entries.getLong());
      case FLOAT -> words.stringify(entries.getFloat());
      case DOUBLE -> words.stringify(entries.getDouble());
      case BOOLEAN -> words.stringify(entries.getBoolean());
      case INT96, FIXED_LEN_BYTE_ARRAY -> words.stringify(entries.getBinary());
    };
  }
}
