package altsym.query;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.runner.ThreadCluster;
import altsym.runner.spark.Session;
import altsym.runner.spark.SparkSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadOnlyTest {
  private static Session session;

  @BeforeAll
  static void start() {
    SparkSettings settings = new SparkSettings("local[1]", Map.of(), SqlQuery.SETTINGS);
    session = Session.start(settings, new ThreadCluster.Notes());
    SparkSession.builder().getOrCreate().sql("SELECT 1 a, 2 b").createOrReplaceTempView("t");
  }

  @AfterAll
  static void stop() {
    session.close();
  }

  private static SqlQuery query(String statement) throws Exception {
    return new SqlQuery(List.of(), statement, Duration.ofMinutes(1), new ThreadCluster.Notes());
  }

  @Test
  void whateverCouldChangeSomethingIsRefused(@TempDir Path folder) throws Exception {
    Path kept = Files.writeString(folder.resolve("kept"), "data");
    String statements =
        """
        INSERT OVERWRITE DIRECTORY 'DIR' USING csv SELECT 1
        FROM t INSERT OVERWRITE DIRECTORY 'DIR' USING csv SELECT 1
        WITH u AS (SELECT 1) INSERT OVERWRITE DIRECTORY 'DIR' USING csv SELECT * FROM u
        WITH u AS (SELECT 1) INSERT INTO IDENTIFIER('t' || '') SELECT * FROM u
        EXECUTE IMMEDIATE "INSERT OVERWRITE DIRECTORY 'DIR' USING csv SELECT 1"
        BEGIN INSERT OVERWRITE DIRECTORY 'DIR' USING csv SELECT 1; END
        CREATE TABLE u USING csv LOCATION 'DIR' AS SELECT 1
        DROP VIEW t
        SET a = 1
        SELECT * FROM t WHERE a IN (SELECT TRANSFORM(a) USING 'cat' AS a FROM t)
        WITH u AS (SELECT TRANSFORM(a) USING 'cat' FROM t) SELECT * FROM u
        """;
    for (String statement : statements.replace("DIR'", folder + "'").lines().toList()) {
      for (String prefix : List.of("", "EXPLAIN ", "/* */ explain cost ", "DESCRIBE QUERY ")) {
        assertRefused(prefix + statement);
      }
    }
    assertRefused("SELECT reflect('java.lang.Math', 'abs', 1)");
    assertRefused("SELECT (SELECT try_reflect('java.lang.Math', 'abs', 1))");
    assertEquals("data", Files.readString(kept));
  }

  private static void assertRefused(String statement) {
    String message =
        assertThrows(BadInputException.class, () -> query(statement), statement).getMessage();
    assertTrue(message.contains(ReadOnly.RULE), message);
  }

  @Test
  void queriesAndDescriptionsPass() {
    String statements =
        """
        /* the columns */ DESCRIBE t
        DESCRIBE QUERY SELECT 1
        DESCRIBE FUNCTION abs
        DESCRIBE t a
        DESCRIBE DATABASE default
        SHOW TABLES
        SHOW VIEWS
        SHOW COLUMNS IN t
        SHOW FUNCTIONS LIKE 'altsym*'
        SHOW DATABASES
        EXPLAIN SELECT * FROM t;
        TABLE t
        VALUES (1, 2), (3, 1 + 1)
        SELECT * FROM IDENTIFIER('t')
        SELECT /*+ REPARTITION(2) */ DISTINCT a FROM t AS u(a, c) ORDER BY a LIMIT 1 OFFSET 1
        SELECT a FROM t GROUP BY ROLLUP(a) HAVING count(*) > 0 LIMIT ALL
        WITH u AS (SELECT 1 a) SELECT * FROM u JOIN t USING (a) WHERE EXISTS (SELECT 1)
        WITH RECURSIVE u(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM u WHERE n < 3) TABLE u
        TABLE t UNION TABLE t EXCEPT TABLE t INTERSECT TABLE t
        SELECT rank() OVER w FROM t WINDOW w AS (ORDER BY a)
        SELECT * FROM t LATERAL VIEW explode(array(1, 2)) AS c DISTRIBUTE BY a SORT BY b
        SELECT * FROM t, LATERAL (SELECT a + 1), range(3) AS r(i)
        SELECT * FROM t PIVOT (sum(b) FOR a IN (1, 2))
        SELECT * FROM t UNPIVOT (v FOR k IN (a, b))
        SELECT * FROM t TABLESAMPLE (50 PERCENT)
        FROM t |> WHERE a > 0 |> EXTEND a + b AS c |> DROP b |> AGGREGATE sum(c)
        """;
    statements.lines().forEach(statement -> assertDoesNotThrow(() -> query(statement), statement));
  }
}
