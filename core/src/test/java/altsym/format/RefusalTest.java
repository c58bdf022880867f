package altsym.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          ``                                   => 1 => no generators
          Only a title                         => 1 => no generators
          (1,2)~(1,2,3,2)                      => 2 => occurs twice
          (1,2,3)~(4,5                         => 2 => not closed
          (1,2,3~(4,5)                         => 2 => open since line 1
          (1,2,3)~4,5)                         => 2 => expected
          1,2,3)(4,5)~(1,2)                    => 1 => 3)(4
          x(1,2,3)~(1,2)                       => 1 => no function
          gen 1,2,3)~(1,2)                     => 1 => gen
          (1,2)~oops~(2,3)                     => 2 => not defined
          (1,2,x)                              => 1 => expected a point
          (1,,2)                               => 1 => expected a point
          (1-2)                                => 1 => a comma or a blank
          (1,2)~  (3,4)                        => 2 => or the rest of
          (1,16777217)                         => 1 => limit
          (0,16777216)                         => 1 => limit
          (1,99999999999999999999999)          => 1 => limit
          2 3 3 5 1                            => 1 => 3 occurs twice
          2 1 4 3 5~2 1                        => 2 => 2 images
          1 2 0~2 3 1                          => 2 => mixed
          2;3;1~2;;3                           => 2 => empty
          ;1;2                                 => 1 => empty
          NaN;1;2~2;1;3                        => 1 => NaN
          p1;p2;p3~#REF!;1;2~2;1;3             => 2 => spreadsheet error
          p1;p2;p3~n/a;1;2~2;1;3               => 2 => n/a
          p1;p2;p3~2;1                         => 2 => fewer cells
          name,generator~a,(1,2)~b,            => 3 => no generator
          name,generator~(1,2),(2,3)           => 2 => another column
          2.5;1;3                              => 1 => 2.5
          [[2,null,1]]                         => 1 => null
          [[[1,1],[0,1]]]                      => 1 => needs a field
          {"degree": 2, "gens": ["(1,3)"]}     => 1 => does not fit
          {"format": "altsym-group", "version": 2} => 1 => later altsym
          <permutation group with 2 generators> => 1 => summary
          Group((1,2));~Group((2,3));          => 2 => second group
          Group((1,2));~(2,3)                  => 2 => outside the group
          g := [(1,2)];~Add(g, (2,3));         => 2 => no function
          (1,2)~Print((2,3));                  => 2 => would be lost
          Group((1,2), [[Z(3)]])               => 1 => mixed
          [[Z(2), Z(3)], [Z(2), Z(2)]]         => 1 => mixed
          [[Z(2), Z(2)]]                       => 1 => one of 2 entries
          [[Z(6)]]                             => 1 => 6
          [[Z(3,12)]]                          => 1 => limits
          [[ZmodpZObj(3, 65537)]]              => 1 => limits
          PermutationGroup<3 | (1,4)>          => 1 => 1..3
          PermutationGroup<3 | [2,1]>          => 1 => 1..3
          PermutationGroup<99999999 | >        => 1 => limit
          MatrixGroup<2, GF(3) | [1,0,1]>      => 1 => 3 entries
          MatrixGroup<5000, GF(3) | >          => 1 => 4096
          MatrixGroup<1, GF(4) | [w], [v]>     => 1 => not defined
          Permutation(0, 1, size=99999999)     => 1 => limit
          12 1 5 1~2 3 4                       => 1 => ends after 3
          12 1 2 1~2 1~1 2                     => 3 => more data
          1 2 900000 900000~10                 => 1 => 4096
          1 2 2 2~11~11                        => 1 => singular
          1 2 2 2~12~01                        => 2 => outside 0..1
          1 11 1 1~1                           => 1 => mode 1
          2 2 5 6~1 2 3 4 5                    => 1 => 6 columns
          8 1 2 2~1 0 0 1                      => 1 => needs a field
          13 5 2 1~1 1 2 1                     => 1 => monomial
          polynomial field=2 degree=1~1 1      => 1 => polynomial
          matrix field=2 rows=2~1001           => 1 => lacks cols
          Sym(n)                               => 1 => only a sweep
          /* (1,2)                             => 1 => not closed
          """)
  void namesTheLineAndTheCause(String text, int line, String cause) {
    String message = refusal(Source.literal("sample", text.replace('~', '\n')));
    assertTrue(
        message.startsWith("sample, line " + line + ": ") && message.contains(cause), message);
  }

  @Test
  void namesWhatIsNotText() {
    assertTrue(refusal(Source.bytes("a", new byte[] {'P', 'K', 3, 4})).contains("workbook"));
    assertTrue(refusal(Source.bytes("a", new byte[] {2, 0, 0, 0, 9, 9, 9, 9})).contains("binary"));
    assertTrue(refusal(Source.file(Path.of("absent.g"))).contains("absent.g"));
  }

  /** The input never ends, so only a reader that refuses at once can pass. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[",
        "(",
        "{\"a\":",
        "Group(",
        "sub<",
        "word",
        "1 2 5000 5000\n",
        "(1,99999999)",
        "scramble("
      })
  void refusesEndlessInputAtOnce(String piece) {
    byte[] bytes = piece.getBytes(UTF_8);
    long[] served = {0};
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return bytes[(int) (served[0]++ % bytes.length)];
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            for (int i = 0; i < length; i++) {
              target[offset + i] = (byte) read();
            }
            return length;
          }
        };
    String message = refusal(Source.stream("endless", () -> endless));
    assertTrue(message.contains("limit") && served[0] < 3_000_000, served[0] + " " + message);
  }

  @Test
  void refusesSmallInputThatWouldGrowHuge() {
    String nested =
        "a := ["
            + "1,".repeat(999)
            + "1]; b := ["
            + "a,".repeat(999)
            + "a]; c := ["
            + "b,".repeat(999)
            + "b]; Z(2)*c";
    assertTrue(refusal(Source.literal("nested", nested)).contains("computes"));
  }

  @Test
  void damagedSamplesGiveAGroupOrARefusalAndNothingElse() {
    SplittableRandom random = new SplittableRandom(5);
    List<String> samples =
        Stream.concat(
                Samples.all().stream().map(Samples.Sample::text),
                Samples.pasted().stream().map(Samples.Pasted::text))
            .distinct()
            .toList();
    int read = 0;
    int trials = Integer.getInteger("altsym.fuzz", 20_000);
    for (int trial = 0; trial < trials; trial++) {
      String text =
          Mutations.of(
              samples.get(random.nextInt(samples.size())),
              samples.get(random.nextInt(samples.size())),
              random);
      try {
        GroupInput<?> input = Samples.read(text);
        if (!Samples.show(input).matches("(?s)\\d{4,}:.*")) {
          assertEquals(
              Samples.show(input), Samples.show(Samples.read(GroupFormat.JSON.write(input))), text);
        }
        read++;
      } catch (BadInputException refusal) {
        assertTrue(refusal.getMessage().startsWith("sample, line "), text + " => " + refusal);
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertTrue(read > trials / 20 && read < trials / 2, "read " + read);
  }

  private static String refusal(Source source) {
    return assertThrows(BadInputException.class, () -> GroupInput.read(source)).getMessage();
  }
}
