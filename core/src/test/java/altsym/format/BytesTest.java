package altsym.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Peers;
import altsym.group.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Binary MeatAxe files, gzip, and bytes that are neither. */
class BytesTest {
  private static final byte[] FROM_ZERO = file(new int[] {-1, 4, 2, 1, 2, 3, 0, 1, 0, 2, 3});
  private static final byte[] FROM_ONE =
      file(new int[] {-1, 4, 1, 2, 3, 4, 1, -1, 4, 1, 2, 1, 3, 4});

  /** A byte holds five entries of GF(3), so the row 1 1 is 81 + 27; and four of GF(4). */
  private static final byte[] OVER_GF3 = file(new int[] {3, 2, 2}, 81 + 27, 27);

  private static final byte[] OVER_GF4 = file(new int[] {4, 2, 2}, 64, 2 * 64 + 3 * 16);

  @Test
  void readsBinaryMeatAxeFiles() throws IOException {
    assertEquals(Samples.S4, show(FROM_ZERO));
    assertEquals(Samples.S4, show(gzip(FROM_ONE)));
    assertEquals("[[1,1],[0,1]]*Z(3)^0", show(OVER_GF3));
    assertEquals(Samples.OVER_GF4, show(OVER_GF4));
    assertEquals("[[0,36],[1,0]]*Z(37)^0", show(file(new int[] {37, 2, 2}, 0, 36, 1, 0)));
    // Rows of nine entries over GF(2) take two bytes each.
    assertEquals(
        Samples.show(Samples.read("matrices(Cyclic(9), 2)")),
        show(
            file(
                new int[] {2, 9, 9}, 64, 0, 32, 0, 16, 0, 8, 0, 4, 0, 2, 0, 1, 0, 0, 128, 128, 0)));
  }

  /** A shell gives a pipe for &lt;(...), and nothing can seek in it. */
  @Test
  void readsAPipeByItsName(@TempDir Path folder) throws Exception {
    Peers.require("mkfifo");
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    for (byte[] content : List.of("(1,2,3,4),(1,2)".getBytes(UTF_8), gzip(FROM_ZERO))) {
      FutureTask<Path> writer = new FutureTask<>(() -> Files.write(pipe, content));
      new Thread(writer).start();
      assertEquals(Samples.S4, Samples.show(GroupInput.read(Source.file(pipe))));
      assertEquals(pipe, writer.get());
    }
  }

  @Test
  void tellsWideTextFromAHeader() {
    assertEquals("2: (1,2)", show("%%%\n(1,2)".getBytes(Charset.forName("UTF-32LE"))));
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    assertTrue(refusal(Arrays.copyOf(FROM_ZERO, 30)).contains("less data"));
    assertTrue(refusal(Arrays.copyOf(OVER_GF3, 15)).contains("more data"));
    assertTrue(refusal(file(new int[] {3, 1, 1}, 255)).contains("outside 0..2"));
    assertTrue(refusal(Arrays.copyOf(gzip(FROM_ZERO), 20)).contains("gzip"));
    assertTrue(
        refusal(new byte[] {(byte) 0x89, 'P', 'N', 'G', 1, 2, (byte) 0xf0}).contains("binary"));
    assertTrue(refusal(new byte[] {'B', 'Z', 'h', '9'}).contains("unpack"));
  }

  /** A thousand members of a gzip file, a megabyte in all, unpack to more than the limit. */
  @Test
  void limitsWhatGzipUnpacksTo() throws IOException {
    byte[] member = gzip(" ".repeat(1 << 20).getBytes(UTF_8));
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int i = 0; i <= 1 << 10; i++) {
      all.write(member);
    }
    String message =
        assertThrows(
                BadInputException.class, () -> Source.bytes("big", all.toByteArray()).readJson())
            .getMessage();
    assertTrue(message.contains("limit of 1 GiB"), message);
  }

  @Test
  void damagedBytesGiveAGroupOrARefusalAndNothingElse() throws IOException {
    List<byte[]> samples = new ArrayList<>(List.of(FROM_ZERO, FROM_ONE, OVER_GF3, OVER_GF4));
    samples.addAll(List.of(gzip(FROM_ZERO), gzip("(1,2,3)\n(1,2)".getBytes(UTF_8))));
    SplittableRandom random = new SplittableRandom(7);
    int read = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] sample = samples.get(trial % samples.size());
      byte[] bytes =
          Arrays.copyOf(
              sample, sample.length + (random.nextInt(4) == 0 ? random.nextInt(-9, 9) : 0));
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt(5) : random.nextInt());
      try {
        GroupInput.read(Source.bytes("bytes", bytes));
        read++;
      } catch (BadInputException refusal) {
        assertTrue(refusal.getMessage().startsWith("bytes"), refusal.getMessage());
      }
    }
    assertTrue(read > 100 && read < 1500, "read " + read);
  }

  private static byte[] file(int[] words, int... bytes) {
    ByteBuffer file =
        ByteBuffer.allocate(4 * words.length + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(words).forEach(file::putInt);
    Arrays.stream(bytes).forEach(each -> file.put((byte) each));
    return file.array();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(bytes);
    }
    return packed.toByteArray();
  }

  private static String show(byte[] bytes) {
    return Samples.show(GroupInput.read(Source.bytes("bytes", bytes)));
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(BadInputException.class, () -> show(bytes)).getMessage();
  }
}
