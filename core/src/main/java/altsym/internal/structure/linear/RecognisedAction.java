package altsym.internal.structure.linear;

import altsym.group.StraightLineProgram;
import altsym.matrix.Matrix;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.structure.MatrixStructure;
import java.util.List;
import java.util.Optional;

/** The natural action of a matrix group that is A_n or S_n modulo its scalars. */
public record RecognisedAction(Isomorphism<Matrix> map) implements MatrixStructure.Action {
  @Override
  public Matrix scalar() {
    return map.scalar();
  }

  @Override
  public PermutationGroup images() {
    return PermutationGroup.of(map.degree(), map.generatorImages());
  }

  @Override
  public Optional<Permutation> image(Matrix matrix) {
    return matrix.isInvertible() ? map.image(matrix) : Optional.empty();
  }

  @Override
  public Matrix preimage(Permutation image) {
    return map.preimage(image);
  }

  @Override
  public int scalars() {
    return map.scalars();
  }

  @Override
  public Optional<StraightLineProgram> words(List<Matrix> members) {
    return Optional.of(map.memberWords(members));
  }
}
