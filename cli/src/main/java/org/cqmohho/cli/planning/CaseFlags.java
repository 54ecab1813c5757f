package org.cqmohho.cli.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flags with which a command read its case. {@code evaluate} and {@code stress} need the same as {@code solve}. */
final class CaseFlags {
    /** What changes the question, rather than how its files are found and read. */
    private static final List<String> OF_THE_QUESTION = Stream.concat(
                    Arrays.stream(Setting.values())
                            .filter(setting -> setting != Setting.DISTANCE_UNIT && setting != Setting.TIME_UNIT)
                            .map(setting -> "--" + setting.key()),
                    Stream.of("--require", "--exclude", "--roads", "--closed", "--by"))
            .toList();

    private final ParseResult given;

    CaseFlags(CommandSpec command) {
        given = command.commandLine().getParseResult();
    }

    /** Returns the names of the flags of one of a command's mixins. */
    static List<String> namesOf(CommandSpec command, String mixin) {
        return Objects.requireNonNull(command.mixins().get(mixin), mixin).options().stream()
                .map(OptionSpec::longestName)
                .toList();
    }

    /** Returns the command that checks a plan of this solve, ready for a shell. */
    String evaluateCommand(@Nullable Path casePath, Path plan) {
        List<String> words = new ArrayList<>(List.of("cqmohho", "evaluate"));
        if (casePath != null) {
            words.add(casePath.toString());
        }
        words.addAll(List.of("--plan", plan.toString()));
        words.addAll(words(namesOf(given.commandSpec(), "caseOptions")::contains));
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
                .filter(flag -> !given.hasMatchedOption(flag) && !inSettings.contains(flag))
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
        for (OptionSpec option : given.matchedOptionsSet()) {
            if (wanted.test(option.longestName())) {
                option.originalStringValues().forEach(value -> words.addAll(List.of(option.longestName(), value)));
            }
        }
        return words;
    }

    /** Joins words into a command line, with quotes where a shell needs them. */
    static String forShell(List<String> words) {
        return words.stream().map(CaseFlags::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (word.matches("[\\p{L}\\p{N}_.,:/=+@%-]+")) {
            return word;
        }
        // Double quotes work in every shell, Windows' included, unless one would expand what is inside.
        return word.matches("[^\"$`!]*(?<!\\\\)") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
