package org.anergy.docs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anergy.cli.Commands;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Judges the {@code anergy} command lines of a page without running them.
 *
 * <p>A line with a placeholder in capitals or brackets, or a command that a sentence only names, must have a known
 * command and known flags. Any other line must parse. Each file that it reads must be in the project, or come from an
 * earlier line of the page, or be shown there as "This `NAME`", or be the reader's own, with a name that begins with
 * {@code my-}.
 */
final class DocumentedCommands {
    private static final Pattern START =
            Pattern.compile("(?:^\\s*(?:\\$ )?|&& |; )anergy (?=[a-z-])|-jar \\S*anergy\\.jar (?=[a-z-])");

    /** A word of the shell, or a sign that ends a command. */
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"';])+|[;'\"]");

    private static final Pattern END = Pattern.compile("[;'\"|]|&&|\\|\\||\\d?>.*|#.*");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\[.*|[A-Z][A-Z/_]*(\\.\\.\\.)?|PATH=.*|\\.\\.\\.");

    private static final Pattern SHOWN = Pattern.compile("[Tt]his\\s`([\\w./-]+)`");

    /** The arguments whose last value names what a command writes, beside {@code --out}. */
    private static final Set<String> OUTPUTS =
            Set.of("init DIR", "import MAP... DIR", "building FILE", "export FILE", "profiles FILE");

    /** Parsing leaves nothing in it that a later line would see. */
    private static final CommandLine PROGRAM = Commands.all();

    private final List<Path> written = new ArrayList<>(List.of(Path.of("results")));
    private final List<String> faults = new ArrayList<>();
    private int count;

    DocumentedCommands(MarkdownPage page) {
        SHOWN.matcher(page.text()).results().forEach(shown -> written.add(Path.of(shown.group(1))));
        page.codeLines().forEach(line -> judge(line, false));
        page.codeSpans().forEach(span -> judge(span, true));
    }

    /** How many command lines the page has. */
    int count() {
        return count;
    }

    /** Each names its line and what is wrong with it. */
    List<String> faults() {
        return faults;
    }

    private void judge(String line, boolean inSentence) {
        for (MatchResult start : START.matcher(line).results().toList()) {
            count++;
            List<String> words = WORD.matcher(line.substring(start.end()))
                    .results()
                    .map(MatchResult::group)
                    .takeWhile(word -> !END.matcher(word).matches())
                    .toList();
            String named = "anergy " + String.join(" ", words) + ": ";
            faultsOf(words, inSentence).forEach(fault -> faults.add(named + fault));
        }
    }

    private List<String> faultsOf(List<String> words, boolean inSentence) {
        CommandLine command = PROGRAM;
        int next = 0;
        while (next < words.size()
                && !command.getSubcommands().isEmpty()
                && words.get(next).matches("[a-z].*")) {
            command = command.getSubcommands().get(words.get(next++));
            if (command == null) {
                return List.of("there is no such command");
            }
        }
        boolean onlyNamed =
                inSentence && (next == words.size() || words.get(next).startsWith("-"));
        if (onlyNamed || words.stream().anyMatch(PLACEHOLDER.asMatchPredicate())) {
            Set<String> known = command.getCommandSpec().optionsMap().keySet();
            return words.stream()
                    .map(word -> word.replaceAll("^[\\[(]+|[])=].*", ""))
                    .filter(word -> word.matches("--?[a-z].*") && !known.contains(word))
                    .map(word -> "there is no flag " + word)
                    .toList();
        }
        try {
            // The shell would fill in a variable, and each that the docs use holds a count.
            ParseResult parsed = PROGRAM.parseArgs(words.stream()
                    .map(word ->
                            word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2").replaceAll("\\$\\{?\\w+}?", "1"))
                    .toArray(String[]::new));
            while (parsed.hasSubcommand()) {
                parsed = parsed.subcommand();
            }
            return missingFiles(parsed);
        } catch (ParameterException e) {
            return List.of(e.getMessage());
        }
    }

    private List<String> missingFiles(ParseResult parsed) {
        List<String> missing = new ArrayList<>();
        List<Path> outputs = new ArrayList<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            boolean isOutput = argument instanceof OptionSpec flag
                    ? flag.longestName().equals("--out")
                    : OUTPUTS.contains(parsed.commandSpec().name() + " " + argument.paramLabel());
            Object value = argument.getValue();
            List<Object> values = value instanceof Collection<?> several ? List.copyOf(several) : List.of(value);
            for (int index = 0; index < values.size(); index++) {
                Object each = values.get(index);
                if (each instanceof Path path && isOutput && index == values.size() - 1) {
                    outputs.add(path);
                } else if (each instanceof Path path && !isThere(path)) {
                    missing.add("there is no file " + path);
                }
            }
        }
        written.addAll(outputs);
        return missing;
    }

    private boolean isThere(Path path) {
        return path.toString().startsWith("my-")
                || Files.exists(path)
                || written.stream().anyMatch(path::startsWith);
    }
}
