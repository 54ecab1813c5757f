package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cli.result.Names;
import org.jspecify.annotations.Nullable;

/**
 * The command line that asked for a task. Results record it, and advice repeats it with changes.
 *
 * @param arguments every word after the program's name
 * @param flags those that were given, in their order
 */
public record Invocation(List<String> arguments, List<Flag> flags) {
    /** What a flag is about. {@code evaluate} and {@code stress} need the same flags of the case as {@code solve}. */
    public enum Topic {
        CASE,
        SEARCH,
        OTHER
    }

    /** A flag by its long name, with a value for each time that it was given. */
    public record Flag(String name, List<String> values, Topic topic) {}

    private static final Set<Setting> OF_WORDING =
            Set.of(Setting.DISTANCE_UNIT, Setting.TIME_UNIT, Setting.TITLE, Setting.UNIT);

    /** What changes the question, rather than how its files are found and read. */
    private static final List<String> OF_THE_QUESTION = Stream.concat(
                    Arrays.stream(Setting.values())
                            .filter(setting -> !OF_WORDING.contains(setting))
                            .map(setting -> "--" + setting.key()),
                    Stream.of("--require", "--exclude", "--roads", "--closed", "--by", "--scenarios", "--damage"))
            .toList();

    boolean has(String name) {
        return flags.stream().anyMatch(flag -> flag.name().equals(name));
    }

    List<String> valuesOf(String name) {
        return flags.stream()
                .filter(flag -> flag.name().equals(name))
                .flatMap(flag -> flag.values().stream())
                .toList();
    }

    List<String> namesOn(Topic topic) {
        return flags.stream()
                .filter(flag -> flag.topic() == topic)
                .map(Flag::name)
                .toList();
    }

    /** Returns the same command without some flags, each of which takes a value, and with others. */
    String changed(Set<String> dropped, List<String> added) {
        List<String> words = new ArrayList<>(List.of("cqmohho"));
        int next = 0;
        while (next < arguments.size()) {
            String argument = arguments.get(next++);
            if (dropped.contains(argument)) {
                next++;
            } else if (!dropped.contains(argument.replaceFirst("=.*", ""))) {
                words.add(argument);
            }
        }
        words.addAll(added);
        return forShell(words);
    }

    /** Returns the command that checks a plan of this solve, ready for a shell. */
    String evaluateCommand(@Nullable Path casePath, Path plan) {
        List<String> words = new ArrayList<>(List.of("cqmohho", "evaluate"));
        if (casePath != null) {
            words.add(casePath.toString());
        }
        words.addAll(List.of("--plan", plan.toString()));
        words.addAll(words(namesOn(Topic.CASE)::contains));
        return forShell(words);
    }

    /** Returns those that change the question, ready for a shell. A saved plan carries them. */
    String ofTheQuestion() {
        return forShell(words(OF_THE_QUESTION::contains));
    }

    /** Warns where a plan's file names flags that neither this command nor the case's settings give. */
    Optional<String> missingFrom(String recorded, Path plan, LoadedCase loaded) {
        List<String> inSettings = loaded.given().keySet().stream()
                .map(setting -> "--" + setting.key())
                .toList();
        List<String> missing = Arrays.stream(recorded.split("\\s+"))
                .filter(OF_THE_QUESTION::contains)
                .filter(flag -> !has(flag) && !inSettings.contains(flag))
                // Where 'moved' needs it, the case is refused without it. Elsewhere it changes no figure.
                .filter(flag -> !flag.equals("--from"))
                .filter(flag -> !flag.equals("--scenarios")
                        || loaded.sitingCase().scenarios().isEmpty())
                .filter(flag -> !flag.equals("--roads") || !loaded.sitingCase().hasLinks())
                .distinct()
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(plan + " was solved with " + Names.printable(recorded) + ". Without "
                        + String.join(" and ", missing) + ", it is judged by another question.");
    }

    private List<String> words(Predicate<String> wanted) {
        List<String> words = new ArrayList<>();
        for (Flag flag : flags) {
            if (wanted.test(flag.name())) {
                flag.values().forEach(value -> words.addAll(List.of(flag.name(), value)));
            }
        }
        return words;
    }

    /** Joins words into a command line, with quotes where a shell needs them. */
    private static String forShell(List<String> words) {
        return words.stream().map(Invocation::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (word.matches("[\\p{L}\\p{N}_.,:/=+@%-]+")) {
            return word;
        }
        // Double quotes work in every shell, Windows' included, unless one would expand what is inside.
        return word.matches("[^\"$`!]*(?<!\\\\)") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
