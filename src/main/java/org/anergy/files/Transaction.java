package org.anergy.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * One change to a folder, which is undone unless it is completed.
 *
 * <p>The new files are written to a hidden workspace. A journal then lists them, the old files are moved into the
 * workspace, the new ones are moved out of it, and the journal is deleted. So the folder never holds old and new files
 * at once. While there is a journal the moves can be taken back: by this run if one fails, or by the next after a kill.
 * Each process has a workspace of its own, and only one at a time has a journal.
 */
final class Transaction implements Closeable {
    /** How long a run waits for another to finish its moves. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The longest pause between two looks at the other run. Each is random, so that two runs do not keep in step. */
    private static final int PAUSE_MS = 100;

    /** The journal's checksum for a file that leaves and has no successor. */
    private static final String NO_SUCCESSOR = "-";

    /** Is shown each state that the folder passes through. */
    interface Witness {
        void see() throws IOException;
    }

    private final Path folder;
    private final FolderLock lock;
    private final Workspace workspace;

    private Transaction(Path folder) throws IOException {
        this.folder = folder;
        lock = FolderLock.acquire(folder);
        workspace = Workspace.fresh(folder);
    }

    /** Takes the folder, which is created if need be, and undoes whatever a killed run left there. */
    static Transaction begin(Path folder) throws IOException {
        createFolder(folder);
        Transaction transaction = new Transaction(folder.toRealPath());
        try {
            Files.createDirectory(transaction.workspace.path());
            transaction.awaitOthers();
        } catch (IOException e) {
            transaction.close();
            throw e;
        }
        return transaction;
    }

    static boolean wasCutOff(Path folder) throws IOException {
        return Files.isDirectory(folder) && Workspace.in(folder).stream().anyMatch(Workspace::isMoving);
    }

    /** Undoes the work of the runs that are gone, and waits until no living one is moving its files. */
    private void awaitOthers() throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            Instant now = Files.getLastModifiedTime(workspace.path()).toInstant();
            for (Workspace other : others()) {
                if (other.isAbandoned(now)) {
                    takeOver(other);
                }
            }
            Optional<Workspace> moving =
                    others().stream().filter(Workspace::isMoving).findAny();
            if (moving.isEmpty()) {
                return;
            }
            if (System.nanoTime() - deadline > 0) {
                throw moving.get().busy();
            }
            pause();
        }
    }

    private List<Workspace> others() throws IOException {
        return Workspace.in(folder).stream()
                .filter(other -> !other.equals(workspace))
                .toList();
    }

    /** Renames a workspace before undoing it, so that of several runs that find it, only one does. */
    private void takeOver(Workspace abandoned) throws IOException {
        Workspace claimed = Workspace.fresh(folder);
        try {
            Files.move(abandoned.path(), claimed.path(), StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException e) {
            return;
        }
        undo(claimed);
    }

    /** Of two runs that put up a journal at once, at least one sees the other's, and takes its own down again. */
    private void openJournal(Map<String, String> entries) throws IOException {
        Path unfinished = workspace.path().resolve("journal.draft");
        while (true) {
            write(unfinished, out -> Checksums.write(entries, out));
            move(unfinished, workspace.journal());
            if (others().stream().noneMatch(Workspace::isMoving)) {
                return;
            }
            Files.delete(workspace.journal());
            pause();
            awaitOthers();
        }
    }

    private static void pause() throws IOException {
        try {
            Thread.sleep(ThreadLocalRandom.current().nextLong(1, PAUSE_MS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the wait for another run was interrupted", e);
        }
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
        Path draft = workspace.drafts().resolve(name);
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
            move(workspace.drafts().resolve(name), folder.resolve(name));
            return;
        }
        Map<String, String> entries = new LinkedHashMap<>();
        outdated.forEach(name -> entries.put(name, NO_SUCCESSOR));
        entries.putAll(checksums);
        openJournal(entries);
        for (String name : lastFirst(entries.keySet())) {
            if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                move(folder.resolve(name), workspace.previous().resolve(name));
                witness.see();
            }
        }
        for (String name : checksums.keySet()) {
            move(workspace.drafts().resolve(name), folder.resolve(name));
            witness.see();
        }
        Files.delete(workspace.journal());
        outdated.forEach(this::removeEmptyFoldersAbove);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            undo(workspace);
        }
    }

    /** Takes back the journal's moves, and clears the workspace. It may itself be killed and run again. */
    private void undo(Workspace left) throws IOException {
        Map<String, String> entries = Checksums.read(left.journal());
        for (String name : lastFirst(entries.keySet())) {
            Path draft = within(left.drafts(), name);
            if (!Files.exists(draft) && holds(name, Objects.requireNonNull(entries.get(name)))) {
                move(folder.resolve(name), draft);
                removeEmptyFoldersAbove(name);
            }
        }
        for (String name : entries.keySet()) {
            if (Files.exists(within(left.previous(), name), NOFOLLOW_LINKS)) {
                if (Files.exists(within(folder, name), NOFOLLOW_LINKS)) {
                    throw new IOException("a run was killed while it wrote there, and " + name
                            + " has been changed since. Move it away, so that the files in " + left.previous()
                            + " can be put back");
                }
                move(left.previous().resolve(name), folder.resolve(name));
            }
        }
        if (Files.exists(left.path(), NOFOLLOW_LINKS)) {
            Files.deleteIfExists(within(left.path(), "journal"));
            try (Stream<Path> paths = Files.walk(left.path())) {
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
