package altsym.internal.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
  private static int slowly(int value) {
    return BigInteger.valueOf(value)
        .add(Primes.factorial(3000))
        .mod(BigInteger.valueOf(1000))
        .intValue();
  }

  @Test
  void keepsTheOrderOfTheTasks() {
    assertEquals(IntStream.range(0, 300).boxed().toList(), Cores.map(300, CoresTest::slowly));
  }

  @Test
  void theStepsOfAllThreadsAreLogged() {
    Steps.Entry log = new Steps.Entry();
    var unused =
        Steps.recording(log, () -> Cores.map(300, task -> Steps.run("task", () -> slowly(task))));
    assertEquals(1, log.parts().size());
    assertEquals(300, log.parts().get(0).times());
  }

  @Test
  void passesOnAFaultAndAnInterrupt() {
    assertThrows(
        ArithmeticException.class, () -> Cores.map(300, task -> slowly(task) / (task - 250)));
    Thread caller = Thread.currentThread();
    IntFunction<Integer> interrupting =
        task -> {
          if (task == 100) {
            caller.interrupt();
          }
          return slowly(task);
        };
    assertThrows(CancellationException.class, () -> Cores.map(1_000_000, interrupting));
    assertTrue(Thread.interrupted());
  }
}
