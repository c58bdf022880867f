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
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return PLAIN;
    }
    try {
      // By name, because that class is compiled apart, against the incubator module.
      return Class.forName("altsym.matrix.VectorKernel")
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return PLAIN;
    }
  }
}
