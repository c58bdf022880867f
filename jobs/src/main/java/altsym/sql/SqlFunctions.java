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
 * altsym_factors}, {@code altsym_ask} and {@code altsym_count} to a Spark session. A value that has
 * no answer gives null, and never ends the query. docs/sql.md describes them.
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
    UDF2<@Nullable Object, @Nullable Object, @Nullable String> count =
        (degree, exponent) -> answerer.tell("altsym_count", answerer.count(degree, exponent));
    spark.udf().register("altsym_count", count, DataTypes.StringType);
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
}
