package org.anergy.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * UTF-8 files that enter a folder together or not at all, and leave every other file in it alone.
 *
 * <p>The file that is added last is the first to leave and the last to arrive, so where it is, the set is whole. Every
 * {@link IOException} has a message for the user.
 */
public final class FileSet {
    /** Writes one file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path folder;
    private final Map<String, Content> contents = new LinkedHashMap<>();
    private @Nullable String register;

    public FileSet(Path folder) {
        this.folder = folder;
    }

    /** A set of one file. */
    public static FileSet of(Path file, Content content) {
        return new FileSet(folderOf(file)).add(String.valueOf(file.getFileName()), content);
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    /** Adds a file by its path within the folder, with a slash after each subfolder. */
    public FileSet add(String name, Content content) {
        contents.put(name, content);
        return this;
    }

    /**
     * Keeps a hidden list of the files in subfolders. The next set of this kind then removes those that it does not
     * write again, unless someone has changed them.
     */
    public FileSet ownsSubfolders(String kind) {
        register = ".anergy-" + kind;
        return this;
    }

    /** Creates the folder and tries it out, so that no work is spent on files that cannot be kept. */
    public static void prepare(Path folder, List<String> names) throws IOException {
        inTransaction(folder, transaction -> {
            for (String name : names) {
                transaction.requireWritable(name);
            }
        });
    }

    /** Puts back the files that a killed run was replacing. A folder without such a run is not touched. */
    public static void recover(Path folder) throws IOException {
        if (Transaction.wasCutOff(folder)) {
            prepare(folder, List.of());
        }
    }

    /** Writes the files in place of any of the same names. */
    public void replace() throws IOException {
        replace(() -> {});
    }

    /** The same, with a call at each moment that a kill could freeze. */
    void replace(Transaction.Witness witness) throws IOException {
        inTransaction(folder, transaction -> commit(transaction, witness));
    }

    /** Writes the files, or none if one of the names is taken. */
    public void create() throws IOException {
        inTransaction(folder, transaction -> {
            for (String name : contents.keySet()) {
                if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException(name + " is there already, and is left as it is");
                }
            }
            commit(transaction, () -> {});
        });
    }

    private void commit(Transaction transaction, Transaction.Witness witness) throws IOException {
        Map<String, String> drafts = new LinkedHashMap<>();
        for (Map.Entry<String, Content> file : contents.entrySet()) {
            drafts.put(file.getKey(), transaction.draft(file.getKey(), file.getValue()));
            witness.see();
        }
        Map<String, String> arriving = new LinkedHashMap<>();
        List<String> outdated = new ArrayList<>();
        if (register != null) {
            Map<String, String> nested = new LinkedHashMap<>(drafts);
            nested.keySet().removeIf(name -> !name.contains("/"));
            if (!nested.isEmpty()) {
                arriving.put(register, transaction.draft(register, out -> Checksums.write(nested, out)));
            }
            outdated.add(register);
            for (Map.Entry<String, String> file :
                    Checksums.read(folder.resolve(register)).entrySet()) {
                if (transaction.holds(file.getKey(), file.getValue())) {
                    outdated.add(file.getKey());
                }
            }
        }
        arriving.putAll(drafts);
        outdated.removeAll(arriving.keySet());
        transaction.commit(arriving, outdated, witness);
    }

    private interface Work {
        void doIn(Transaction transaction) throws IOException;
    }

    /** The system's lock keeps processes apart, but not the threads of one. */
    private static synchronized void inTransaction(Path folder, Work work) throws IOException {
        try (Transaction transaction = Transaction.begin(folder)) {
            work.doIn(transaction);
        } catch (IOException e) {
            throw new IOException("The files cannot be written to " + folder + ": " + reason(e) + ".", e);
        }
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied, or another program holds one of them open";
        }
        if (cause instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, not a folder";
        }
        if (cause instanceof FileSystemException failure) {
            return Objects.requireNonNullElse(failure.getReason(), "the folder cannot be created");
        }
        return String.valueOf(cause.getMessage());
    }
}
