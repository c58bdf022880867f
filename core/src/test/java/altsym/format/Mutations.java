package altsym.format;

import java.util.SplittableRandom;

/** Damages text at random, for fuzzing. */
final class Mutations {
  private static final String CHARACTERS = "()[]<>{}0123456789,;:=*^-+.!|\"'\\#$ \t\nZwn";

  private Mutations() {}

  /** Returns the text with a few characters changed, removed, or taken from the donor. */
  static String of(String text, String donor, SplittableRandom random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      int from = random.nextInt(donor.length());
      String character = String.valueOf(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
      switch (random.nextInt(5)) {
        case 0 -> damaged.insert(at, character);
        case 1 -> damaged.replace(at, at + 1, character);
        case 2 -> damaged.delete(at, at + 1);
        case 3 -> damaged.delete(at, at + random.nextInt(12));
        default ->
            damaged.insert(at, donor, from, Math.min(donor.length(), from + random.nextInt(20)));
      }
    }
    return damaged.toString();
  }
}
