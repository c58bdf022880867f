package altsym.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.group.BadInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Tells from the start of some bytes how they are packed and encoded. */
public final class Encodings {
  public static final int MAX_LENGTH = 1 << 30;
  public static final String TOO_LONG = "it is longer than the limit of 1 GiB";

  static final String BINARY = "this is binary data, but neither gzip nor a MeatAxe file";

  private static final int SAMPLE = 512;

  private Encodings() {}

  /**
   * Returns the characters, without a byte-order mark. gzip is unpacked, and a binary MeatAxe file
   * comes as its text.
   *
   * @throws IOException also if the bytes are any other binary data
   */
  public static Reader decode(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    try {
      if (startsWith(sample(bytes), 0x1f, 0x8b)) {
        bytes = new BufferedInputStream(new Unpacked(bytes));
      }
      byte[] start = sample(bytes);
      if (BinaryMeatAxe.starts(start)) {
        return new BinaryMeatAxe(bytes);
      }
      refuseArchives(start);
      Charset wide = wideCharset(start);
      if (isBinary(new String(start, wide == null ? UTF_8 : wide))) {
        throw new IOException(BINARY);
      }
      bytes.skipNBytes(markLength(start));
      return wide == null ? new NarrowText(bytes) : new InputStreamReader(bytes, wide);
    } catch (IOException fault) {
      bytes.close();
      throw fault;
    }
  }

  /** Returns the refusal of a source that cannot be opened or decoded. */
  public static BadInputException unreadable(String name, IOException fault) {
    String reason = fault.getMessage();
    if (fault instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (fault instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (fault instanceof EOFException || fault instanceof ZipException) {
      reason = "the gzip data are damaged or cut short";
    }
    return new BadInputException(name + ": cannot be read: " + reason, fault);
  }

  /** The content of a gzip stream, up to the limit on any file. */
  private static final class Unpacked extends GZIPInputStream {
    private long length;

    Unpacked(InputStream packed) throws IOException {
      super(packed, 1 << 13);
    }

    @Override
    public int read(byte[] target, int offset, int most) throws IOException {
      int count = super.read(target, offset, most);
      length += Math.max(0, count);
      if (length > MAX_LENGTH) {
        throw new IOException("unpacked, " + TOO_LONG);
      }
      return count;
    }
  }

  private static byte[] sample(InputStream bytes) throws IOException {
    bytes.mark(SAMPLE);
    byte[] start = bytes.readNBytes(SAMPLE);
    bytes.reset();
    return start;
  }

  private static void refuseArchives(byte[] start) throws IOException {
    if (startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new IOException("it is a workbook or an archive; save it as CSV or text");
    }
    if (startsWith(start, 'B', 'Z', 'h')
        || startsWith(start, 0xfd, '7', 'z', 'X', 'Z')
        || startsWith(start, 0x28, 0xb5, 0x2f, 0xfd)) {
      throw new IOException("it is compressed, but not with gzip; unpack it first");
    }
  }

  /** A terminal's log has a few control characters, and a code page many that are not ASCII. */
  private static boolean isBinary(String start) {
    long controls =
        start.chars().filter(c -> c < ' ' && "\t\n\13\f\r\32\33".indexOf(c) < 0).count();
    long foreign = start.chars().filter(c -> c > '~').count();
    return controls > 0 && 4 * (controls + foreign) > start.length();
  }

  private static int markLength(byte[] start) {
    if (startsWith(start, 0xff, 0xfe, 0, 0) || startsWith(start, 0, 0, 0xfe, 0xff)) {
      return 4;
    }
    if (startsWith(start, 0xff, 0xfe) || startsWith(start, 0xfe, 0xff)) {
      return 2;
    }
    return startsWith(start, 0xef, 0xbb, 0xbf) ? 3 : 0;
  }

  /** Without a mark, wide text shows in the zero bytes beside its ASCII characters. */
  private static @Nullable Charset wideCharset(byte[] start) {
    int[] zeros = new int[4];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 4] += start[i] == 0 ? 1 : 0;
    }
    int half = start.length / 8;
    int mark = markLength(start);
    boolean bigEndian = mark > 0 ? start[0] != (byte) 0xff : zeros[0] > zeros[3];
    if (mark == 4 || (mark == 0 && zeros[1] > half && zeros[2] > half)) {
      return Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE");
    }
    if (mark == 2 || (mark == 0 && Math.max(zeros[0], zeros[3]) > half)) {
      return bigEndian ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  private static boolean startsWith(byte[] start, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= start.length || start[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
