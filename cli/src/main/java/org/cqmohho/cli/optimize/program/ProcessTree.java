package org.cqmohho.cli.optimize.program;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cqmohho.cli.optimize.problem.Executables;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.jspecify.annotations.Nullable;

/**
 * A running program and all that it starts, none of which outlives this process.
 *
 * <p>A killed JVM runs no hook, so each program has a watchdog: a shell that waits on a pipe from us, and kills the
 * program's process group when that pipe closes. Both get sessions of their own where there is {@code setsid}, which
 * makes that group and spares them the terminal's Ctrl-C. The shell sees nothing but a process id.
 */
final class ProcessTree {
    private static final String KILL_GROUP = "kill -s KILL -- \"-$0\"";
    private static final String KILL_FAMILY = "pkill -KILL -P \"$0\"; kill -s KILL \"$0\"";
    private static final Optional<Path> SHELL = Executables.find("/bin/sh", Path.of(""));
    private static final Optional<Path> SETSID = Executables.find("setsid", Path.of("/"));
    private static final long PATIENCE_SECONDS = 2;

    private final Process process;
    private final @Nullable Process watchdog;

    private ProcessTree(Process process, @Nullable Process watchdog) {
        this.process = process;
        this.watchdog = watchdog;
    }

    static ProcessTree start(ProgramProblem problem, int worker) throws IOException {
        List<String> command = new ArrayList<>(problem.command());
        command.set(0, problem.executable().toString());
        return start(command, problem.folder(), worker);
    }

    static ProcessTree start(List<String> command, Path folder, int worker) throws IOException {
        ProcessBuilder builder = inOwnSession(command).directory(folder.toFile());
        builder.environment().put("CQMOHHO_WORKER", Integer.toString(worker));
        Process process = builder.start();
        try {
            return new ProcessTree(process, SHELL.isEmpty() ? null : watch(process));
        } catch (IOException failure) {
            process.destroyForcibly();
            throw failure;
        }
    }

    Process process() {
        return process;
    }

    /** Kills whatever is left, and waits until the program is gone. */
    void kill() {
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        // Process.destroyForcibly would also close the pipes, with the program's last words in them.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            if (watchdog != null) {
                watchdog.getOutputStream().close();
                watchdog.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
            process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (IOException alreadyClosed) {
            // A closed pipe is the watchdog's signal.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Process watch(Process process) throws IOException {
        String script = "trap '' HUP INT TERM; read -r line; " + (SETSID.isPresent() ? KILL_GROUP : KILL_FAMILY);
        return inOwnSession(List.of(SHELL.orElseThrow().toString(), "-c", script, Long.toString(process.pid())))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    private static ProcessBuilder inOwnSession(List<String> command) {
        List<String> whole = new ArrayList<>(command);
        SETSID.ifPresent(setsid -> whole.add(0, setsid.toString()));
        return new ProcessBuilder(whole);
    }
}
