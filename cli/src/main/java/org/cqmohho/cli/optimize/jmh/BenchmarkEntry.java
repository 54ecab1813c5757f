package org.cqmohho.cli.optimize.jmh;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cqmohho.cases.internal.text.Wording;

/**
 * One benchmark in one mode, as its annotations describe it.
 *
 * @param mode JMH's short name, such as thrpt
 * @param params each {@code @Param} with its values
 * @param jvmArgs those that {@code @Fork} appends
 */
public record BenchmarkEntry(String name, String mode, Map<String, List<String>> params, List<String> jvmArgs) {
    private static final String LIST = "META-INF/BenchmarkList";

    /**
     * Lists a jar's benchmarks. The list's format is private to JMH, so the jar's own JMH reads it.
     *
     * @throws IllegalArgumentException if it is no jar of benchmarks
     */
    public static List<BenchmarkEntry> in(Path jar) {
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
                InputStream list = loader.getResourceAsStream(LIST)) {
            if (list == null) {
                throw new IllegalArgumentException("it has no " + LIST + ". Build it with JMH's annotation processor");
            }
            Constructor<?> parser = loader.loadClass("org.openjdk.jmh.runner.BenchmarkListEntry")
                    .getConstructor(String.class);
            List<BenchmarkEntry> entries = new ArrayList<>();
            for (String line : new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    entries.add(of(parser.newInstance(line)));
                }
            }
            return entries;
        } catch (ClassNotFoundException withoutJmh) {
            throw new IllegalArgumentException(
                    "it does not hold JMH itself. Name the shaded jar, usually target/benchmarks.jar", withoutJmh);
        } catch (ReflectiveOperationException | LinkageError unknownVersion) {
            throw new IllegalArgumentException(
                    "its JMH cannot list the benchmarks (" + unknownVersion + "). Rebuild it with JMH 1.37",
                    unknownVersion);
        } catch (IOException failure) {
            throw new IllegalArgumentException(Wording.reason(failure), failure);
        }
    }

    private static BenchmarkEntry of(Object entry) throws ReflectiveOperationException {
        Map<String, List<String>> params = new TreeMap<>();
        ((Map<?, ?>) orElse(call(entry, "getParams"), Map.of()))
                .forEach((name, values) ->
                        params.put(String.valueOf(name), List.of((String[]) Objects.requireNonNull(values))));
        Collection<?> jvmArgs = (Collection<?>) orElse(call(entry, "getJvmArgsAppend"), List.of());
        return new BenchmarkEntry(
                call(entry, "getUsername").toString(),
                call(call(entry, "getMode"), "shortLabel").toString(),
                params,
                jvmArgs.stream().map(String::valueOf).toList());
    }

    /** Unwraps JMH's own kind of Optional. */
    private static Object orElse(Object optional, Object absent) throws ReflectiveOperationException {
        return (Boolean) call(optional, "hasValue") ? call(optional, "get") : absent;
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
