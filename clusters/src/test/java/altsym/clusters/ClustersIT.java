package altsym.clusters;

import static altsym.clusters.Site.SWEEP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.Installation;
import altsym.runner.Installation.Command;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive on the clusters that people have. Each must give the summary of a local run. */
class ClustersIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir private static Path scratch;
  private static Site site;
  private static Installation altsym;

  @BeforeAll
  static void install() throws Exception {
    site = new Site(scratch);
    altsym = site.altsym;
  }

  @AfterEach
  void endAll() throws Exception {
    altsym.endAll();
  }

  private static Command submit(String options, String command) throws IOException {
    return altsym.script("altsym-submit", options + " -- " + command);
  }

  private static void assertNoted(String words, Command command) throws IOException {
    assertTrue(command.notes().contains(words), command.notes());
  }

  /** Writes a batch whose second group needs more memory than an executor has. */
  private static Path groupsWithAGlutton() throws IOException {
    return Files.writeString(
        scratch.resolve("groups.jsonl"),
        """
        {"name": "before", "group": "Sym(5)"}
        {"name": "glutton", "group": "scramble(Sym(16000000))"}
        {"name": "after", "group": "Alt(5)"}
        """);
  }

  private static void assertOnlyTheGluttonFailed(String reason, String summary) {
    assertTrue(
        summary.matches(
            "(?s).*\nbefore,ok,120,.*\nglutton,error,,[^\n]*" + reason + ".*\nafter,ok,60,.*"),
        summary);
  }

  /** It is here because writing the archive takes too long for every build. */
  @Test
  void laterJobsLoadSparkFromTheClassArchive() throws Exception {
    altsym.export("ALTSYM_OPTS", "-Xlog:class+load:file=classes.log");
    altsym.export("ALTSYM_CLASSPATH", TARGET + "/yarn/*");
    Command run = altsym.script("altsym", "table --degrees 9 --out quick");
    altsym.export("ALTSYM_OPTS", "");
    altsym.export("ALTSYM_CLASSPATH", "");
    run.answer();
    assertFalse(run.notes().contains("preparing"), run.notes());
    assertTrue(
        Files.readString(scratch.resolve("classes.log"))
            .contains(" org.apache.spark.SparkContext source: shared objects file"));
  }

  @Nested
  class Yarn {
    private static MiniHadoop hadoop;

    @BeforeAll
    static void start() throws Exception {
      hadoop = new MiniHadoop(scratch.resolve("hadoop"), scratch.resolve("site"));
      site.assertConfined();
      altsym.export("HADOOP_CONF_DIR", scratch.resolve("site"));
      site.useSpark("2.13", altsym.home().resolve("spark/jars"), TARGET.resolve("yarn"));
    }

    @AfterAll
    static void stop() {
      altsym.export("HADOOP_CONF_DIR", "");
      if (hadoop != null) {
        hadoop.stop();
      }
    }

    private static org.apache.hadoop.fs.Path hdfs(String name) {
      return new org.apache.hadoop.fs.Path(name);
    }

    private static String read(String file) throws IOException {
      try (InputStream in = hadoop.files().open(hdfs(file))) {
        return new String(in.readAllBytes(), UTF_8);
      }
    }

    @Test
    void clientModeTakesTheUsersSettingsAndOutlivesADamagedBlock() throws Exception {
      String options =
          "--master yarn --executor-cores 2 --conf spark.executor.extraJavaOptions=-XX:+UseG1GC"
              + " --conf spark.dynamicAllocation.enabled=true --conf spark.executor.instances=0"
              + " --conf spark.dynamicAllocation.maxExecutors=2 --conf spark.default.parallelism=5000"
              + " --conf spark.speculation=true --conf spark.speculation.quantile=0.1"
              + " --conf spark.speculation.multiplier=1 --conf spark.speculation.minTaskRuntime=1ms";
      Command run = submit(options, SWEEP + " --out client");
      run.await(() -> hadoop.files().exists(hdfs("client/rows")));
      site.assertConfined();
      run.answer();
      String folder = hadoop.files().makeQualified(hdfs("client")).toUri().getPath();
      assertTrue(
          run.notes().matches("(?s).* in hdfs://127\\.0\\.0\\.1:\\d+" + folder + "\n.*"),
          run.notes());
      assertEquals(site.localSummary, read("client/summary.csv"));
      assertTrue(hadoop.files().listStatus(hdfs("client/rows")).length < 200);

      // Plain altsym finds the cluster's folder by HADOOP_CONF_DIR.
      org.apache.hadoop.fs.Path piece = hadoop.files().listStatus(hdfs("client/rows"))[0].getPath();
      hadoop.damage(piece);
      hadoop.damage(hdfs("client/manifest.json"));
      for (String command : List.of("report", SWEEP + " --out")) {
        Command plain = altsym.script("altsym", command + " hdfs://" + folder);
        plain.answer();
        assertNoted(piece.getName(), plain);
      }
      assertEquals(site.localSummary, read("client/summary.csv"));
      altsym.script("altsym", "report local").answer();
    }

    @Test
    void pluginIsCompiledByADriverOnTheCluster() throws Exception {
      Files.copy(altsym.home().resolve("conf/ThreeCycle.java"), scratch.resolve("ThreeCycle.java"));
      submit(
              "--master yarn --deploy-mode cluster --files ThreeCycle.java",
              "sweep --plugin ThreeCycle.java --algorithm three-cycle --group Sym(10) --rounds 1 --trials 2000 --seed 1 --out plugin")
          .answer();
      String[] row = read("plugin/summary.csv").lines().toList().get(1).split(",", -1);
      // Of the 10! permutations, 672,000 have a 3-cycle among their powers.
      assertEquals(22 / 27.0, Double.parseDouble(row[8]), 0.03);
    }

    @Test
    void clusterModeSucceedsAtItsFirstAttemptAndTellsWhyItFails() throws Exception {
      String options = "--master yarn --deploy-mode cluster";
      // The second run finds nothing to do.
      for (int run = 0; run < 2; run++) {
        Command command = submit(options, SWEEP + " --out cluster");
        if (run == 0) {
          command.await(() -> hadoop.files().exists(hdfs("cluster/rows")));
          site.assertConfined();
        }
        command.answer();
        ApplicationReport report = hadoop.latestApplication();
        assertEquals(FinalApplicationStatus.SUCCEEDED, report.getFinalApplicationStatus());
        assertEquals(1, report.getCurrentApplicationAttemptId().getAttemptId());
        assertEquals(site.localSummary, read("cluster/summary.csv"));
      }
      Command refused =
          submit(
              options + " --conf spark.yarn.maxAppAttempts=1", SWEEP + " --seed 4 --out cluster");
      assertEquals(1, refused.status());
      assertNoted("holds a run with --seed 3", refused);
    }

    @Test
    void itemThatFillsTheHeapBecomesARowAndKillsNoExecutor() throws Exception {
      Command run =
          submit(
              "--master yarn", "batch file:" + groupsWithAGlutton() + " --task order --out full");
      run.answer();
      assertFalse(run.notes().contains("is gone"), run.notes());
      assertOnlyTheGluttonFailed("out of memory", read("full/summary.csv"));
    }

    @Test
    void itemThatKeepsKillingItsExecutorBecomesARow() throws Exception {
      String options =
          "--master yarn --conf spark.task.maxFailures=1"
              + " --conf spark.executor.extraJavaOptions=-XX:+ExitOnOutOfMemoryError";
      submit(options, "batch file:" + groupsWithAGlutton() + " --task order --out killer").answer();
      assertOnlyTheGluttonFailed("killing its executor", read("killer/summary.csv"));
    }
  }

  @Nested
  class S3 {
    private Path bucket;

    /** Starts a server on a folder, and returns the options that lead to it and nowhere else. */
    private String serve() throws Exception {
      bucket = Files.createDirectories(scratch.resolve("s3/bucket"));
      String endpoint;
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        endpoint = "http://127.0.0.1:" + free.getLocalPort();
      }
      Path settings =
          Files.writeString(
              scratch.resolve("s3proxy.conf"),
              """
              s3proxy.endpoint=%s
              s3proxy.authorization=aws-v2-or-v4
              s3proxy.identity=dummy
              s3proxy.credential=not-a-secret
              s3proxy.ignore-unknown-headers=true
              jclouds.provider=filesystem
              jclouds.identity=dummy
              jclouds.credential=dummy
              jclouds.filesystem.basedir=%s
              """
                  .formatted(endpoint, bucket.getParent()));
      Command server =
          altsym.start(
              System.getProperty("java.home") + "/bin/java",
              "-XX:TieredStopAtLevel=1",
              "-jar",
              TARGET + "/s3/s3proxy-jar-with-dependencies.jar",
              "--properties",
              settings.toString());
      server.await(
          () -> (Files.readString(server.out()) + server.notes()).contains("Started Server"));
      site.assertConfined();
      altsym.export("AWS_EC2_METADATA_DISABLED", true);
      return String.join(
          " --conf spark.hadoop.fs.s3a.",
          "",
          "endpoint=" + endpoint,
          "endpoint.region=us-east-1",
          "cross.region.access.enabled=false",
          "path.style.access=true",
          "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
          "access.key=dummy",
          "secret.key=not-a-secret");
    }

    private long commits() throws IOException {
      Path journal = bucket.resolve("run/_journal");
      try (Stream<Path> files = Files.exists(journal) ? Files.list(journal) : Stream.empty()) {
        return files.filter(file -> file.toString().endsWith(".json")).count();
      }
    }

    @Test
    void sameCommandFinishesWhatAKilledDriverBegan() throws Exception {
      String command = SWEEP + " --master local[1] --out s3a://bucket/run" + serve();
      Command bare = altsym.script("altsym", command);
      assertEquals(2, bare.status());
      assertNoted("ALTSYM_CLASSPATH", bare);

      altsym.export("ALTSYM_CLASSPATH", TARGET + "/connector/*");
      Command first = altsym.script("altsym", command);
      first.await(() -> commits() >= 2);
      first.process().destroyForcibly();
      assertEquals(128 + 9, first.status());
      assertFalse(Files.exists(bucket.resolve("run/summary.csv")));
      Command second = altsym.script("altsym", command);
      second.answer();
      altsym.export("ALTSYM_CLASSPATH", "");
      assertTrue(
          second.notes().matches("(?s).*resuming s3a://bucket/run: [1-9].*"), second.notes());
      assertEquals(site.localSummary, Files.readString(bucket.resolve("run/summary.csv")));
      assertFalse(Files.readString(bucket.resolve("run/manifest.json")).contains("not-a-secret"));
    }
  }

  @Nested
  class SparkThreeFive {
    /** A master, a worker and an executor, which is a JVM of its own. */
    private static final String MASTER = "--master local-cluster[1,2,1024]";

    @BeforeAll
    static void install() throws IOException {
      site.useSpark("2.12", Path.of("spark-3.5/target/jars"));
    }

    @Test
    void sweepAndQueryGiveTheSameAnswers() throws Exception {
      Command run = submit(MASTER, SWEEP + " --out old");
      run.await(() -> Files.exists(scratch.resolve("old/rows")));
      site.assertConfined();
      run.answer();
      assertEquals(site.localSummary, Files.readString(scratch.resolve("old/summary.csv")));
      assertTrue(Files.readString(scratch.resolve("old/manifest.json")).contains("\"vector\""));

      Files.writeString(
          scratch.resolve("query.args"),
          """
          query old local --sql "SELECT count(*) AS pairs, altsym_order('Sym(' || max(a.n) DIV 60 || ')') AS o,\
           altsym_ask('giant', '(1,1)').answer AS bad, (SELECT sum(trials) FROM summary) AS trials, array(1) AS a\
           FROM rows a JOIN rows b USING (seed, products) WHERE a.folder < b.folder"
          """);
      assertEquals(
          "pairs  o    bad   trials  a\n12000  120  NULL  24000   [1]\n",
          submit(MASTER, "@query.args").answer());
      submit("--master local[1]", "@query.args --out answer.parquet").answer();
      assertTrue(Files.size(scratch.resolve("answer.parquet")) > 0);
    }

    /** A batch also reads its rows back, with this Spark's older Parquet. */
    @Test
    void itemThatKeepsKillingItsExecutorBecomesARow() throws Exception {
      String options =
          "--master local-cluster[1,1,1024] --conf spark.task.maxFailures=1"
              + " --conf spark.executor.extraJavaOptions=-XX:+ExitOnOutOfMemoryError";
      submit(options, "batch " + groupsWithAGlutton() + " --task order --out killer").answer();
      assertOnlyTheGluttonFailed(
          "killing its executor", Files.readString(scratch.resolve("killer/summary.csv")));
    }

    @Test
    void memoryIsCheckedAgainstTheRealCoresOfAnExecutor() throws Exception {
      Command run = submit("--master local-cluster[1,16,1024]", "table --degrees 9 --out crowded");
      assertEquals(2, run.status(), run.notes());
      assertNoted("for each core, and there are 33.6 MB", run);
      assertFalse(Files.exists(scratch.resolve("crowded/manifest.json")));
    }

    @Test
    void olderSparkIsRefusedBeforeAFileIsWritten() throws Exception {
      Path disguise = Files.createDirectory(scratch.resolve("disguise"));
      Files.writeString(disguise.resolve("spark-version-info.properties"), "version=3.4.4\n");
      Command run =
          submit("--master local[1] --driver-class-path " + disguise, SWEEP + " --out older");
      assertEquals(2, run.status());
      assertNoted("this is Spark 3.4.4", run);
      assertFalse(
          run.notes().contains("\tat ") || Files.exists(scratch.resolve("older")), run.notes());
    }
  }
}
