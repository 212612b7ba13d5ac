package org.splitflow.internal.dense;

import org.splitflow.internal.JvmAbilities;

/**
 * Chooses the kernel. A JVM that was started with {@code --add-modules=jdk.incubator.vector} always gets the vector
 * kernel. That flag costs a warning and half a second of JIT compilation, so our launchers pass {@link #EXPORT}
 * instead, which lets us load the module once there is enough work for it. With neither flag, the plain kernel does all
 * the work. So it does in a JVM that would not compile the vector kernel to SIMD code.
 */
public final class Kernels {
    /** The JVM flag that exports the JDK's internal API for loading a module at run time. */
    public static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

    private static final String MODULE = "jdk.incubator.vector";
    /** The number of operations that takes the plain kernel as long as the JIT takes to compile the vector kernel. */
    private static final double WORTH_LOADING = 4e9;

    private static final Kernel PLAIN = new PlainKernel();

    private static Kernel current =
            ModuleLayer.boot().findModule(MODULE).isPresent() && JvmAbilities.VECTORISES ? vector() : PLAIN;
    private static boolean mayLoad =
            Object.class.getModule().isExported("jdk.internal.module", Kernels.class.getModule());
    private static double plainOperations;

    private Kernels() {}

    /**
     * Returns the kernel for a job of the given number of operations. The operations of all calls add up, so many small
     * solves also load the vector kernel.
     */
    public static synchronized Kernel forWork(double operations) {
        plainOperations += operations;
        if (!isVectorised() && mayLoad && plainOperations >= WORTH_LOADING) {
            mayLoad = false;
            current = JvmAbilities.VECTORISES && loadModule() ? vector() : PLAIN;
        }
        return current;
    }

    /** Whether the vector kernel is in use. */
    public static synchronized boolean isVectorised() {
        return !(current instanceof PlainKernel);
    }

    /** Whether the vector kernel is in use, or may still be loaded for a large job. */
    public static synchronized boolean canVectorise() {
        return (mayLoad && JvmAbilities.VECTORISES) || isVectorised();
    }

    private static boolean loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
            return true;
        } catch (ReflectiveOperationException notInThisJdk) {
            return false;
        }
    }

    private static Kernel vector() {
        try {
            return Class.forName("org.splitflow.internal.dense.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError incubatorChanged) {
            return PLAIN;
        }
    }
}
