package org.anergy.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Lets processes queue for a folder, where there are locks. The system frees the lock of a process that is killed. */
final class FolderLock implements Closeable {
    private static final String NAME = ".anergy-lock";

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Waits until the folder is free. */
    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        while (true) {
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                channel.lock();
            } catch (IOException e) {
                // Some network drives have no locks. The runs' journals keep them apart there.
                return new FolderLock(file, channel);
            }
            if (channel.size() == 0 || file.toFile().length() > 0) {
                return new FolderLock(file, channel);
            }
            channel.close();
        }
    }

    /** Deletes the file and then marks it, so that whoever was waiting on it knows to start again with a new one. */
    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            // The work is done, and a lock file that stays behind holds nobody up.
        }
    }
}
