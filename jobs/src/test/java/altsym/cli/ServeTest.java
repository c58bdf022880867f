package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.cli.console.Recent;
import altsym.cli.question.Question;
import altsym.runner.text.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

class ServeTest {
  @TempDir Path folder;

  private static String request(Object... arguments) {
    return Json.write(Map.of("arguments", Stream.of(arguments).map(String::valueOf).toList()));
  }

  private static List<JsonNode> serve(String... lines) {
    Run run = Run.withInput(String.join("\n", lines), "serve");
    assertEquals(new Run(0, run.out(), ""), run);
    return run.out().lines().map(Json::parse).toList();
  }

  private static JsonNode untimed(JsonNode answer) {
    return ((ObjectNode) answer).without("seconds");
  }

  /** Each command comes with options and then without, so that any that lingered would show. */
  @Test
  void answersAreThoseOfTheCommandLine() {
    Path file = folder.resolve("s7.json");
    List<String[]> commands =
        Stream.of(
                "recognise Sym(7) --degree 7 --black-box --out " + file,
                "recognise Alt(8)",
                "verify " + file,
                "image " + file + " (1,2) (1,8)",
                "preimage " + file + " (1,2,3)",
                "order (1,2,3),(1,2) --zero-based --from cycles --method sims",
                "order (1,2,3),(1,2)",
                "order deleted(Sym(6),5)",
                "contains Alt(5) --elements (1,2) --elements (1,2,3)",
                "contains Alt(5) --elements (1,2,3,4,5)",
                "chain Mathieu(11) --base 5,4",
                "chain Mathieu(11)",
                "blocks Cyclic(8) --points 1,3",
                "blocks Cyclic(8)",
                "factors Sym(4) --series",
                "factors Sym(4)",
                "random Sym(9) --count 3",
                "random Sym(9)",
                "word Sym(4) --elements (1,3) --letters",
                "word Sym(4) (1,3)",
                "count --degree 9 --order 6 --alternating",
                "count --degree 9 --exponent 6",
                "write Sym(3) --format gap")
            .map(command -> (command + " --seed 3").split(" ", -1))
            .toList();
    List<JsonNode> replies =
        serve(commands.stream().map(words -> request((Object[]) words)).toArray(String[]::new));
    for (int i = 0; i < commands.size(); i++) {
      assertEquals(0, replies.get(i).get("status").asInt(), replies.get(i).toString());
      assertEquals(
          untimed(Run.json((Object[]) commands.get(i))), untimed(replies.get(i).get("answer")));
    }
  }

  @Test
  void aBadRequestGetsAnErrorAndTheNextAnAnswer() {
    List<String> bad =
        List.of(
            "order Sym(5)",
            "[1]",
            "{\"id\": 7, \"arguments\": [\"order\"",
            "{\"arguments\": \"order\", \"id\": 7}",
            "{\"arguments\": [\"order\", [\"-\"]], \"id\": 7}",
            "{\"id\": 7, \"arguments\": [\"order\", \"-\"], \"input\": [1]}",
            "{\"id\": 7, \"arguments\": [\"order\", \"-\"], \"input\": \"(1,1)\"}",
            "{\"id\": 7, \"arguments\": [\"order\", \"Sym(3)\"], \"timeout\": 0}",
            "{\"id\": 7}",
            request("order", "-"),
            request("odrer", "Sym(3)"),
            request("--", "serve"),
            request("serve"),
            request("sweep", "--group", "Sym(n)"));
    String good = "{\"id\": [\"é\"], \"arguments\": [\"order\", \"-\"], \"input\": \"(1,2)\"}\r\n";
    for (String line : bad) {
      List<JsonNode> replies = serve(line, "", good);
      assertEquals(2, replies.size(), line);
      assertEquals(2, replies.get(0).get("status").asInt(), line);
      assertFalse(replies.get(0).get("error").asText().isBlank(), line);
      assertEquals(line.contains("7") ? "7" : "null", replies.get(0).get("id").toString());
      assertEquals("[\"é\"]", replies.get(1).get("id").toString());
      assertEquals("2", replies.get(1).at("/answer/order").asText());
    }
  }

  @Test
  void helpNotesAndFailedChecksHaveTheirKeys() throws IOException {
    Path file = folder.resolve("s5.json");
    Run.plain("recognise", "Sym(5)", "--out", file);
    Files.writeString(file, Files.readString(file).replace("symmetric", "alternating"));
    List<JsonNode> replies =
        serve(
            request("order", "--help"),
            "{\"arguments\": [\"order\", \"Sym(3)\"], \"timeot\": 1}",
            request("verify", file));
    assertTrue(replies.get(0).at("/answer/text").asText().startsWith("Usage: altsym order"));
    assertEquals("6", replies.get(1).at("/answer/order").asText());
    assertTrue(replies.get(1).at("/notes/0").asText().contains("timeot"));
    assertEquals(1, replies.get(2).get("status").asInt());
    assertTrue(replies.get(2).has("error"));
    assertEquals("false", replies.get(2).at("/answer/valid").toString());
  }

  @Test
  void aTimeoutEndsOnlyItsRequest() {
    List<JsonNode> replies =
        serve(
            "{\"arguments\": [\"order\", \"wreath(Sym(60),Sym(60))\", \"--method\", \"sims\"], \"timeout\": 0.05}",
            request("order", "Sym(4)"));
    assertEquals(1, replies.get(0).get("status").asInt());
    assertTrue(replies.get(0).get("error").asText().startsWith("timeout"));
    assertEquals("24", replies.get(1).at("/answer/order").asText());
  }

  /** A request that draws no seed of its own has used the analysis that came with that seed. */
  @Test
  void anAnalysisIsKeptAndItsSeedRepeatsTheAnswer() {
    List<JsonNode> replies =
        serve(
            request("order", "Mathieu(12)"),
            request("order", "Mathieu(11)"),
            request("chain", "Mathieu(12)"));
    String seed = replies.get(0).at("/answer/seed").asText();
    assertNotEquals(seed, replies.get(1).at("/answer/seed").asText());
    assertEquals(
        untimed(Run.json("chain", "Mathieu(12)", "--seed", seed)),
        untimed(replies.get(2).get("answer")));
  }

  @Test
  void theSameArgumentsAreAskedAnew() {
    String order = "{\"arguments\": [\"order\", \"-\"], \"input\": \"%s\"}";
    String random = request("random", "Sym(40)");
    String help = request("order", "--help");
    List<JsonNode> replies =
        serve(
            order.formatted("(1,2)"),
            order.formatted("(1,1)"),
            order.formatted("(1,2,3)"),
            random,
            random,
            help,
            help);
    assertEquals(2, replies.get(1).get("status").asInt());
    assertEquals("3", replies.get(2).at("/answer/order").asText());
    JsonNode second = replies.get(4).get("answer");
    assertNotEquals(replies.get(3).at("/answer/elements"), second.get("elements"));
    assertEquals(
        untimed(Run.json("random", "Sym(40)", "--seed", second.get("seed").asText())),
        untimed(second));
    assertEquals(replies.get(5), replies.get(6));
  }

  /** A server calls one instance again and again, and picocli resets nothing but the options. */
  @Test
  void questionsHaveNoStateButTheirOptions() {
    CommandLine all = new CommandLine(Main.forServer());
    Commands.addAll(all);
    for (CommandLine command : all.getSubcommands().values()) {
      Class<?> type = command.getCommand().getClass();
      for (; Question.class.isAssignableFrom(type.getSuperclass()); type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          assertTrue(
              Modifier.isStatic(field.getModifiers())
                  || Stream.of(Option.class, Parameters.class, Mixin.class, Spec.class)
                      .anyMatch(field::isAnnotationPresent),
              field.toString());
        }
      }
    }
  }

  @Test
  void theLeastRecentlyUsedItemGoes() {
    Recent recent = new Recent(2);
    recent.add("a");
    recent.add("b");
    assertEquals(Optional.of("a"), recent.find(String.class, "a"::equals));
    recent.add("c");
    assertEquals(Optional.empty(), recent.find(String.class, "b"::equals));
    assertEquals(Optional.of("a"), recent.find(String.class, "a"::equals));
  }

  @Test
  void aFullHeapEndsOnlyItsRequest() throws IOException, InterruptedException {
    Path requests = folder.resolve("requests");
    try (Writer out = Files.newBufferedWriter(requests)) {
      out.write("{\"id\": 1, \"arguments\": [\"order\", \"-\"], \"input\": \"");
      out.write("(1,2),".repeat(5_000_000) + "\"}\n");
      out.write(request("random", "Sym(2000)", "--count", 100_000) + "\n");
      out.write(request("order", "Sym(4)") + "\n");
    }
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(List.of("-Xmx24m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName(), "serve"));
    Process server = new ProcessBuilder(command).redirectInput(requests.toFile()).start();
    List<JsonNode> replies =
        new String(server.getInputStream().readAllBytes(), UTF_8).lines().map(Json::parse).toList();
    assertEquals(0, server.waitFor());
    assertEquals(1, replies.get(0).get("id").asInt());
    assertTrue(replies.get(0).get("error").asText().startsWith("out of memory"));
    assertTrue(replies.get(1).get("error").asText().startsWith("out of memory"));
    assertEquals("24", replies.get(2).at("/answer/order").asText());
  }
}
