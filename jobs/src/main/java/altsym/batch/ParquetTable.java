package altsym.batch;

import altsym.group.BadInputException;
import altsym.runner.store.Folder;
import altsym.runner.store.ParquetSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a Parquet file. Only one row group is in memory at a time.
 *
 * @param columns that of the groups, and then that of the names if there is one
 */
record ParquetTable(String name, Folder.Address address, List<String> columns) implements Table {
  static ParquetTable of(Folder file, Layout layout) throws IOException {
    try (ParquetFileReader reader = ParquetSource.open(file)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      List<String> header = schema.getFields().stream().map(Type::getName).toList();
      List<String> columns =
          IntStream.of(layout.groupIndex(header), layout.nameIndex(header))
              .filter(index -> index >= 0)
              .mapToObj(header::get)
              .distinct()
              .toList();
      for (String column : columns) {
        if (new MessageType("one", schema.getType(column)).getColumns().size() != 1) {
          throw new BadInputException(
              "the column '" + column + "' holds records, and must hold text or lists");
        }
      }
      return new ParquetTable(file.toString(), file.address(), columns);
    }
  }

  @Override
  public Cursor open(Position from) throws IOException {
    return new Rows(this, from.line());
  }

  @Override
  public boolean isLocal() {
    return address.isLocal();
  }

  private static final class Rows implements Cursor {
    private final ParquetTable table;
    private final ParquetFileReader reader;
    private final MessageType schema;
    private final List<ParquetColumn> columns = new ArrayList<>();
    private int nextRowGroup;
    private long rowGroupEnd;
    private long row;

    Rows(ParquetTable table, long row) throws IOException {
      this.table = table;
      this.row = row;
      reader = ParquetSource.open(Folder.open(table.address()));
      schema = ParquetSource.select(reader, table.columns());
    }

    @Override
    public @Nullable Item next() throws IOException {
      if (row >= rowGroupEnd && !loadRowGroup()) {
        return null;
      }
      String origin = table.name() + ":" + ++row;
      String group = columns.get(0).next();
      String name = columns.size() > 1 ? columns.get(1).next() : null;
      return group == null
          ? Item.faulty(name, origin, "the column '" + table.columns().get(0) + "' is empty")
          : Item.ofRow(name, origin, group);
    }

    /** Goes to the row group with the next row, and tells whether there is one. */
    private boolean loadRowGroup() throws IOException {
      columns.clear();
      List<BlockMetaData> rowGroups = reader.getRowGroups();
      while (nextRowGroup < rowGroups.size()) {
        long first = rowGroupEnd;
        rowGroupEnd += rowGroups.get(nextRowGroup++).getRowCount();
        if (row < rowGroupEnd) {
          for (ColumnReader values :
              ParquetSource.columns(reader, reader.readRowGroup(nextRowGroup - 1), schema)) {
            ParquetColumn column = new ParquetColumn(values, schema);
            column.skip(row - first);
            columns.add(column);
          }
          return true;
        }
      }
      return false;
    }

    @Override
    public Position position() {
      return new Position(0, row);
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
