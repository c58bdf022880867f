package altsym.query;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.to_json;

import altsym.runner.text.Csv;
import altsym.runner.text.Json;
import altsym.runner.text.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The rows of a query on the driver. A cell is null, a number, a truth value, text or JSON. */
public final class ResultTable {
  /** A number just as a spreadsheet would write it, unlike 007 or 1.10. */
  private static final Pattern PLAIN_NUMBER = Pattern.compile("(0|[1-9]\\d*+)(\\.\\d*[1-9])?");

  private final StructField[] fields;
  private final List<String> names;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private int textColumns;

  ResultTable(Dataset<Row> result) {
    names = List.of(result.columns());
    fields = result.schema().fields();
    Column[] plain = new Column[fields.length];
    for (int i = 0; i < fields.length; i++) {
      DataType type = fields[i].dataType();
      Column column = col("`" + names.get(i).replace("`", "``") + "`");
      if (type instanceof NumericType || type instanceof BooleanType) {
        plain[i] = column;
      } else {
        plain[i] =
            isNested(type)
                ? to_json(column, Map.of("ignoreNullFields", "false"))
                : column.cast("string");
        textColumns = i + 1;
      }
    }
    for (Row row : result.select(plain).collectAsList()) {
      rows.add(
          IntStream.range(0, fields.length)
              .mapToObj(
                  i ->
                      row.get(i) instanceof String json && isNested(fields[i].dataType())
                          ? Json.parse(json)
                          : row.get(i))
              .toArray());
    }
  }

  private static boolean isNested(DataType type) {
    return type instanceof ArrayType || type instanceof MapType || type instanceof StructType;
  }

  /** Returns the table for the terminal. */
  public String text() {
    TextTable table = new TextTable(textColumns, names.toArray(String[]::new));
    for (@Nullable Object[] row : rows) {
      table.add(
          IntStream.range(0, row.length)
              .mapToObj(i -> Objects.toString(row[i], "NULL"))
              .toArray(String[]::new));
    }
    return table.toString();
  }

  /** Returns the members of the answer for {@code --json}. */
  public Map<String, Object> json() {
    List<Map<String, @Nullable Object>> objects = new ArrayList<>();
    for (@Nullable Object[] row : rows) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      IntStream.range(0, row.length).forEach(i -> object.put(names.get(i), row[i]));
      objects.add(object);
    }
    Map<String, Object> members = new LinkedHashMap<>(Map.of("columns", names));
    members.put("rows", objects);
    return members;
  }

  /** Writes the header and the rows. */
  public void writeTo(Csv csv) throws IOException {
    csv.row(names.toArray());
    for (@Nullable Object[] row : rows) {
      csv.row(IntStream.range(0, row.length).mapToObj(i -> guarded(row[i], i)).toArray());
    }
  }

  /** Orders and counts are strings too, and other programs must go on reading them as numbers. */
  private @Nullable Object guarded(@Nullable Object cell, int column) {
    return cell instanceof String text
            && fields[column].dataType() instanceof StringType
            && !PLAIN_NUMBER.matcher(text).matches()
        ? new Csv.Name(text)
        : cell;
  }
}
