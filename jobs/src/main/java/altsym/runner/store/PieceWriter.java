package altsym.runner.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Turns records of one class into a Parquet file in memory. It calls Parquet directly, since Spark
 * SQL would treble the start-up and commits by renaming.
 */
public final class PieceWriter {
  private static final Map<Class<?>, PrimitiveTypeName> COLUMN_TYPES =
      Map.of(
          String.class, PrimitiveTypeName.BINARY,
          int.class, PrimitiveTypeName.INT32,
          Integer.class, PrimitiveTypeName.INT32,
          long.class, PrimitiveTypeName.INT64,
          Long.class, PrimitiveTypeName.INT64,
          double.class, PrimitiveTypeName.DOUBLE,
          Double.class, PrimitiveTypeName.DOUBLE,
          boolean.class, PrimitiveTypeName.BOOLEAN,
          Boolean.class, PrimitiveTypeName.BOOLEAN);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Support support;
  private final ParquetWriter<Record> writer;

  public PieceWriter(Class<? extends Record> type) throws IOException {
    support = new Support(RecordType.of(type));
    writer =
        new Builder(new ParquetSink(bytes), support)
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withMinRowCountForPageSizeCheck(8)
            .withStatisticsTruncateLength(64)
            .build();
  }

  public void write(Record row) throws IOException {
    writer.write(row);
  }

  /** Returns roughly how much memory the rows so far take. */
  public long size() {
    return support.size;
  }

  public byte[] finish() throws IOException {
    writer.close();
    return bytes.toByteArray();
  }

  private static final class Support extends WriteSupport<Record> {
    private final RecordType type;
    // Most text columns repeat from row to row, and are then encoded only once.
    private final @Nullable String[] lastText;
    private final Binary[] lastEncoded;
    private @Nullable RecordConsumer consumer;
    private long size;

    Support(RecordType type) {
      this.type = type;
      lastText = new String[type.size()];
      lastEncoded = new Binary[type.size()];
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract all the same.
    public WriteContext init(Configuration configuration) {
      Types.MessageTypeBuilder schema = Types.buildMessage();
      for (int i = 0; i < type.size(); i++) {
        Class<?> column = type.type(i);
        PrimitiveTypeName stored = COLUMN_TYPES.get(column);
        if (stored == null) {
          throw new IllegalArgumentException("a column cannot be of " + column);
        }
        schema
            .primitive(stored, column.isPrimitive() ? Repetition.REQUIRED : Repetition.OPTIONAL)
            .as(column == String.class ? LogicalTypeAnnotation.stringType() : null)
            .named(type.column(i));
      }
      MessageType message = schema.named("altsym");
      return new WriteContext(message, Map.of("altsym.format", "" + Manifest.FORMAT));
    }

    @Override
    public void prepareForWrite(RecordConsumer recordConsumer) {
      consumer = recordConsumer;
    }

    @Override
    public void write(Record row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < type.size(); i++) {
        Object value = type.get(row, i);
        if (value != null) {
          out.startField(type.column(i), i);
          add(out, i, value);
          out.endField(type.column(i), i);
        }
      }
      out.endMessage();
    }

    private void add(RecordConsumer out, int column, Object value) {
      // Most columns repeat or count, and compress to next to nothing.
      size++;
      if (value instanceof String text) {
        if (!text.equals(lastText[column])) {
          lastText[column] = text;
          lastEncoded[column] = Binary.fromConstantByteArray(text.getBytes(StandardCharsets.UTF_8));
          size += text.length();
        }
        out.addBinary(lastEncoded[column]);
      } else if (value instanceof Long number) {
        out.addLong(number);
      } else if (value instanceof Integer number) {
        out.addInteger(number);
      } else if (value instanceof Double number) {
        out.addDouble(number);
      } else {
        out.addBoolean((Boolean) value);
      }
    }
  }

  private static final class Builder extends ParquetWriter.Builder<Record, Builder> {
    private final Support support;

    Builder(OutputFile file, Support support) {
      super(file);
      this.support = support;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract all the same.
    protected WriteSupport<Record> getWriteSupport(Configuration configuration) {
      return support;
    }
  }
}
