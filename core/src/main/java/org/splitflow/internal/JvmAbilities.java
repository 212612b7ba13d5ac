package org.splitflow.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * What this JVM turns into single instructions, as its own flags say. It computes anything else in Java, thousands of
 * times more slowly, so a JVM that does not say is taken to have neither ability.
 */
public final class JvmAbilities {
    /** Whether {@link Math#fma} is an instruction. Many virtual machines hide it from their guests. */
    public static final boolean FUSES = is("UseFMA", "true");

    /** Whether the Vector API becomes SIMD code. Only the optimising compiler C2 does that. */
    public static final boolean VECTORISES = is("UseCompiler", "true")
            && (is("TieredCompilation", "false") || is("TieredStopAtLevel", "4"))
            && !is("CompilationMode", "quick-only")
            && !is("NeverActAsServerClassMachine", "true")
            && !is("UseJVMCICompiler", "true")
            && !is("EnableVectorSupport", "false")
            && flag("MaxVectorSize").map(Long::parseLong).orElse(0L) >= 2 * Double.BYTES;

    private JvmAbilities() {}

    private static boolean is(String name, String value) {
        return flag(name).filter(value::equals).isPresent();
    }

    private static Optional<String> flag(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(bean -> bean.getVMOption(name).getValue());
        } catch (IllegalArgumentException | LinkageError notInThisJvm) {
            return Optional.empty();
        }
    }
}
