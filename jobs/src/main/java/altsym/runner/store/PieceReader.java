package altsym.runner.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Turns a Parquet file in memory into records. */
public final class PieceReader {
  private PieceReader() {}

  /** Reads the columns that {@code rowClass} has. One that an older piece lacks is null. */
  public static <R extends Record> List<R> read(byte[] bytes, Class<R> rowClass)
      throws IOException {
    RecordType type = RecordType.of(rowClass);
    ParquetReadOptions options = HadoopReadOptions.builder(new Configuration(false)).build();
    try (ParquetFileReader file = ParquetFileReader.open(new Source(bytes), options)) {
      MessageType schema = projection(file.getFileMetaData().getSchema(), type);
      file.setRequestedSchema(schema);
      List<R> rows = new ArrayList<>();
      for (PageReadStore pages; (pages = file.readNextRowGroup()) != null; ) {
        RecordReader<Group> reader =
            new ColumnIOFactory()
                .getColumnIO(schema)
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long row = 0; row < pages.getRowCount(); row++) {
          Group group = reader.read();
          @Nullable Object[] values = new Object[type.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = value(group, type.column(i));
          }
          rows.add(rowClass.cast(type.create(values)));
        }
      }
      return rows;
    }
  }

  private static MessageType projection(MessageType stored, RecordType type) {
    List<Type> columns = new ArrayList<>();
    for (int i = 0; i < type.size(); i++) {
      if (stored.containsField(type.column(i))) {
        columns.add(stored.getType(type.column(i)));
      }
    }
    return new MessageType(stored.getName(), columns);
  }

  private static @Nullable Object value(Group group, String column) {
    if (!group.getType().containsField(column) || group.getFieldRepetitionCount(column) == 0) {
      return null;
    }
    return switch (group.getType().getType(column).asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> group.getInteger(column, 0);
      case INT64 -> group.getLong(column, 0);
      case DOUBLE -> group.getDouble(column, 0);
      case BOOLEAN -> group.getBoolean(column, 0);
      default -> group.getString(column, 0);
    };
  }

  private static final class Source extends ByteArrayInputStream implements InputFile {
    Source(byte[] bytes) {
      super(bytes);
    }

    @Override
    public long getLength() {
      return count;
    }

    @Override
    public SeekableInputStream newStream() {
      return new DelegatingSeekableInputStream(this) {
        @Override
        public long getPos() {
          return pos;
        }

        @Override
        public void seek(long position) {
          pos = Math.toIntExact(position);
        }
      };
    }
  }
}
