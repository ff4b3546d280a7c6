package org.anergy.input;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Explains the file names that Java cannot use because the locale's character set lacks their letters. */
public final class FileNames {
    /** What Java puts for each byte of an argument or a folder's name that it cannot decode. */
    private static final char UNDECODED = '\uFFFD';

    private FileNames() {}

    /** Why a text is no path. */
    public static InputException invalid(InvalidPathException cause) {
        String name = cause.getInput();
        return isBeyondLocale(name)
                ? beyondLocale(name)
                : new InputException(name + ": this is not a path: " + cause.getReason() + ".");
    }

    /** Refuses an argument whose letters were lost on their way from the shell. */
    public static void requireDecoded(String argument) {
        if (argument.indexOf(UNDECODED) >= 0 && isBeyondLocale(argument)) {
            throw beyondLocale(argument);
        }
    }

    /** Refuses a relative path if the name of the working folder was lost so, for it would lead elsewhere. */
    public static Path reachable(Path path) {
        if (!path.isAbsolute()) {
            requireDecoded(System.getProperty("user.dir"));
        }
        return path;
    }

    private static boolean isBeyondLocale(String name) {
        return Charset.isSupported(charset())
                && !Charset.forName(charset()).newEncoder().canEncode(name);
    }

    private static InputException beyondLocale(String name) {
        return new InputException(
                name.replace(UNDECODED, '?') + ": this name has letters that the locale's character set, " + charset()
                        + ", lacks. Run Anergy in a UTF-8 locale, as with LC_ALL=C.UTF-8.");
    }

    /** That of file names. Windows passes them to Java whole, whatever it calls its character set. */
    private static String charset() {
        return File.separatorChar == '\\' ? "UTF-8" : System.getProperty("sun.jnu.encoding", "UTF-8");
    }
}
