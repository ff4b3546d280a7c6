package org.anergy.files;

import java.io.IOException;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hidden folder in which one process prepares its change to a folder. Its name says whose it is, so that a run
 * can tell what a killed one left from what a living one is using. Locks cannot tell that: many clusters have none,
 * or only such as hold within one machine.
 */
record Workspace(Path path) {
    /** Alone, it is the name that earlier versions shared among all runs. */
    private static final String PREFIX = ".anergy-writing";

    private static final Pattern OWNED =
            Pattern.compile(Pattern.quote(PREFIX) + "-([0-9a-f]{12})-(\\d{1,18})-(\\d{1,12})-[0-9a-f]+");

    /** Moving a set of files takes a fraction of a second. On another machine, only such a delay shows a kill. */
    private static final Duration LONGEST_MOVE = Duration.ofMinutes(10);

    /** Drafts are in nobody's way, so they are left far longer than it can take to write them. */
    private static final Duration LONGEST_DRAFT = Duration.ofDays(1);

    /** The start of a process is known only roughly, for it is counted from that of the system. */
    private static final long START_TOLERANCE_S = 60;

    private static final String MACHINE = Checksums.of(machine()).substring(0, 12);

    /** A name for this process that no other workspace has. */
    static Workspace fresh(Path folder) {
        return of(folder, MACHINE, ProcessHandle.current().pid());
    }

    static Workspace of(Path folder, String machine, long pid) {
        return new Workspace(folder.resolve(String.join(
                "-",
                PREFIX,
                machine,
                String.valueOf(pid),
                String.valueOf(Instant.now().getEpochSecond()),
                Long.toHexString(ThreadLocalRandom.current().nextLong()))));
    }

    static String thisMachine() {
        return MACHINE;
    }

    static List<Workspace> in(Path folder) throws IOException {
        List<Workspace> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path path : paths) {
                String name = String.valueOf(path.getFileName());
                if (name.equals(PREFIX) || OWNED.matcher(name).matches()) {
                    found.add(new Workspace(path));
                }
            }
        }
        return found;
    }

    Path drafts() {
        return path.resolve("new");
    }

    Path previous() {
        return path.resolve("previous");
    }

    Path journal() {
        return path.resolve("journal");
    }

    /** Whether its files are on their way into the folder. */
    boolean isMoving() {
        return Files.exists(journal());
    }

    /**
     * Whether its process is gone. One of this process counts so too, for that makes one change at a time.
     *
     * @param now by the file system's clock, which need not be this machine's
     */
    boolean isAbandoned(Instant now) throws IOException {
        Matcher owner = OWNED.matcher(String.valueOf(path.getFileName()));
        if (!owner.matches()) {
            return true;
        }
        if (owner.group(1).equals(MACHINE)) {
            long pid = Long.parseLong(owner.group(2));
            Instant made = Instant.ofEpochSecond(Long.parseLong(owner.group(3)) + START_TOLERANCE_S);
            // A process that began later has only inherited the number.
            return pid == ProcessHandle.current().pid()
                    || ProcessHandle.of(pid)
                            .map(process -> process.info()
                                    .startInstant()
                                    .filter(made::isBefore)
                                    .isPresent())
                            .orElse(true);
        }
        try {
            boolean moving = isMoving();
            return Files.getLastModifiedTime(moving ? journal() : path)
                    .toInstant()
                    .plus(moving ? LONGEST_MOVE : LONGEST_DRAFT)
                    .isBefore(now);
        } catch (NoSuchFileException e) {
            // Its run has just finished.
            return false;
        }
    }

    /** The error for a run that has waited for this one in vain. */
    IOException busy() {
        return new IOException("another run is moving its files there from " + path.getFileName()
                + ". If it was killed on" + " another machine, try again in " + LONGEST_MOVE.toMinutes()
                + " minutes, and its work is undone");
    }

    /** What processes share that see one another's numbers. A look-up of the host's name may wait on the network. */
    private static String machine() {
        try {
            Path host = Path.of("/proc/sys/kernel/hostname");
            if (Files.isReadable(host)) {
                return Files.readAllLines(host, StandardCharsets.ISO_8859_1) + " "
                        + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
            }
            Set<String> names = new TreeSet<>(
                    Stream.ofNullable(System.getenv("COMPUTERNAME")).toList());
            if (names.isEmpty()) {
                for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                    names.add(Arrays.toString(card.getHardwareAddress()));
                }
            }
            return names.toString();
        } catch (IOException e) {
            // A machine that is not known is taken for another one each time, which is safe.
            return UUID.randomUUID().toString();
        }
    }
}
