package altsym.runner.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Turns a Parquet file in memory into records. */
public final class PieceReader {
  private PieceReader() {}

  /** Reads the columns that {@code rowClass} has. One that an older piece lacks is null. */
  public static <R extends Record> List<R> read(byte[] bytes, Class<R> rowClass)
      throws IOException {
    RecordType type = RecordType.of(rowClass);
    try (ParquetFileReader file = ParquetSource.open(bytes)) {
      MessageType stored = file.getFileMetaData().getSchema();
      int[] components =
          IntStream.range(0, type.size())
              .filter(i -> stored.containsField(type.column(i)))
              .toArray();
      MessageType schema =
          ParquetSource.select(file, IntStream.of(components).mapToObj(type::column).toList());
      List<R> rows = new ArrayList<>();
      for (PageReadStore pages; (pages = file.readNextRowGroup()) != null; ) {
        List<ColumnReader> columns = ParquetSource.columns(file, pages, schema);
        for (long row = 0; row < pages.getRowCount(); row++) {
          @Nullable Object[] values = new Object[type.size()];
          for (int i = 0; i < components.length; i++) {
            values[components[i]] = value(columns.get(i));
            columns.get(i).consume();
          }
          rows.add(rowClass.cast(type.create(values)));
        }
      }
      return rows;
    }
  }

  private static @Nullable Object value(ColumnReader column) {
    if (column.getCurrentDefinitionLevel() < column.getDescriptor().getMaxDefinitionLevel()) {
      return null;
    }
    return switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> column.getInteger();
      case INT64 -> column.getLong();
      case DOUBLE -> column.getDouble();
      case BOOLEAN -> column.getBoolean();
      default -> column.getBinary().toStringUsingUTF8();
    };
  }
}
