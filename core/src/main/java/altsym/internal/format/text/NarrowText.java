package altsym.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Reads UTF-8, and each byte that is not UTF-8 as Windows-1252. All data is ASCII, so a wrong guess
 * at the code page can only change a comment or a title.
 */
final class NarrowText extends LineReader {
  private final InputStream stream;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(8192).limit(0);
  private final CharBuffer characters = CharBuffer.allocate(8192);
  private boolean ended;

  NarrowText(InputStream stream) {
    this.stream = stream;
  }

  /** No byte gives more than one character, so the characters always fit. */
  @Override
  protected boolean addMore(StringBuilder text) throws IOException {
    if (ended) {
      return false;
    }
    bytes.compact();
    int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    characters.clear();
    for (CoderResult result = decoder.decode(bytes, characters, ended);
        result.isError();
        result = decoder.decode(bytes, characters, ended)) {
      characters.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }
    text.append(characters.array(), 0, characters.position());
    return true;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
