package org.cqmohho.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramLog;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.ProblemSize;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.study.code.JavaCode;
import org.cqmohho.cli.study.code.UserClass;
import org.cqmohho.cli.study.runs.CaseTarget;
import org.cqmohho.cli.study.runs.JavaTarget;
import org.cqmohho.cli.study.runs.ProblemTarget;
import org.cqmohho.cli.study.runs.ProgramTarget;
import org.cqmohho.cli.study.runs.Target;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of {@code compare} into targets with names of their own. Not thread-safe. */
final class TargetFinder {
    private final SearchOptions search;
    private final ProblemSize size;
    private final CaseOptions cases;
    private final JavaCode code;
    private final ProgramLog chatter;
    private final PrintWriter err;
    private final List<Target> targets = new ArrayList<>();
    private final List<Path> caseFiles = new ArrayList<>();

    TargetFinder(
            SearchOptions search,
            ProblemSize size,
            CaseOptions cases,
            JavaCode code,
            ProgramLog chatter,
            PrintWriter err) {
        this.search = search;
        this.size = size;
        this.cases = cases;
        this.code = code;
        this.chatter = chatter;
        this.err = err;
    }

    void add(String typed) throws IOException {
        // A test problem wins over a folder of its name, which is often an earlier result; ./zdt1 is the folder.
        Optional<String> testProblem = ProblemNames.find(typed);
        if (testProblem.isPresent()) {
            if (!isTaken(testProblem.get())) {
                targets.add(new ProblemTarget(testProblem.get(), size.problem(testProblem.get()), search));
            }
            return;
        }
        Optional<UserClass> supplier = code.find(typed);
        if (supplier.isPresent()) {
            UserClass found = supplier.get();
            targets.add(new JavaTarget(freeName(found.name(), typed), found, found.newProblem(), search));
            return;
        }
        Optional<Path> file = ProblemFile.named(typed);
        if (file.isPresent()) {
            ProgramProblem problem = ProblemFile.read(file.get(), err);
            String name = freeName(problem.name(), file.get().toAbsolutePath().toString());
            if (problem.tuning().isNoisy()) {
                err.println("warning: " + name + " is noisy, and a comparison measures each point once. Its best"
                        + " values are lucky ones, which optimize would measure afresh.");
            }
            targets.add(new ProgramTarget(name, problem, new Supervisor(problem, chatter, err), search));
        } else if (!typed.isBlank() && Files.exists(Path.of(typed))) {
            addCase(Path.of(typed));
        } else {
            throw ProblemNames.unknown(typed, "case, class on --classpath");
        }
    }

    /** Adds the case in a folder or workbook, or else in the files that the flags name. */
    void addCase(@Nullable Path root) {
        LoadedCase loaded = cases.load(root, err);
        caseFiles.addAll(loaded.files());
        String name = root == null
                ? loaded.name()
                : freeName(loaded.name(), root.toAbsolutePath().toString());
        targets.add(new CaseTarget(name, loaded.sitingCase(), loaded.sha256(), search));
    }

    List<Target> targets() {
        return targets;
    }

    List<Path> caseFiles() {
        return caseFiles;
    }

    private String freeName(String name, String longer) {
        return ProblemNames.find(name).isPresent() || isTaken(name) ? longer : name;
    }

    private boolean isTaken(String name) {
        return targets.stream().anyMatch(target -> target.name().equals(name));
    }
}
