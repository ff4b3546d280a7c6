package org.anergy.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.anergy.input.InputException;
import org.anergy.input.document.Section;

/**
 * Keeps HotSpot's optimising compiler to the numerical kernels. Left alone it spends a third of a short plan's
 * processor time on code that it hardly speeds up, which shows where no core is spare. A jar cannot carry such options,
 * so they are given at run time. No result depends on them.
 */
final class CompilerHints {
    /** With more cores, the compiler's share is too small to matter. */
    private static final int FEW_CORES = 2;

    /** Beyond so many clusters and fields a plan runs long enough to repay the compiler. */
    private static final int FEW_STATIONS = 12;

    private static final String DIRECTIVES = """
            [{match: ["org/anergy/solver/*.*", "org/anergy/planning/ground/*.*", "org/anergy/planning/hour/Mixing.*",
                      "org/apache/commons/math3/*.*"], c2: {Exclude: false}},
             {match: "*.*", c2: {Exclude: true}}]
            """;

    private static boolean allowed;

    private CompilerHints() {}

    /** Hints last as long as the process, so only a process that runs a single command may give them. */
    static void allow() {
        allowed = true;
    }

    /** Returns at once, and gives the hints meanwhile if machine and network are small. A pipe cannot be read twice. */
    static void giveIfShort(Path network) {
        if (allowed && Runtime.getRuntime().availableProcessors() <= FEW_CORES && Files.isRegularFile(network)) {
            Thread thread = new Thread(() -> give(network), "compiler hints");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void give(Path network) {
        try {
            Section keys = Section.read(network);
            if (keys.length("clusters") + keys.length("fields") > FEW_STATIONS) {
                return;
            }
            Path file = Files.createTempFile("anergy-", ".directives");
            file.toFile().deleteOnExit();
            Files.writeString(file, DIRECTIVES);
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {'"' + file.toString() + '"'}},
                            new String[] {String[].class.getName()});
            Files.delete(file);
        } catch (InputException
                | IOException
                | JMException
                | JMRuntimeException
                | IllegalStateException
                | LinkageError e) {
            // The plan names a wrong network itself. Any other failure only makes it take longer.
        }
    }
}
