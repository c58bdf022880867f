package altsym.query;

import static org.apache.spark.sql.functions.lit;

import altsym.batch.BatchJob;
import altsym.batch.BatchSummary;
import altsym.bench.BenchJob;
import altsym.group.BadInputException;
import altsym.report.Reports;
import altsym.runner.store.RecordType;
import altsym.runner.store.Results;
import altsym.runner.text.Csv;
import altsym.sweep.SweepJob;
import altsym.sweep.TrialRow;
import altsym.table.TableJob;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The tables that a query sees. A column that some folders lack is null in their rows. */
final class Views {
  private static final String FOLDER = "folder";
  private static final Pattern WILDCARD = Pattern.compile("[\\\\*?\\[\\]{}]");
  private static final Map<Class<?>, DataType> TYPES =
      Map.of(
          String.class, DataTypes.StringType,
          Integer.class, DataTypes.IntegerType,
          Long.class, DataTypes.LongType,
          Double.class, DataTypes.DoubleType,
          Boolean.class, DataTypes.BooleanType);

  /** The columns that the trials of release 1.0.0 lack, since they knew no other value. */
  private static final Map<String, Object> FIRST_SWEEPS =
      Map.of("source", "product-replacement", "projective", false, "revision", 1);

  private Views() {}

  /** Returns the rows of the pieces that count, of one folder or more. */
  static Dataset<Row> rows(SparkSession spark, List<Results> runs) throws IOException {
    List<Dataset<Row>> parts = new ArrayList<>();
    for (Results run : runs) {
      Dataset<Row> rows = spark.read().schema(schema(run)).parquet(globs(run));
      if (run.manifest().job().equals(SweepJob.NAME)) {
        rows = rows.na().fill(FIRST_SWEEPS);
      }
      parts.add(rows.withColumn(FOLDER, lit(run.folder().toString())));
    }
    return parts.stream().reduce((all, more) -> all.unionByName(more, true)).orElseThrow();
  }

  /** Spark takes every path for a glob. */
  private static String[] globs(Results run) throws IOException {
    String path = new Path(run.folder().address().path()).toUri().getPath();
    if (WILDCARD.matcher(path).find() && path.contains(":")) {
      throw new BadInputException(
          run.folder() + ": Spark cannot read a path with both a colon and one of \\*?[]{}");
    }
    return run.pieces().stream()
        .map(piece -> WILDCARD.matcher(piece).replaceAll("\\\\$0"))
        .toArray(String[]::new);
  }

  /** The columns are this release's, so they are there even if no piece has them yet. */
  private static StructType schema(Results run) throws IOException {
    RecordType row =
        RecordType.of(
            switch (run.manifest().job()) {
              case SweepJob.NAME -> TrialRow.class;
              case BatchJob.NAME -> BatchSummary.Row.class;
              case BenchJob.NAME -> BenchJob.rowType(run);
              case TableJob.NAME -> TableJob.rowType(run);
              default -> throw new BadInputException(run.folder() + " holds an unknown job");
            });
    StructType schema = new StructType();
    for (int i = 0; i < row.size(); i++) {
      Class<?> boxed = MethodType.methodType(row.type(i)).wrap().returnType();
      schema = schema.add(row.column(i), Objects.requireNonNull(TYPES.get(boxed)));
    }
    return schema;
  }

  /** Returns what summary.csv would hold now. The file is stale or absent until a run has ended. */
  static Dataset<Row> summary(SparkSession spark, List<Results> runs) throws IOException {
    if (runs.stream().allMatch(run -> run.manifest().job().equals(BatchJob.NAME))) {
      return summaryOfBatches(spark, runs);
    }
    Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
    List<@Nullable Object> folders = new ArrayList<>();
    for (Results run : runs) {
      List<String> header = new ArrayList<>();
      Csv lines =
          cells -> {
            if (header.isEmpty()) {
              List.of(cells).forEach(name -> header.add(name.toString()));
              header.forEach(name -> columns.putIfAbsent(name, new ArrayList<>()));
              return;
            }
            for (int i = 0; i < cells.length; i++) {
              List<@Nullable Object> column = Objects.requireNonNull(columns.get(header.get(i)));
              pad(column, folders.size()).add(cells[i]);
            }
            folders.add(run.folder().toString());
          };
      Reports.summarise(run.divertingSummary(lines)).writeTables();
    }
    columns.put(FOLDER, folders);
    StructType schema = new StructType();
    for (Map.Entry<String, List<@Nullable Object>> column : columns.entrySet()) {
      schema = schema.add(column.getKey(), unify(pad(column.getValue(), folders.size())));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      int line = i;
      rows.add(RowFactory.create(columns.values().stream().map(c -> c.get(line)).toArray()));
    }
    return spark.createDataFrame(rows, schema);
  }

  /** This has a line for each row, which the driver could not hold for a large catalogue. */
  private static Dataset<Row> summaryOfBatches(SparkSession spark, List<Results> runs)
      throws IOException {
    List<Dataset<Row>> parts = new ArrayList<>();
    for (Results run : runs) {
      parts.add(
          rows(spark, List.of(run))
              .orderBy("item")
              .selectExpr(
                  "name",
                  "status",
                  "answer",
                  "message",
                  "bigint(degree) AS degree",
                  "origin",
                  "bigint(scalars) AS scalars",
                  FOLDER));
    }
    return parts.stream().reduce(Dataset::union).orElseThrow();
  }

  private static List<@Nullable Object> pad(List<@Nullable Object> column, int length) {
    while (column.size() < length) {
      column.add(null);
    }
    return column;
  }

  /** Converts the cells of a column to the narrowest type that suits them all, and returns it. */
  private static DataType unify(List<@Nullable Object> cells) {
    List<Object> given = cells.stream().filter(Objects::nonNull).toList();
    if (!given.isEmpty() && given.stream().allMatch(cell -> cell instanceof Boolean)) {
      return DataTypes.BooleanType;
    } else if (given.isEmpty()
        || !given.stream()
            .allMatch(cell -> cell instanceof Number && !(cell instanceof BigInteger))) {
      cells.replaceAll(cell -> cell == null ? null : cell.toString());
      return DataTypes.StringType;
    } else if (given.stream().allMatch(cell -> cell instanceof Integer || cell instanceof Long)) {
      cells.replaceAll(cell -> cell instanceof Number number ? number.longValue() : null);
      return DataTypes.LongType;
    }
    cells.replaceAll(cell -> cell instanceof Number number ? number.doubleValue() : null);
    return DataTypes.DoubleType;
  }
}
