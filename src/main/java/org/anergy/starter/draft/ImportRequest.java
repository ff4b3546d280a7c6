package org.anergy.starter.draft;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to import. Whatever is null is taken from the maps, or else assumed.
 *
 * @param maps the GeoJSON files, which are layers of one map
 * @param system URBANopt's system parameters
 * @param loads a table whose columns are named after the buildings
 */
public record ImportRequest(
        List<Path> maps,
        @Nullable Path system,
        @Nullable Path loads,
        @Nullable Path weather,
        @Nullable String crs,
        @Nullable PipeLayout layout) {}
