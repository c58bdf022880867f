package altsym.runner.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;

/** Lets Parquet read from memory or from a {@link Folder}, column by column. */
public final class ParquetSource {
  private ParquetSource() {}

  /** Opens a file. */
  public static ParquetFileReader open(Folder file) throws IOException {
    long length = file.length();
    FSDataInputStream in = file.stream("");
    return open(
        length,
        new DelegatingSeekableInputStream(in) {
          @Override
          public long getPos() throws IOException {
            return in.getPos();
          }

          @Override
          public void seek(long position) throws IOException {
            in.seek(position);
          }
        });
  }

  static ParquetFileReader open(byte[] bytes) throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    return open(
        bytes.length,
        new DelegatingSeekableInputStream(in) {
          @Override
          public long getPos() {
            return (long) bytes.length - in.available();
          }

          @Override
          public void seek(long position) throws IOException {
            in.reset();
            in.skipNBytes(position);
          }
        });
  }

  private static ParquetFileReader open(long length, SeekableInputStream stream)
      throws IOException {
    InputFile file =
        new InputFile() {
          @Override
          public long getLength() {
            return length;
          }

          @Override
          public SeekableInputStream newStream() {
            return stream;
          }

          @Override
          public String toString() {
            return "it";
          }
        };
    return ParquetFileReader.open(
        file,
        HadoopReadOptions.builder(new Configuration(false))
            .usePageChecksumVerification(true)
            .build());
  }

  /** Makes a reader pass over all but some of its columns, and returns their schema. */
  public static MessageType select(ParquetFileReader reader, List<String> columns) {
    MessageType all = reader.getFileMetaData().getSchema();
    MessageType some = new MessageType(all.getName(), columns.stream().map(all::getType).toList());
    reader.setRequestedSchema(some);
    return some;
  }

  /** Returns the selected columns of one row group, each at its first value. */
  public static List<ColumnReader> columns(
      ParquetFileReader reader, PageReadStore rowGroup, MessageType selected) {
    ColumnReadStore store =
        new ColumnReadStoreImpl(
            rowGroup,
            new GroupRecordConverter(selected).getRootConverter(),
            selected,
            reader.getFileMetaData().getCreatedBy());
    return selected.getColumns().stream().map(store::getColumnReader).toList();
  }
}
