package org.cqmohho.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.StandardOutput;
import org.cqmohho.cli.io.Terminal;
import org.cqmohho.cli.optimize.OptimizeCommand;
import org.cqmohho.cli.options.WholeNumbers;
import org.cqmohho.cli.planning.EvaluateCommand;
import org.cqmohho.cli.planning.LinksCommand;
import org.cqmohho.cli.planning.SolveCommand;
import org.cqmohho.cli.planning.StressCommand;
import org.cqmohho.cli.study.CompareCommand;
import org.cqmohho.cli.study.IndicatorsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code cqmohho} command. */
public final class Main {
    /** Every subcommand, in the order of the help text. */
    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            SolveCommand.class,
            EvaluateCommand.class,
            StressCommand.class,
            LinksCommand.class,
            OptimizeCommand.class,
            CompareCommand.class,
            IndicatorsCommand.class);

    private Main() {}

    public static void main(String[] args) {
        configureProcess();
        PrintWriter err = utf8(new FileOutputStream(FileDescriptor.err));
        StandardOutput out = new StandardOutput();
        Terminal.eraseIncubatorNotice(err);
        int exitCode = run(args, utf8(out), err);
        Interruption.exit(out.loss()
                .map(loss -> Failures.reportLostOutput(loss, exitCode, err))
                .orElse(exitCode));
    }

    static void configureProcess() {
        Locale.setDefault(Locale.ROOT);
        // Otherwise picocli loads java.sql and java.time for converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
    }

    /** Runs one command line and returns its exit code. Results go to {@code out}, all else to {@code err}. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        if (args.length > 0 && args[0].equals("help")) {
            return run(
                    args.length > 1 && !args[1].equals("help")
                            ? new String[] {args[1], "--help"}
                            : new String[] {"--help"},
                    out,
                    err);
        }
        try {
            CommandLine commandLine = commandLine(args.length == 0 ? "" : args[0])
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err));
            if (args.length == 0) {
                commandLine.usage(err);
                return ExitCode.BAD_INPUT;
            }
            return commandLine.execute(args);
        } catch (OutOfMemoryError failure) {
            return Failures.report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations is slow, so only the named one is built, or all if none has that name. */
    static CommandLine commandLine(String firstArgument) {
        CommandSpec root = CommandSpec.create().name("cqmohho").version("cqmohho " + Version.current());
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("Chooses emergency centers, and solves other multi-objective problems, with CQ-MOHHO.")
                .footer("", "Start with: cqmohho init my-case && cqmohho solve my-case");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine commandLine = new CommandLine(withHelp(root));
        for (Class<?> command : commandsFor(firstArgument)) {
            CommandLine subcommand = new CommandLine(command);
            withHelp(subcommand.getCommandSpec());
            commandLine.addSubcommand(subcommand);
        }
        return WholeNumbers.register(commandLine)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
    }

    private static List<Class<?>> commandsFor(String name) {
        for (Class<?> command : COMMANDS) {
            if (command.getAnnotation(Command.class).name().equals(name)) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static CommandSpec withHelp(CommandSpec command) {
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
        if (command.findOption("--help") == null) {
            command.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
        }
        return command;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
