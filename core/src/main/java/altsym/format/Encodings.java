package altsym.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of bytes from their start. */
final class Encodings {
  private static final int SAMPLE = 512;

  private Encodings() {}

  /**
   * Returns the characters, without a byte-order mark.
   *
   * @throws IOException also if the bytes are an archive or a workbook
   */
  static Reader decode(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    try {
      bytes.mark(SAMPLE);
      byte[] start = bytes.readNBytes(SAMPLE);
      bytes.reset();
      refuseArchives(start);
      Charset wide = wideCharset(start);
      bytes.skipNBytes(markLength(start));
      return wide == null ? new NarrowText(bytes) : new InputStreamReader(bytes, wide);
    } catch (IOException fault) {
      bytes.close();
      throw fault;
    }
  }

  private static void refuseArchives(byte[] start) throws IOException {
    if (startsWith(start, 0x1f, 0x8b)) {
      throw new IOException("it is compressed with gzip; unpack it first");
    }
    if (startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new IOException("it is a workbook or an archive; save it as CSV or text");
    }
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
