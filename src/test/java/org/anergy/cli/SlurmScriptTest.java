package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the script of the manual with a {@code java} that only shows its arguments. */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptTest {
    @Test
    void aShardThatIsSubmittedAgainKeepsItsPlace() throws IOException {
        String manual = Files.readString(Path.of("docs/how-to/run-a-study-on-a-cluster.md"));
        int start = manual.indexOf("#!/bin/sh");
        String script = manual.substring(start, manual.indexOf("```", start));
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", "java() { echo \"$@\"; }\n" + script);
        shell.environment()
                .putAll(Map.of("SLURM_ARRAY_TASK_ID", "7", "SLURM_ARRAY_TASK_COUNT", "2", "SLURM_CPUS_PER_TASK", "4"));

        String arguments = new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(script).contains("--array=1-20");
        assertThat(arguments).contains("--shard 7/20 --threads 4");
    }
}
