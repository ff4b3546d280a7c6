package org.anergy.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSetTest {
    @TempDir
    private Path root;

    private Path folder;
    private Map<String, String> before;

    @BeforeEach
    void writeOldFiles() throws IOException {
        folder = root.resolve("out");
        set("old", "a/x", "b/x", "first", "last").replace();
        Files.writeString(folder.resolve("notes"), "mine");
        before = tree(folder);
    }

    private FileSet set(String text, String... names) {
        FileSet files = new FileSet(folder).ownsSubfolders("test");
        for (String name : names) {
            files.add(name, out -> out.write(text));
        }
        return files;
    }

    private FileSet newer() {
        return set("new", "a/x", "c/x", "first", "last");
    }

    /** Each file's text, and a slash for each folder. */
    private static Map<String, String> tree(Path top) throws IOException {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.skip(1).toList()) {
                String name = top.relativize(path).toString().replace('\\', '/');
                // Windows lets nobody read a file that is locked.
                if (!name.equals(".anergy-lock")) {
                    tree.put(name, Files.isDirectory(path) ? "/" : Files.readString(path));
                }
            }
        }
        return tree;
    }

    /** The folder as a kill would leave it, at each moment of a replacement. */
    private List<Path> killedRuns() throws IOException {
        List<Path> copies = new ArrayList<>();
        newer().replace(() -> {
            Path copy = Files.createDirectory(root.resolve("killed-" + copies.size()));
            for (Map.Entry<String, String> entry : tree(folder).entrySet()) {
                if (entry.getValue().equals("/")) {
                    Files.createDirectory(copy.resolve(entry.getKey()));
                } else {
                    Files.writeString(copy.resolve(entry.getKey()), entry.getValue());
                }
            }
            copies.add(copy);
        });
        return copies;
    }

    @Test
    void aKillAtAnyMomentLeavesNoMixAndTheNextRunRestoresTheOldFiles() throws IOException {
        List<Path> killed = killedRuns();

        assertThat(killed).hasSize(14);
        for (Path copy : killed) {
            Map<String, String> shown = tree(copy);
            shown.entrySet()
                    .removeIf(file ->
                            file.getKey().startsWith(".") || !file.getValue().matches("old|new"));
            assertThat(shown.values().stream().distinct()).hasSizeLessThan(2);
            assertThat(shown.containsKey("last")).isEqualTo(shown.size() == 4);

            FileSet.prepare(copy, List.of());
            assertThat(tree(copy)).isEqualTo(before);
        }
    }

    @Test
    void aFailureAtAnyMomentLeavesTheOldFilesAndNothingElse() throws IOException {
        for (int moment = 1; moment <= 14; moment++) {
            AtomicInteger left = new AtomicInteger(moment);
            assertThatThrownBy(() -> newer().replace(() -> {
                        if (left.decrementAndGet() == 0) {
                            throw new IOException("No space left on device");
                        }
                    }))
                    .hasMessageEndingWith("out: No space left on device.");
            assertThat(tree(folder)).isEqualTo(before);
        }
    }

    @Test
    void recoveryKeepsAFileThatWasChangedAfterTheKill() throws IOException {
        Path copy = killedRuns().get(12);
        Files.writeString(copy.resolve("first"), "edited");

        assertThatThrownBy(() -> FileSet.recover(copy)).hasMessageContaining("first has been changed since");
        assertThat(copy.resolve("first")).hasContent("edited");
        Files.delete(copy.resolve("first"));
        FileSet.recover(copy);
        assertThat(tree(copy)).isEqualTo(before);
    }

    @Test
    void removesItsOutdatedFilesButNoneThatAreForeignOrChanged() throws IOException {
        set("old", "a/x", "b/x", "c/x", "last").replace();
        Files.writeString(folder.resolve("a/x"), "edited");
        Files.writeString(folder.resolve("b/chart"), "mine");
        set("new", "last").replace();

        assertThat(tree(folder)).containsOnlyKeys("a", "a/x", "b", "b/chart", "first", "last", "notes");
    }

    @Test
    void followsNoListOutOfTheFolder() throws IOException {
        Path outside = Files.writeString(root.resolve("outside"), "mine");
        Files.writeString(folder.resolve(".anergy-test"), Checksums.of(outside) + "  ../outside\n");

        assertThatThrownBy(() -> newer().replace()).hasMessageContaining("leads out of the folder");
        assertThat(outside).hasContent("mine");
    }

    @Test
    void createsAllOrNone() throws IOException {
        assertThatThrownBy(() -> set("new", "fresh", "notes").create()).hasMessageContaining("notes is there already");
        assertThat(tree(folder)).isEqualTo(before);
    }

    /** A copy of a run that is frozen after its last move, as if another process had made it. */
    private Workspace frozen(Path copy, String machine, long pid) throws IOException {
        Workspace other = Workspace.of(copy, machine, pid);
        Files.move(Workspace.in(copy).get(0).path(), other.path());
        return other;
    }

    @Test
    void leavesTheDraftsOfLivingRunsAlone() throws IOException {
        long parent = ProcessHandle.current().parent().orElseThrow().pid();
        for (Workspace other : List.of(
                Workspace.of(folder, Workspace.thisMachine(), parent), Workspace.of(folder, "0123456789ab", 1))) {
            Path draft =
                    Files.writeString(Files.createDirectories(other.drafts()).resolve("first"), "theirs");
            newer().replace();
            assertThat(draft).hasContent("theirs");
        }
    }

    @Test
    void waitsForARunOnAnotherMachineAndDoesNotUndoIt() throws Exception {
        Path copy = killedRuns().get(13);
        Workspace other = frozen(copy, "0123456789ab", 1);
        FutureTask<Object> recovery = new FutureTask<>(() -> {
            FileSet.recover(copy);
            return copy;
        });
        Thread waiting = new Thread(recovery);
        waiting.start();
        while (waiting.isAlive() && waiting.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }

        assertThat(recovery).isNotDone();
        Files.delete(other.journal());
        recovery.get();
        assertThat(copy.resolve("last")).hasContent("new");
    }

    @Test
    void undoesTheRunsThatAreGone() throws IOException {
        List<Path> killed = killedRuns();
        frozen(killed.get(10), Workspace.thisMachine(), Integer.MAX_VALUE);
        Files.setLastModifiedTime(
                frozen(killed.get(11), "0123456789ab", 1).journal(),
                FileTime.from(Instant.now().minusSeconds(3600)));
        Files.move(Workspace.in(killed.get(12)).get(0).path(), killed.get(12).resolve(".anergy-writing"));

        for (Path copy : killed.subList(10, 13)) {
            FileSet.recover(copy);
            assertThat(tree(copy)).isEqualTo(before);
        }
    }
}
