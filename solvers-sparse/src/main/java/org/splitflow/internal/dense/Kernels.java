package org.splitflow.internal.dense;

/**
 * Chooses the kernel. A JVM that was started with {@code --add-modules=jdk.incubator.vector} always gets the vector one.
 * That flag costs a warning and half a second of compiling, so our launchers give {@link #EXPORT} in its place, which lets
 * us load the module once there is enough work for it. With neither, plain loops do all.
 */
public final class Kernels {
    /** It opens the JDK's own means of loading a module late. */
    public static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

    private static final String MODULE = "jdk.incubator.vector";
    /** Plain loops take as long over so many operations as the vector kernel takes to be compiled. */
    private static final double WORTH_LOADING = 4e9;

    private static final Kernel PLAIN = new PlainKernel();

    private static Kernel current = ModuleLayer.boot().findModule(MODULE).isPresent() ? vector() : PLAIN;
    private static boolean mayLoad =
            Object.class.getModule().isExported("jdk.internal.module", Kernels.class.getModule());
    private static double plainOperations;

    private Kernels() {}

    /** The kernel for so many operations. Many small solves count together. */
    public static synchronized Kernel forWork(double operations) {
        plainOperations += operations;
        if (!isVectorised() && mayLoad && plainOperations >= WORTH_LOADING) {
            mayLoad = false;
            current = loadModule() ? vector() : PLAIN;
        }
        return current;
    }

    /** Whether the vector kernel is in use. */
    public static synchronized boolean isVectorised() {
        return !(current instanceof PlainKernel);
    }

    /** Whether large work would get it. */
    public static synchronized boolean canVectorise() {
        return mayLoad || isVectorised();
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
