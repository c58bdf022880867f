package altsym.clusters;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.DFSTestUtil;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** HDFS and YARN with one node each, in this JVM and on the loopback address. */
final class MiniHadoop {
  private static final String LOOPBACK = "127.0.0.1";

  private final MiniDFSCluster hdfs;
  private final MiniYARNCluster yarn;

  /** Starts both, and writes what their clients need into {@code site}. */
  MiniHadoop(Path scratch, Path site) throws Exception {
    Configuration conf = new YarnConfiguration();
    for (String key :
        List.of(
            "dfs.namenode.rpc-bind-host",
            "dfs.namenode.http-bind-host",
            "dfs.datanode.hostname",
            "yarn.resourcemanager.hostname",
            "yarn.resourcemanager.bind-host",
            "yarn.nodemanager.hostname",
            "yarn.nodemanager.bind-host")) {
      conf.set(key, LOOPBACK);
    }
    for (String port : List.of("address", "ipc.address", "http.address")) {
      conf.set("dfs.datanode." + port, LOOPBACK + ":0");
    }
    Map.of(
            "yarn.nodemanager.aux-services", "",
            "yarn.nodemanager.disk-health-checker.enable", "false",
            "yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192",
            "yarn.scheduler.capacity.root.queues", "default",
            "yarn.scheduler.capacity.root.default.capacity", "100",
            "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
            "yarn.resourcemanager.nodemanagers.heartbeat-interval-ms", "200",
            // A client waits this long, times 6, for a damaged block to heal.
            "dfs.client.retry.window.base", "10")
        .forEach(conf::set);
    System.setProperty("test.build.data", scratch.toString());
    hdfs = new MiniDFSCluster.Builder(conf, scratch.resolve("hdfs").toFile()).build();
    conf.set("fs.defaultFS", "hdfs://" + LOOPBACK + ":" + hdfs.getNameNodePort());
    yarn = new MiniYARNCluster("yarn", 1, 1, 1);
    yarn.init(conf);
    yarn.start();
    assertTrue(yarn.waitForNodeManagersToConnect(120_000));

    Configuration clients = new Configuration(false);
    for (String key :
        List.of(
            "fs.defaultFS",
            "dfs.client.retry.window.base",
            YarnConfiguration.RM_ADDRESS,
            YarnConfiguration.RM_SCHEDULER_ADDRESS,
            YarnConfiguration.RM_WEBAPP_ADDRESS)) {
      clients.set(key, yarn.getConfig().get(key).replaceFirst("^[\\w.-]+(?=:\\d)", LOOPBACK));
    }
    clients.set("dfs.replication", "1");
    try (OutputStream out =
        Files.newOutputStream(Files.createDirectories(site).resolve("core-site.xml"))) {
      clients.writeXml(out);
    }
    // YARN's own defaults would override what core-site.xml says of it.
    Files.copy(site.resolve("core-site.xml"), site.resolve("yarn-site.xml"));
    Files.copy(site.resolve("core-site.xml"), site.resolve("hdfs-site.xml"));
  }

  FileSystem files() throws IOException {
    return hdfs.getFileSystem();
  }

  /** Alters the first block of a file on the data node's disk. */
  void damage(org.apache.hadoop.fs.Path file) throws IOException {
    hdfs.corruptReplica(0, DFSTestUtil.getFirstBlock(files(), file));
  }

  ApplicationReport latestApplication() throws Exception {
    try (YarnClient client = YarnClient.createYarnClient()) {
      client.init(yarn.getConfig());
      client.start();
      return client.getApplications().stream()
          .max(Comparator.comparing(ApplicationReport::getApplicationId))
          .orElseThrow();
    }
  }

  /** Stops the servers, and any container that is left. */
  void stop() {
    List<ProcessHandle> containers = ProcessHandle.current().descendants().toList();
    yarn.stop();
    hdfs.shutdown();
    containers.forEach(ProcessHandle::destroyForcibly);
  }
}
