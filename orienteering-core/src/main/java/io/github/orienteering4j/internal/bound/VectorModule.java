package io.github.orienteering4j.internal.bound;

import org.jspecify.annotations.Nullable;

/** Finds the vector kernel, without any class of the Vector API being touched if it is absent. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Whether the JVM has the module, and an optimizing compiler to make anything of it. */
  static boolean isPresent() {
    String mode = System.getProperty("java.vm.info", "");
    return ModuleLayer.boot().findModule(NAME).isPresent()
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }

  /** The kernel, or null if the processor lacks the vectors or the incubating API has changed. */
  static @Nullable BlockKernel load() {
    try {
      // Requiring the module instead would make javac warn every modular user of this one.
      VectorModule.class.getModule().addReads(ModuleLayer.boot().findModule(NAME).orElseThrow());
      return Class.forName(VectorModule.class.getPackageName() + ".VectorKernel")
          .asSubclass(BlockKernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }
}
