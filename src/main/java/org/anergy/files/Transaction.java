package org.anergy.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One change to a folder, which is undone unless it is completed.
 *
 * <p>The new files are written to a hidden workspace. A journal then lists them, the old files are moved into the
 * workspace, the new ones are moved out of it, and the journal is deleted. So the folder never holds old and new files
 * at once. While there is a journal the moves can be taken back: by this run if one fails, or by the next after a kill.
 */
final class Transaction implements Closeable {
    private static final String WORKSPACE = ".anergy-writing";
    private static final String JOURNAL = "journal";

    /** The journal's checksum for a file that leaves and has no successor. */
    private static final String NO_SUCCESSOR = "-";

    /** Is shown each state that the folder passes through. */
    interface Witness {
        void see() throws IOException;
    }

    private final Path folder;
    private final FolderLock lock;
    private final Path workspace;
    private final Path drafts;
    private final Path previous;
    private final Path journal;

    private Transaction(Path folder) throws IOException {
        this.folder = folder;
        lock = FolderLock.acquire(folder);
        workspace = folder.resolve(WORKSPACE);
        drafts = workspace.resolve("new");
        previous = workspace.resolve("previous");
        journal = workspace.resolve(JOURNAL);
    }

    /** Takes the folder, which is created if need be, and undoes whatever a killed run left there. */
    static Transaction begin(Path folder) throws IOException {
        createFolder(folder);
        Transaction transaction = new Transaction(folder.toRealPath());
        try {
            transaction.undo();
        } catch (IOException e) {
            transaction.lock.close();
            throw e;
        }
        return transaction;
    }

    static boolean wasCutOff(Path folder) {
        return Files.exists(folder.resolve(WORKSPACE).resolve(JOURNAL));
    }

    void requireWritable(String name) throws IOException {
        Path file = within(folder, name);
        if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
            throw new IOException(name + " is a folder there");
        }
        Path home = nearestExisting(parent(file));
        if (!Files.isDirectory(home)) {
            throw new FileAlreadyExistsException(home.toString());
        }
        if (!Files.isWritable(home)) {
            throw new AccessDeniedException(home.toString());
        }
    }

    /** Writes a file to the workspace, through to the disk, and returns its checksum. */
    String draft(String name, FileSet.Content content) throws IOException {
        requireWritable(name);
        Path draft = drafts.resolve(name);
        write(draft, content);
        return Checksums.of(draft);
    }

    /** Whether the folder has this file, unchanged. */
    boolean holds(String name, String checksum) throws IOException {
        Path file = within(folder, name);
        return Files.isRegularFile(file, NOFOLLOW_LINKS) && Checksums.of(file).equals(checksum);
    }

    /** Moves the drafts into place in their order, after what they replace has left in the opposite order. */
    void commit(Map<String, String> checksums, List<String> outdated, Witness witness) throws IOException {
        if (checksums.size() == 1 && outdated.isEmpty()) {
            String name = checksums.keySet().iterator().next();
            move(drafts.resolve(name), folder.resolve(name));
            return;
        }
        Map<String, String> entries = new LinkedHashMap<>();
        outdated.forEach(name -> entries.put(name, NO_SUCCESSOR));
        entries.putAll(checksums);
        Path unfinished = workspace.resolve(JOURNAL + ".draft");
        write(unfinished, out -> Checksums.write(entries, out));
        move(unfinished, journal);
        for (String name : lastFirst(entries.keySet())) {
            if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                move(folder.resolve(name), previous.resolve(name));
                witness.see();
            }
        }
        for (String name : checksums.keySet()) {
            move(drafts.resolve(name), folder.resolve(name));
            witness.see();
        }
        Files.delete(journal);
        outdated.forEach(this::removeEmptyFoldersAbove);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            undo();
        }
    }

    /** Takes back the journal's moves, and clears the workspace. It may itself be killed and run again. */
    private void undo() throws IOException {
        Map<String, String> entries = Checksums.read(journal);
        for (String name : lastFirst(entries.keySet())) {
            Path draft = within(drafts, name);
            if (!Files.exists(draft) && holds(name, Objects.requireNonNull(entries.get(name)))) {
                move(folder.resolve(name), draft);
                removeEmptyFoldersAbove(name);
            }
        }
        for (String name : entries.keySet()) {
            if (Files.exists(within(previous, name), NOFOLLOW_LINKS)) {
                if (Files.exists(within(folder, name), NOFOLLOW_LINKS)) {
                    throw new IOException("a run was killed while it wrote there, and " + name
                            + " has been changed since. Move it away, so that the files in " + previous
                            + " can be put back");
                }
                move(previous.resolve(name), folder.resolve(name));
            }
        }
        if (Files.exists(workspace, NOFOLLOW_LINKS)) {
            Files.deleteIfExists(within(workspace, JOURNAL));
            try (Stream<Path> paths = Files.walk(workspace)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** The lists of names are files that anyone could have written, so no name or link may lead out of its folder. */
    private static Path within(Path root, String name) throws IOException {
        Path file = root.resolve(name).normalize();
        if (file.startsWith(root) && !file.equals(root)) {
            Path home = nearestExisting(parent(file));
            if (!Files.isSymbolicLink(home) && home.toRealPath().equals(home)) {
                return file;
            }
        }
        throw new IOException(name + " leads out of the folder, by its name or through a link");
    }

    private void removeEmptyFoldersAbove(String name) {
        Path home = parent(folder.resolve(name).normalize());
        // Deleting a folder fails while anything is in it.
        while (!home.equals(folder)
                && Files.isDirectory(home, NOFOLLOW_LINKS)
                && home.toFile().delete()) {
            home = parent(home);
        }
    }

    private static void write(Path file, FileSet.Content content) throws IOException {
        createFolder(parent(file));
        try (Writer out = Files.newBufferedWriter(file)) {
            content.writeTo(out);
        }
        // Some file systems tell of a full disk only now.
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void move(Path from, Path to) throws IOException {
        createFolder(parent(to));
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Before Java 19, {@code createDirectories} refuses a link to a folder. */
    private static void createFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
    }

    private static Path nearestExisting(Path path) {
        return Files.exists(path, NOFOLLOW_LINKS) ? path : nearestExisting(parent(path));
    }

    private static Path parent(Path path) {
        return Objects.requireNonNull(path.getParent());
    }

    private static List<String> lastFirst(Collection<String> names) {
        List<String> reversed = new ArrayList<>(names);
        Collections.reverse(reversed);
        return reversed;
    }
}
