package org.anergy.cli;

import picocli.CommandLine;

/** Gives tests in other packages the program's commands. */
public final class Commands {
    private Commands() {}

    public static CommandLine all() {
        return Main.commandLine();
    }
}
