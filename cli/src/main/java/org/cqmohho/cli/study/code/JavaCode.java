package org.cqmohho.cli.study.code;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.cqmohho.Problem;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.system.Sha256;

/** Finds a class by its source file, which it compiles, or by its name on a class path. Not thread-safe. */
public final class JavaCode implements Closeable {
    private static final String SOURCE = ".java";
    private static final int MOST_MESSAGE_LINES = 20;

    private final List<Path> classPath = new ArrayList<>();
    private final List<URLClassLoader> loaders = new ArrayList<>();
    private final List<Path> scratchFolders = new ArrayList<>();

    /** Takes class paths as Java does: jars and folders, where {@code lib/*} stands for the jars in {@code lib}. */
    public JavaCode(List<String> classPaths) throws IOException {
        for (String entries : classPaths) {
            for (String entry : entries.split(File.pathSeparator, -1)) {
                boolean jars = entry.endsWith("*");
                Path path = Path.of(jars ? entry.substring(0, entry.length() - 1) : entry);
                if (!Files.exists(path)) {
                    throw new BadInputException("--classpath: there is no " + path + ".");
                }
                classPath.addAll(jars ? filesIn(path, 1, ".jar") : List.of(path.toAbsolutePath()));
            }
        }
    }

    /** Returns the class that was meant, or nothing where the text names neither a source file nor a class. */
    public Optional<UserClass> find(String typed) throws IOException {
        if (typed.endsWith(SOURCE)) {
            return Optional.of(compile(Path.of(typed)));
        }
        boolean mayBeClass = !classPath.isEmpty() && SourceVersion.isName(typed);
        return mayBeClass ? load(typed, classPath) : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        for (URLClassLoader loader : loaders) {
            loader.close();
        }
        for (Path folder : scratchFolders) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private UserClass compile(Path source) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (!Files.isRegularFile(source) || compiler == null) {
            throw new BadInputException(
                    compiler != null
                            ? "there is no file " + source + "."
                            : source
                                    + ": this Java has no compiler. Use a JDK, or name a compiled class with --classpath.");
        }
        Path classes = Files.createTempDirectory("cqmohho-classes");
        scratchFolders.add(classes);
        String name = SourceFile.className(source);
        String libraries = Stream.concat(Stream.of(library()), classPath.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> options = List.of(
                "-proc:none",
                "-g",
                "-Xprefer:source",
                "-d",
                classes.toString(),
                "-cp",
                libraries,
                "-sourcepath",
                SourceFile.root(source, name).toString());
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            if (!compiler.getTask(messages, files, null, options, null, files.getJavaFileObjects(source))
                    .call()) {
                throw new BadInputException(source + " does not compile. Its libraries go into --classpath.\n"
                        + messages.toString().lines().limit(MOST_MESSAGE_LINES).collect(Collectors.joining("\n")));
            }
        }
        return load(name, Stream.concat(Stream.of(classes), classPath.stream()).toList())
                .orElseThrow(() -> new BadInputException(source + " has no class " + name + ". Name it as its file."));
    }

    private Optional<UserClass> load(String name, List<Path> path) throws IOException {
        List<URL> urls = new ArrayList<>();
        Sha256 sum = new Sha256();
        for (Path entry : path) {
            urls.add(entry.toUri().toURL());
            for (Path file : Files.isDirectory(entry) ? filesIn(entry, Integer.MAX_VALUE, ".class") : List.of(entry)) {
                sum.add(file);
            }
        }
        URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), Problem.class.getClassLoader());
        loaders.add(loader);
        try {
            return Optional.of(new UserClass(loader.loadClass(name), name + " " + sum.hex()));
        } catch (ClassNotFoundException absent) {
            return Optional.empty();
        } catch (LinkageError unfit) {
            throw new BadInputException("cannot load " + name + ": " + unfit + ". Check --classpath.", unfit);
        }
    }

    private static List<Path> filesIn(Path folder, int depth, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder.toAbsolutePath(), depth)) {
            return all.filter(path -> path.toString().endsWith(ending) && Files.isRegularFile(path))
                    .sorted()
                    .toList();
        }
    }

    private static Path library() {
        try {
            return Path.of(Problem.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
