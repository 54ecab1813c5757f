package org.cqmohho.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.NoRouteException;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.siting.InfeasibleCaseException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user of a failure, and gives its exit code. Only a fault of our own shows a stack trace. */
final class Failures {
    private Failures() {}

    static int reportUsage(ParameterException failure, PrintWriter err) {
        err.println("error: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    /** Returns the exit code of a command whose output was lost: its own, if it had failed anyway. */
    static int reportLostOutput(IOException loss, int exitCode, PrintWriter err) {
        err.println("error: cannot write to standard output: " + Wording.reason(loss) + ".");
        return exitCode == ExitCode.DONE ? ExitCode.BAD_INPUT : exitCode;
    }

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof NoPlanException
                || failure instanceof NoRouteException
                || failure instanceof InfeasibleCaseException) {
            err.println("error: " + failure.getMessage());
            return ExitCode.NO_PLAN;
        }
        // The library refuses bad settings with IllegalArgumentException, in words meant for users.
        if (failure instanceof BadInputException || failure instanceof IllegalArgumentException) {
            String message = String.valueOf(failure.getMessage());
            err.println("error: " + message);
            if (message.contains("-Xmx") && !message.contains("JAVA_OPTS")) {
                err.println("The launcher takes the heap's size from JAVA_OPTS, as in JAVA_OPTS=-Xmx8g.");
            }
        } else if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("error: out of memory. " + Heap.remedy(2 * Heap.size()));
        } else if (failure instanceof UncheckedIOException unchecked) {
            return report(Objects.requireNonNull(unchecked.getCause()), err);
        } else if (failure instanceof IOException io) {
            err.println("error: " + Wording.reason(io));
        } else {
            err.println("error: a fault in cqmohho itself. Please report it with these lines:");
            failure.printStackTrace(err);
            return ExitCode.INTERNAL_ERROR;
        }
        return ExitCode.BAD_INPUT;
    }
}
