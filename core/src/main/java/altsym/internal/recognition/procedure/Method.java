package altsym.internal.recognition.procedure;

import altsym.internal.recognition.search.Refuted;
import altsym.internal.task.NamedMethod;
import altsym.internal.task.Steps;
import altsym.recognition.Recognition;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One line in a {@link Recogniser}'s lists of methods.
 *
 * @param condition whether the method applies now
 * @param body gives the answer, throws a proven "no", or gives nothing to let the next method try
 */
record Method<E>(
    String name, BooleanSupplier condition, Steps.Body<Optional<Recognition<E>>, Refuted> body)
    implements NamedMethod<Recogniser<E>, Recognition<E>, Refuted> {
  /** The condition of a method that has none. */
  static final BooleanSupplier ALWAYS = () -> true;

  @Override
  public boolean applies(Recogniser<E> recogniser) {
    return condition.getAsBoolean();
  }

  @Override
  public Optional<Recognition<E>> attempt(Recogniser<E> recogniser) throws Refuted {
    return body.run();
  }
}
