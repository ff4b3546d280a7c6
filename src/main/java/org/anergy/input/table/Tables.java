package org.anergy.input.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anergy.input.FileNames;
import org.anergy.input.InputException;
import org.anergy.input.Memo;

/** The tables that one network file names, each parsed once. */
public final class Tables {
    private record Key(Path file, TableFormat format) {}

    private final Path networkFile;
    private final Memo memo;
    private final Set<Path> read = new LinkedHashSet<>();
    private final Map<Key, InputException> refused = new HashMap<>();

    public Tables(Path networkFile) {
        this(networkFile, new Memo());
    }

    /** Tables that other networks may have parsed already. */
    public Tables(Path networkFile, Memo memo) {
        this.networkFile = networkFile;
        this.memo = memo;
    }

    public Memo memo() {
        return memo;
    }

    /** The table at a path that is relative to the network file. */
    public Table get(String path) {
        return get(path, TableFormat.DETECTED);
    }

    public Table get(String path, TableFormat format) {
        Key key = new Key(resolve(path), format);
        InputException known = refused.get(key);
        if (known != null) {
            throw known;
        }
        try {
            Table table = memo.get(key, Table.class, () -> TableFile.read(key.file(), format));
            read.add(key.file());
            return table;
        } catch (InputException e) {
            refused.put(key, e);
            throw e;
        }
    }

    /** The files that were read so far. */
    public List<Path> files() {
        return List.copyOf(read);
    }

    public Path resolve(String path) {
        try {
            return networkFile.resolveSibling(path);
        } catch (InvalidPathException e) {
            throw FileNames.invalid(e);
        }
    }
}
