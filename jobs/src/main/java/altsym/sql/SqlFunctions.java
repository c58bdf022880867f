package altsym.sql;

import altsym.batch.Query;
import altsym.group.Internal;
import java.time.Duration;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;

/**
 * Adds {@code altsym_order}, {@code altsym_recognise}, {@code altsym_giant}, {@code
 * altsym_factors}, {@code altsym_ask}, {@code altsym_count} and {@code altsym_proportion}, the last
 * two also with {@code _alt}, to a Spark session. A value that has no answer gives null, and never
 * ends the query. docs/sql.md describes them.
 *
 * <pre>{@code
 * SqlFunctions.register(spark);
 * spark.sql("SELECT name, altsym_order(generators) FROM my_groups").show();
 * }</pre>
 */
public final class SqlFunctions {
  private SqlFunctions() {}

  /** Adds the functions, which give up a value after ten minutes. */
  public static void register(SparkSession spark) {
    register(spark, Duration.ofMinutes(10));
  }

  /** Adds the functions, which give up a value after {@code timeout}. */
  public static void register(SparkSession spark, Duration timeout) {
    register(spark, timeout, null);
  }

  /** Adds the functions, which also put their first messages into {@code complaints}. */
  @Internal
  public static void register(
      SparkSession spark, Duration timeout, @Nullable AccumulatorV2<String, ?> complaints) {
    Answerer answerer = new Answerer(timeout, complaints);
    for (Query.Task task : Query.Task.values()) {
      UDF1<@Nullable Object, @Nullable String> function =
          group -> answerer.tell("altsym_" + task, answerer.ask(task, group));
      spark.udf().register("altsym_" + task, function, DataTypes.StringType);
    }
    registerCounts(spark, answerer, false);
    registerCounts(spark, answerer, true);
    UDF2<@Nullable Object, @Nullable Object, Row> ask =
        (task, group) -> {
          Answerer.Outcome outcome = answerer.ask(task, group);
          return RowFactory.create(outcome.answer(), outcome.degree(), outcome.message());
        };
    StructType outcome =
        new StructType()
            .add("answer", DataTypes.StringType)
            .add("degree", DataTypes.IntegerType)
            .add("message", DataTypes.StringType);
    spark.udf().register("altsym_ask", ask, outcome);
  }

  private static void registerCounts(SparkSession spark, Answerer answerer, boolean alternating) {
    String counting = alternating ? "altsym_count_alt" : "altsym_count";
    UDF2<@Nullable Object, @Nullable Object, @Nullable String> count =
        (degree, condition) ->
            answerer.tell(counting, answerer.count(degree, condition, alternating));
    spark.udf().register(counting, count, DataTypes.StringType);
    String sharing = alternating ? "altsym_proportion_alt" : "altsym_proportion";
    UDF2<@Nullable Object, @Nullable Object, @Nullable Double> proportion =
        (degree, condition) -> {
          String share =
              answerer.tell(sharing, answerer.proportion(degree, condition, alternating));
          return share == null ? null : Double.valueOf(share);
        };
    spark.udf().register(sharing, proportion, DataTypes.DoubleType);
  }
}
