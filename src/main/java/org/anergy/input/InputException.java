package org.anergy.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be used as it is. The message is for the user, and has one line for each problem. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    private InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException unreadable(Path file, IOException cause) {
        String reason = "cannot be read: " + cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "you have no permission to read it.";
        } else if (Files.isDirectory(file)) {
            reason = "this is a folder, but a file is needed.";
        }
        return new InputException(file + ": " + reason, cause);
    }
}
