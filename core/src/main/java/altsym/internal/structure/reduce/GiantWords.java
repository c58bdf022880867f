package altsym.internal.structure.reduce;

import altsym.internal.chain.Element;
import altsym.internal.group.Word;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analysis;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;

/** Writes members of the giants on some {@link Classes} in the group's generators. */
final class GiantWords {
  private final Cells cells;

  /** For each class, conjugates of the short cycles that connect it, on its places. */
  private final Map<Integer, List<Element>> connecting = new HashMap<>();

  GiantWords(PermutationGroup group, List<Word> generators, List<ShortCycle> cycles, Cells cells) {
    this.cells = cells;
    Incidence arrows = new Incidence(group);
    Partition joined = new Partition(group.degree());
    List<Element> found = new ArrayList<>();
    for (ShortCycle cycle : cycles) {
      Permutation member =
          Permutation.cycle(group.degree(), cycle.points().stream().mapToInt(x -> x).toArray());
      if (joined.mergeCycles(member)) {
        found.add(new Element(member, cycle.word().apply(generators)));
      }
    }
    for (int next = 0; next < found.size() && joined.classCount() > cells.count(); next++) {
      Cancellation.check();
      Element cycle = found.get(next);
      for (int index : arrows.moving(Images.support(cycle.toPermutation()))) {
        Element conjugate =
            cycle.conjugate(new Element(group.generators().get(index), generators.get(index)));
        if (joined.mergeCycles(conjugate.toPermutation())) {
          found.add(conjugate);
        }
      }
    }
    for (Element cycle : found) {
      Cells.Piece piece = cells.split(cycle.toPermutation()).orElseThrow().get(0);
      connecting
          .computeIfAbsent(piece.cell(), unused -> new ArrayList<>())
          .add(new Element(piece.places(), cycle.word()));
    }
  }

  /** Returns the words of some members; an alternating group is left to its structure domain. */
  List<Word> words(List<Permutation> members, Function<PermutationGroup, Analysis> unreduced) {
    return cells.byPieces(
        members,
        (cell, local) -> {
          List<Element> own = Objects.requireNonNull(connecting.get(cell));
          List<Permutation> cycles = own.stream().map(Element::toPermutation).toList();
          PermutationGroup giant = PermutationGroup.of(cells.size(cell), cycles);
          List<Word> words = own.stream().map(Element::word).toList();
          if (Images.support(cycles.get(0)).length == 3) {
            return unreduced.apply(giant).words(words, local);
          }
          Word[] star = star(new Incidence(giant), words);
          return local.stream().map(member -> spell(member, star)).toList();
        });
  }

  /** Returns the word of (0,x) for each x, from those of a tree of transpositions. */
  private static Word[] star(Incidence tree, List<Word> edges) {
    Word[] star = new Word[tree.degree()];
    star[0] = Word.EMPTY;
    Queue<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int parent = pending.remove();
      for (int arrow = tree.first(parent); arrow < tree.end(parent); arrow++) {
        int child = tree.image(arrow);
        if (star[child] == null) {
          star[child] = star[parent].times(edges.get(tree.generator(arrow))).times(star[parent]);
          pending.add(child);
        }
      }
    }
    return star;
  }

  /** The cycle (a,…,z) is (0,a)⋯(0,z)(0,a), also if a is 0. */
  private static Word spell(Permutation member, Word[] star) {
    Word word = Word.EMPTY;
    for (int[] cycle : Images.cycles(member)) {
      for (int point : cycle) {
        word = word.times(star[point]);
      }
      word = word.times(star[cycle[0]]);
    }
    return word;
  }
}
