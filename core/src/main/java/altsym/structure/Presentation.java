package altsym.structure;

import altsym.group.StraightLineProgram;
import altsym.perm.Permutation;
import java.util.List;

/**
 * Generators and defining relators of a permutation group.
 *
 * @param images the permutation that each generator of the presentation stands for
 * @param relators a program with one input for each generator and one output for each relator
 */
public record Presentation(List<Permutation> images, StraightLineProgram relators) {
  /** Copies the list. */
  public Presentation {
    images = List.copyOf(images);
  }
}
