package altsym.internal.task;

import java.util.List;
import java.util.Optional;

/**
 * One way to solve a problem, in a list of such ways that are tried in order.
 *
 * @param <P> the problem
 * @param <A> its answer
 * @param <X> the exception by which a method shows that there is no answer, if it can
 */
public interface NamedMethod<P, A, X extends Exception> {
  /** Returns the name under which {@code --explain} lists this method. */
  String name();

  /** Tells, at little cost, whether an attempt is worth making. */
  default boolean applies(P problem) {
    return true;
  }

  /** Returns a proven answer, or nothing if the next method should have its turn. */
  Optional<A> attempt(P problem) throws X;

  /** Returns the answer of the first method that gives one. */
  static <P, A, X extends Exception> Optional<A> first(
      List<? extends NamedMethod<P, A, X>> methods, P problem) throws X {
    for (NamedMethod<P, A, X> method : methods) {
      if (!method.applies(problem)) {
        Steps.skip(method.name());
        continue;
      }
      Optional<A> answer = Steps.<A, X>attempt(method.name(), () -> method.attempt(problem));
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }
}
