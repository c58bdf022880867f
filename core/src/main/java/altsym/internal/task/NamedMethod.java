package altsym.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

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

  /** Returns the method that two functions make up. */
  static <P, A> NamedMethod<P, A, RuntimeException> of(
      String name, Predicate<P> condition, Function<P, Optional<A>> body) {
    return new NamedMethod<>() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public boolean applies(P problem) {
        return condition.test(problem);
      }

      @Override
      public Optional<A> attempt(P problem) {
        return body.apply(problem);
      }
    };
  }

  /** Returns a method that applies to every problem and cannot fail, and so ends a list. */
  static <P, A> NamedMethod<P, A, RuntimeException> last(String name, Function<P, A> body) {
    return of(name, problem -> true, problem -> Optional.of(body.apply(problem)));
  }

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
