package altsym.internal.structure.domain;

import altsym.internal.perm.Incidence;
import altsym.internal.structure.proof.OrbitCopies;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds orbits that are copies of earlier ones: there is a bijection between them that commutes
 * with every generator. A hash of each point's surroundings proposes the bijection, and {@link
 * OrbitCopies} proves it. The work is linear in the arrows, at the price of missing a copy in which
 * the hash singles out no point.
 */
public final class Equivalences {
  /** So many points are tried as the image of one, and so many orbits with one hash as a model. */
  private static final int TRIES = 6;

  /**
   * A hash takes in the points up to so many steps away. Each step costs a pass over the arrows.
   */
  private static final int ROUNDS = 2;

  private final long[] hashes;
  private final OrbitCopies proof;

  private Equivalences(List<Permutation> generators, Incidence arrows) {
    hashes = hashes(generators, arrows);
    proof = new OrbitCopies(arrows);
  }

  /**
   * Returns for each point the one that it corresponds to in the earliest orbit that its own is
   * seen to be a copy of, and otherwise the point itself.
   */
  public static int[] models(List<Permutation> generators, Incidence arrows, int[][] orbits) {
    Set<Integer> sizes = new HashSet<>();
    if (Arrays.stream(orbits).allMatch(orbit -> sizes.add(orbit.length))) {
      return Images.identity(arrows.degree());
    }
    Equivalences search = new Equivalences(generators, arrows);
    Map<Long, List<int[]>> originals = new HashMap<>();
    for (int[] orbit : orbits) {
      long hash = 0;
      for (int point : orbit) {
        hash += search.hashes[point];
      }
      List<int[]> alike = originals.computeIfAbsent(hash, unused -> new ArrayList<>(1));
      if (alike.stream().noneMatch(model -> search.matches(orbit, model)) && alike.size() < TRIES) {
        alike.add(orbit);
      }
    }
    return search.proof.models();
  }

  /** Multiplying by odd constants, with a shift between, lets every bit change every other. */
  private static long mix(long hash, long value) {
    long mixed = (hash + 0x632be59bd9b4e019L * (value + 1)) * 0x9e3779b97f4a7c15L;
    return (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
  }

  /** Starts from the lengths of the cycles through a point, and stirs in its neighbours. */
  private static long[] hashes(List<Permutation> generators, Incidence arrows) {
    long[] hashes = new long[arrows.degree()];
    for (int index = 0; index < generators.size(); index++) {
      for (int[] cycle : Images.cycles(generators.get(index))) {
        for (int point : cycle) {
          hashes[point] = mix(hashes[point] + index, cycle.length);
        }
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      long[] before = hashes.clone();
      for (int point = 0; point < hashes.length; point++) {
        for (int arrow = arrows.first(point); arrow < arrows.end(point); arrow++) {
          hashes[point] = mix(hashes[point], before[arrows.image(arrow)]);
        }
      }
    }
    return hashes;
  }

  private boolean matches(int[] orbit, int[] model) {
    int anchor = orbit[0];
    if (orbit.length > TRIES) {
      Map<Long, Integer> counts = new HashMap<>();
      Arrays.stream(orbit).forEach(point -> counts.merge(hashes[point], 1, Integer::sum));
      long rarest = Collections.min(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
      anchor =
          Arrays.stream(orbit).filter(point -> hashes[point] == rarest).findFirst().orElseThrow();
    }
    for (int index = 0, tries = 0; index < model.length && tries < TRIES; index++) {
      if (orbit.length == model.length && hashes[model[index]] == hashes[anchor]) {
        tries++;
        int from = anchor;
        int to = model[index];
        if (Steps.prove("orbit-copies", () -> proof.extend(from, to))) {
          return true;
        }
      }
    }
    return false;
  }
}
