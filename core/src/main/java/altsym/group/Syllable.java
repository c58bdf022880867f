package altsym.group;

/**
 * A power of one generator, as a part of a word.
 *
 * @param generator its number, counted from 0
 */
public record Syllable(int generator, int exponent) {}
