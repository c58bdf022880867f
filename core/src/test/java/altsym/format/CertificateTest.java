package altsym.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.group.BadInputException;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
  private static final List<String> CONTENT =
      List.of("verdict", "degree", "group", "images", "standard_generators");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scramble(sets(Sym(7), 2))",
        "scramble(deleted(Alt(9), 4))",
        "(0,10,20,30,40),(0,10,20)",
        "Sym(3)",
        "scramble(spin(Alt(7), 3))",
        "scalars(deleted(Sym(3), 7), 6)",
        "Alt(4)",
        "()",
        "MatrixGroup<2, GF(5) | >"
      })
  void keepsTheGroupItsNumberingAndTheMap(String text) {
    Certificate<?> made = certify(Samples.read(text));
    Certificate<?> read = Certificate.read(Source.literal("cert", made.toJson()));
    assertEquals(made.input().group(), read.input().group());
    assertEquals(Samples.show(made.input()), Samples.show(read.input()));
    assertEquals(made.isomorphism().generatorImages(), read.isomorphism().generatorImages());
    assertEquals(made.toJson(), read.toJson());
  }

  @ParameterizedTest
  @CsvSource({
    "version-1-permutations.json, symmetric 5 1",
    "version-1-matrices.json, alternating 5 1",
    "version-2-scalars.json, symmetric 5 4"
  })
  void readsStoredCertificates(String name, String expected) {
    Isomorphism<?> map =
        Certificate.read(Source.stream(name, () -> getClass().getResourceAsStream(name)))
            .isomorphism();
    assertEquals(expected, map.verdict() + " " + map.degree() + " " + map.scalars());
  }

  @Test
  void rejectsEveryChangedDigit() {
    String json = certify(Samples.read("scramble(deleted(Sym(5), 3))")).toJson();
    for (int at = json.indexOf("\"verdict\""); at < json.length(); at++) {
      if (Character.isDigit(json.charAt(at))) {
        String changed =
            json.substring(0, at) + (json.charAt(at) == '1' ? '2' : '1') + json.substring(at + 1);
        assertTrue(fault(changed).isPresent(), changed);
      }
    }
  }

  @Test
  void theProofRejectsWhatAFreshDigestWouldLetPass() throws NoSuchAlgorithmException {
    String json = certify(Samples.read("(1,2,3,4,5,6,7),(1,2),(1,2,3)")).toJson();
    assertEquals(Optional.empty(), fault(withDigest(json)));
    Map<String, String> changes =
        Map.of(
            "\"symmetric\"", "\"alternating\"",
            "\"degree\": 7,\n", "\"degree\": 8,\n",
            "(?<=\"images\": \\[\n  )\"[^\"]*\"", "\"()\"",
            "(?<=\"images\": \\[\n  )\"[^\"]*\",", "",
            "\\[2,1,3,4,5,6,7\\]", "[1,3,2,4,5,6,7]",
            "\\[2,3,1,4,5,6,7\\]", "[2,2,1,4,5,6,7]",
            "\"oup 2 (\\d+) (\\d+)\"", "\"oup 2 $2 $1\"");
    for (Map.Entry<String, String> change : changes.entrySet()) {
      String changed = json.replaceFirst(change.getKey(), change.getValue());
      assertNotEquals(json, changed, change.getKey());
      assertFalse(fault(withDigest(changed)).orElseThrow().contains("digest"), changed);
    }
  }

  @Test
  void theScalarsAreProvenToo() throws NoSuchAlgorithmException {
    String json = certify(Samples.read("spin(Sym(5), 5)")).toJson();
    assertEquals(Optional.empty(), fault(withDigest(json)));
    String more = json.replace("\"scalars\": 2", "\"scalars\": 4");
    assertTrue(fault(more).orElseThrow().contains("digest"));
    assertTrue(fault(withDigest(more)).orElseThrow().contains("the group has 2"));
    String older = json.replace("\"version\": 2", "\"version\": 1");
    assertTrue(fault(withDigest(older)).orElseThrow().contains("do not prove"));
  }

  @Test
  void eachImageIsOneString() throws NoSuchAlgorithmException {
    String json = certify(Samples.read("Sym(5)")).toJson();
    String joined = json.replaceFirst("\\)\",\\s*\"\\(", "),(");
    assertTrue(fault(withDigest(joined)).orElseThrow().contains("not one image"));
  }

  @Test
  void ignoresLayoutAndFurtherKeys() {
    String json = certify(Samples.read("Alt(5)")).toJson();
    String saved = json.replace("\n", "\r\n\t").replaceFirst("\\{", "{\"remark\": [1, {}],");
    assertEquals(Optional.empty(), Certificate.fault(Source.bytes("cert", saved.getBytes(UTF_16))));
  }

  @Test
  void refusesWhatIsNoCertificate() {
    String json = certify(Samples.read("Alt(5)")).toJson();
    for (String other :
        List.of(
            "",
            "(1,2)",
            "{}",
            json.substring(0, 200),
            json + json,
            json.replaceFirst("\"version\": 1", "\"version\": 3"),
            json.replaceFirst("\\{", "{\"degree\": 6,"),
            "{\"a\":" + "[".repeat(5000))) {
      assertTrue(
          assertThrows(BadInputException.class, () -> fault(other))
              .getMessage()
              .startsWith("cert"));
    }
  }

  @Test
  void damagedCertificatesAreRefusedOrStillTrue() throws NoSuchAlgorithmException {
    String json = certify(Samples.read("scramble(Sym(6))")).toJson();
    SplittableRandom random = new SplittableRandom(8);
    for (int trial = 0; trial < 3000; trial++) {
      String text = Mutations.of(json, json, random);
      try {
        Certificate<?> read = Certificate.read(Source.literal("cert", withDigest(text)));
        assertEquals(720, read.isomorphism().order().intValue(), text);
      } catch (BadInputException refusal) {
        assertFalse(refusal.getMessage().contains("Exception"), text);
      }
    }
  }

  private static String withDigest(String json) throws NoSuchAlgorithmException {
    List<String> keys = new ArrayList<>(CONTENT);
    if (json.contains("\"version\": 2")) {
      keys.add("scalars");
    }
    byte[] content = JsonFields.parse(json).canonical(keys).getBytes(UTF_8);
    String digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    return json.replaceFirst("\\p{XDigit}{64}", digest);
  }

  private static Optional<String> fault(String json) {
    return Certificate.fault(Source.literal("cert", json));
  }

  private static <E> Certificate<E> certify(GroupInput<E> input) {
    return Certificate.of(
        input,
        Altsym.recognise(input.group(), RecognitionOptions.defaults().withProjective(true))
            .isomorphism()
            .orElseThrow());
  }
}
