package altsym.cli;

import java.lang.module.ModuleFinder;

/**
 * Starts {@link Main} with the Vector API. Asked for by {@code --add-modules}, its module makes the
 * JVM print a warning at every start, and give up its archived module graph. So it is loaded here,
 * in the way that the JDK loads the modules of agents.
 */
public final class Launcher {
  private static final String VECTOR = "jdk.incubator.vector";

  private Launcher() {}

  /** Runs one command. The JVM must export {@code java.base/jdk.internal.module} to this class. */
  public static void main(String[] arguments) {
    if (ModuleLayer.boot().findModule(VECTOR).isEmpty()) {
      try {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VECTOR);
      } catch (ReflectiveOperationException e) {
        // A runtime that lacks the module would not start with the option. It uses the plain
        // kernel.
        if (ModuleFinder.ofSystem().find(VECTOR).isPresent()) {
          System.err.println(
              "altsym: matrix products will be slower without the JVM option --add-modules "
                  + VECTOR);
        }
      }
    }
    System.exit(Main.run(arguments, System.err));
  }
}
