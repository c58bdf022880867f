package altsym.internal.format.text;

import altsym.perm.Permutation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.stream.IntStream;

/**
 * Unpacks a binary MeatAxe file to MeatAxe text, so that one reader checks both. An object starts
 * with three little-endian integers: q, rows and columns, or −1, degree and number.
 */
final class BinaryMeatAxe extends LineReader {
  private static final int HEADER = 3 * Integer.BYTES;
  private static final int PERMUTATIONS = -1;
  private static final int LARGEST_FIELD = 256;

  private final InputStream bytes;
  private int field;
  private int rowsLeft;
  private int rowLength;

  BinaryMeatAxe(InputStream bytes) {
    this.bytes = bytes;
  }

  /** Text in UTF-32 can start like a header too, but it has nothing but characters. */
  static boolean starts(byte[] start) {
    IntBuffer words = words(start);
    return isHeader(words)
        && IntStream.range(0, words.limit())
            .map(words::get)
            .anyMatch(word -> word > Character.MAX_VALUE || (word < ' ' && !isSpace(word)));
  }

  private static boolean isSpace(int word) {
    return word == '\t' || word == '\n' || word == '\r' || word == 0x1b;
  }

  private static boolean isHeader(IntBuffer words) {
    return words.limit() >= 3
        && (words.get(0) == PERMUTATIONS || (words.get(0) >= 2 && words.get(0) <= LARGEST_FIELD))
        && Math.min(words.get(1), words.get(2)) > 0
        && Math.max(words.get(1), words.get(2)) <= Permutation.MAX_DEGREE;
  }

  private static IntBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }

  @Override
  protected boolean addMore(StringBuilder text) throws IOException {
    if (rowsLeft == 0) {
      return header(text);
    }
    rowsLeft--;
    if (field == PERMUTATIONS) {
      permutation(text);
    } else {
      row(text);
    }
    text.append('\n');
    return true;
  }

  private boolean header(StringBuilder text) throws IOException {
    byte[] start = bytes.readNBytes(HEADER);
    if (start.length == 0) {
      return false;
    }
    IntBuffer header = words(start);
    if (!isHeader(header)) {
      throw new IOException("this binary MeatAxe file has more data than its header announces");
    }
    field = header.get(0);
    rowsLeft = header.get(field == PERMUTATIONS ? 2 : 1);
    rowLength = header.get(field == PERMUTATIONS ? 1 : 2);
    text.append(field == PERMUTATIONS ? "12 1" : "6 " + field);
    text.append(' ').append(header.get(1)).append(' ').append(header.get(2)).append('\n');
    return true;
  }

  /** Old files count from 1, and later ones from 0. */
  private void permutation(StringBuilder text) throws IOException {
    IntBuffer images = words(take(Integer.BYTES * rowLength));
    int shift = IntStream.range(0, rowLength).anyMatch(i -> images.get(i) == 0) ? 1 : 0;
    while (images.hasRemaining()) {
      text.append(Integer.toUnsignedLong(images.get()) + shift).append(' ');
    }
  }

  /** A byte holds as many digits in base q as fit, and the first is the most significant. */
  private void row(StringBuilder text) throws IOException {
    int perByte = 1;
    int highest = 1;
    for (; highest * field * field <= LARGEST_FIELD; highest *= field) {
      perByte++;
    }
    int left = rowLength;
    for (byte packed : take((rowLength + perByte - 1) / perByte)) {
      int rest = Byte.toUnsignedInt(packed);
      for (int weight = highest; weight > 0 && left > 0; weight /= field, left--) {
        text.append(rest / weight).append(' ');
        rest %= weight;
      }
    }
  }

  private byte[] take(int count) throws IOException {
    byte[] data = bytes.readNBytes(count);
    if (data.length < count) {
      throw new IOException("this binary MeatAxe file has less data than its header announces");
    }
    return data;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
