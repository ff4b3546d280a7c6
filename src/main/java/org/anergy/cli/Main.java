package org.anergy.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.anergy.api.AnergyException;
import org.anergy.input.FileNames;
import org.anergy.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code anergy} command, which turns each kind of failure into a message and an exit code. */
@Command(
        name = "anergy",
        description = "Plans a year of a multi-energy grid with geothermal storage, hour by hour.",
        subcommands = {
            InitCommand.class,
            ImportCommand.class,
            ProfilesCommand.class,
            BuildingCommand.class,
            ValidateCommand.class,
            PlanCommand.class,
            CheckCommand.class,
            CompareCommand.class,
            StorageCommand.class,
            SizeCommand.class,
            SweepCommand.class,
            ParetoCommand.class,
            DesignCommand.class,
            CollectCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            StepsCommand.class,
            CycleCommand.class,
            FitCommand.class
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            ExitCode.FINE + ":Fine.",
            ExitCode.CHECK_FAILED + ":A check failed.",
            ExitCode.BAD_INPUT + ":Bad input or usage, results that cannot be written, or no valid plan.",
            ExitCode.DEMAND_UNMET + ":The plan was written, but leaves demand unmet.",
            ExitCode.STUDY_INCOMPLETE + ":A case of the study failed, or the study was stopped.",
            ExitCode.INTERNAL_ERROR + ":Anergy itself failed, or Java ran out of memory."
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // For the messages and the help that libraries format.
        Locale.setDefault(Locale.ROOT);

        System.exit(run(commandLine().setOut(writer(System.out)).setErr(writer(System.err)), args));
    }

    /** Files and pipes get UTF-8 on every platform. A terminal gets what it can show. */
    @SuppressWarnings("SystemConsoleNull") // it is null without a terminal on most versions of Java
    private static PrintWriter writer(OutputStream stream) {
        Console terminal = System.console();
        Charset charset = terminal == null ? StandardCharsets.UTF_8 : terminal.charset();
        return new PrintWriter(stream, true, charset);
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(BigDecimal.class, Main::decimal)
                .registerConverter(Path.class, Main::path)
                .setParameterExceptionHandler((e, args) -> reportUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, command.getErr()));
    }

    static int run(CommandLine command, String... args) {
        try {
            Stream.of(args).forEach(FileNames::requireDecoded);
            return command.execute(args);
        } catch (InputException | VirtualMachineError | LinkageError | AssertionError e) {
            return report(e, command.getErr());
        } finally {
            command.getOut().flush();
            command.getErr().flush();
        }
    }

    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
    }

    private static Path path(String text) {
        try {
            return FileNames.reachable(Path.of(text));
        } catch (InvalidPathException e) {
            throw new TypeConversionException(FileNames.invalid(e).getMessage());
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static int reportUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.print(command.getHelp().fullSynopsis());
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help' for more.");
        return ExitCode.BAD_INPUT;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InvalidPathException path) {
            return report(FileNames.invalid(path), err);
        }
        if (failure instanceof AnergyException || failure instanceof InputException || failure instanceof IOException) {
            err.println(failure.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("Java ran out of memory. Give it more, as in: java -Xmx8g -jar anergy.jar ...");
        } else {
            err.println("Anergy failed, and not through your input. Please report this with the network file:");
            failure.printStackTrace(err);
        }
        return ExitCode.INTERNAL_ERROR;
    }

    /** Takes the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"anergy " + Objects.requireNonNullElse(version, "(not run from its jar)")};
        }
    }
}
