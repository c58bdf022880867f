package altsym.structure;

import java.util.Locale;

/** How a permutation group is analysed. Every method proves its answers. */
public enum Method {
  /**
   * Random elements, upper bounds from the structure domain, and normal sifting where they differ.
   */
  AUTO,
  /** The deterministic algorithm of Babai, Luks and Seress: normal sifting through every level. */
  BLS,
  /** Their §9.3, whose proof needs no classification of simple groups: no natural actions. */
  ELEMENTARY,
  /** Plain deterministic Schreier-Sims, which suits short bases only. */
  SIMS;

  /** Returns the spelling of the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
