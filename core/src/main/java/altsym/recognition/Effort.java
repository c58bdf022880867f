package altsym.recognition;

/**
 * What a search spent.
 *
 * @param rounds independent attempts; the last is the one that gave the answer, if any did
 * @param randomElements elements drawn
 * @param products products and inverses in the group, the mixing of the generators included
 */
public record Effort(long rounds, long randomElements, long products) {}
