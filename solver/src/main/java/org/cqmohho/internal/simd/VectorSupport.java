package org.cqmohho.internal.simd;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether this JVM can run the vector kernels, and whether it would compile them. Thread-safe. */
public final class VectorSupport {
    private static final boolean PRESENT = findModule();

    private VectorSupport() {}

    public static boolean isPresent() {
        return PRESENT;
    }

    /** Whether vector kernels will beat scalar ones once they are warm. */
    public static boolean isFast() {
        return obstacle() == null;
    }

    /** As {@link #isFast}, as far as can be told without the cost of loading the Vector API. */
    static boolean mayBeFast() {
        return obstacleInJvm() == null;
    }

    /** The width of the vector kernels. Needs {@link #isPresent()}. */
    public static int bits() {
        return Lanes.bits();
    }

    public static String describe() {
        String obstacle = obstacle();
        return obstacle != null ? obstacle : "vector kernels with " + Lanes.bits() + "-bit vectors";
    }

    private static @Nullable String obstacle() {
        String obstacle = obstacleInJvm();
        return obstacle != null ? obstacle : obstacleInProcessor();
    }

    private static @Nullable String obstacleInJvm() {
        if (!PRESENT) {
            return "the Vector API is missing; start java with --add-modules jdk.incubator.vector";
        }
        // HotSpot says "emulated-client" where only C1 compiles, and "interpreted" under -Xint.
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("emulated-client")
                || mode.contains("interpreted")
                || System.getProperty("java.vm.name", "").contains("OpenJ9")) {
            return "the Vector API is slow without HotSpot's C2 compiler, which this JVM lacks or has switched off";
        }
        return null;
    }

    private static @Nullable String obstacleInProcessor() {
        // Without AVX2, C2 leaves several of the kernels' operations to the API's plain Java.
        if (Lanes.bits() < 256 && System.getProperty("os.arch", "").matches("amd64|x86.*|i.86")) {
            return "the Vector API is slow without AVX2, which this processor lacks or the JVM does not use";
        }
        return Lanes.bits() < 128 ? "this processor has no vector unit that the JVM uses" : null;
    }

    private static boolean findModule() {
        Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
        return module.isPresent() && VectorSupport.class.getModule().canRead(module.get());
    }
}
