package org.anergy.docs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.docs.ReferenceTable.Row;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The page of the commands and their flags, from what {@code --help} shows. */
final class CommandReference {
    private static final String INTRODUCTION = """
            # Commands and flags

            `anergy` stands for `java -jar target/anergy.jar`. Every command takes `--help` and `--version`. Results go
            to standard output, and progress and errors to standard error. The [shared flags](#shared-flags) are
            explained once.
            """;

    private CommandReference() {}

    static String of(CommandLine program) {
        List<CommandSpec> commands = below(program).toList();
        Map<String, Row> shared = shared(commands);
        StringBuilder page = new StringBuilder(INTRODUCTION);
        Map<List<String>, String> firstWith = new HashMap<>();
        for (CommandSpec command : commands) {
            List<Row> own = new ArrayList<>(command.positionalParameters().stream()
                    .map(CommandReference::row)
                    .toList());
            List<String> others = new ArrayList<>();
            for (OptionSpec flag : flags(command)) {
                if (row(flag).equals(shared.get(flag.longestName()))) {
                    others.add("`" + flag.longestName() + "`");
                } else {
                    own.add(row(flag));
                }
            }
            page.append("\n## " + command.qualifiedName() + "\n\n");
            page.append(ReferenceTable.plain(joined(command.usageMessage().description())) + "\n");
            page.append(ReferenceTable.of("Argument", own));
            String earlier = firstWith.putIfAbsent(others, command.name());
            if (!others.isEmpty()) {
                boolean isAsEarlier = earlier != null && others.size() > 1;
                String named = isAsEarlier ? "those of `" + earlier + "`." : String.join(" ", others);
                page.append("\nShared flags: " + named + "\n");
            }
        }
        page.append("\n## Shared flags\n" + ReferenceTable.of("Flag", List.copyOf(shared.values())));
        page.append("\n## Exit codes\n");
        return page
                + ReferenceTable.of(
                        "Code",
                        program.getCommandSpec().usageMessage().exitCodeList().entrySet().stream()
                                .map(code -> new Row(code.getKey(), "", "", code.getValue()))
                                .toList());
    }

    /** Every command that does something itself. */
    private static Stream<CommandSpec> below(CommandLine group) {
        return group.getSubcommands().values().stream()
                .distinct()
                .filter(command -> !command.getCommandSpec().usageMessage().hidden())
                .flatMap(command ->
                        command.getSubcommands().isEmpty() ? Stream.of(command.getCommandSpec()) : below(command));
    }

    private static List<OptionSpec> flags(CommandSpec command) {
        return command.options().stream()
                .filter(flag -> !flag.hidden() && !flag.usageHelp() && !flag.versionHelp())
                .toList();
    }

    /** By name, the flags that several commands have alike. Of two such with one name, the first is shared. */
    private static Map<String, Row> shared(List<CommandSpec> commands) {
        List<OptionSpec> all =
                commands.stream().flatMap(command -> flags(command).stream()).toList();
        Map<Row, Long> counts =
                all.stream().collect(Collectors.groupingBy(CommandReference::row, Collectors.counting()));
        Map<String, Row> shared = new LinkedHashMap<>();
        all.stream()
                .filter(flag -> counts.get(row(flag)) > 1)
                .forEach(flag -> shared.putIfAbsent(flag.longestName(), row(flag)));
        return shared;
    }

    private static Row row(ArgSpec argument) {
        String description = joined(argument.description());
        if (!(argument instanceof OptionSpec flag)) {
            boolean showsItsRepeat = argument.paramLabel().contains("...");
            String name = argument.paramLabel() + (argument.isMultiValue() && !showsItsRepeat ? "..." : "");
            return Row.of(argument.arity().min() == 0 ? "[" + name + "]" : name, "", "", description);
        }
        String name = flag.longestName() + (flag.arity().max() > 0 ? " " + flag.paramLabel() : "");
        return Row.of(
                name,
                Units.of(flag.longestName()),
                flag.required() && flag.group() == null ? "required" : "",
                description);
    }

    private static String joined(String[] lines) {
        return String.join(" ", lines)
                .replaceAll("(\\s|%n)+", " ")
                .replace("%%", "%")
                .strip();
    }
}
