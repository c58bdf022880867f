package altsym.internal.recognition.search;

import altsym.internal.task.NamedMethod;
import altsym.internal.task.Steps;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One line in a list of methods for recognising a group. It knows its group already, and so ignores
 * the problem that it is shown.
 *
 * @param condition whether the method applies now
 * @param body gives the answer, throws a proven "no", or gives nothing to let the next method try
 */
public record Method<A>(
    String name, BooleanSupplier condition, Steps.Body<Optional<A>, Refuted> body)
    implements NamedMethod<Object, A, Refuted> {
  /** The condition of a method that has none. */
  public static final BooleanSupplier ALWAYS = () -> true;

  /** Returns the answer of the first method that gives one. */
  public static <A> Optional<A> first(List<Method<A>> methods) throws Refuted {
    return NamedMethod.first(methods, methods);
  }

  @Override
  public boolean applies(Object unused) {
    return condition.getAsBoolean();
  }

  @Override
  public Optional<A> attempt(Object unused) throws Refuted {
    return body.run();
  }
}
