package altsym.matrix;

/** Chooses the kernel that multiplies matrices. */
public final class Kernels {
  static final Kernel PLAIN = new PlainKernel();
  static final Kernel BEST = load();

  /** Below this many inner terms the vector kernel never repays its compilation. */
  private static final int VECTOR_THRESHOLD = 12;

  private Kernels() {}

  /**
   * Returns {@code vector} if this JVM was started with {@code --add-modules jdk.incubator.vector}
   * and the processor has vectors of 128 bits or more, and {@code plain} otherwise.
   */
  public static String name() {
    return BEST.name();
  }

  static Kernel forInnerSize(int inner) {
    return inner < VECTOR_THRESHOLD ? PLAIN : BEST;
  }

  private static Kernel load() {
    try {
      // By name, because that class is compiled apart, against a module that may be missing.
      return Class.forName("altsym.matrix.VectorKernel")
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return PLAIN;
    }
  }
}
