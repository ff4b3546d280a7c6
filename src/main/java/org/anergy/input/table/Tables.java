package org.anergy.input.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.anergy.input.FileNames;
import org.anergy.input.InputException;
import java.util.List;

/** The tables that one network file names, each parsed once. */
public final class Tables {
    private record Key(Path file, TableFormat format) {}

    private final Path networkFile;
    private final Map<Key, Table> parsed = new HashMap<>();
    private final Map<Key, InputException> refused = new HashMap<>();

    public Tables(Path networkFile) {
        this.networkFile = networkFile;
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
            return parsed.computeIfAbsent(key, absent -> TableFile.read(absent.file(), format));
        } catch (InputException e) {
            refused.put(key, e);
            throw e;
        }
    }

    /** The files that were read so far. */
public List<Path> files() { return parsed.keySet().stream().map(Key::file).distinct().toList(); }

public Path resolve(String path) {
        try {
            return networkFile.resolveSibling(path);
        } catch (InvalidPathException e) {
            throw FileNames.invalid(e);
        }
    }
}
