package org.cqmohho.cli.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.SolverBuilder;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.options.WholeNumbers;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads the flags of a search in one way, whether they were typed just now or stored in run.json. */
@CommandLine.Command
final class FlagParser {
    @Mixin
    AlgorithmOption algorithm = new AlgorithmOption();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    private FlagParser() {}

    /** Those of a command's flags that concern its search. */
    static RunFlags typed(ParseResult parsed) {
        CommandSpec known = CommandSpec.forAnnotatedObject(new FlagParser());
        Map<String, String> flags = new LinkedHashMap<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            if (known.findOption(option.longestName()) != null) {
                List<String> values = option.originalStringValues();
                flags.put(option.longestName(), values.isEmpty() ? "true" : String.join(" ", values));
            }
        }
        return new RunFlags(flags, FlagParser::parse);
    }

    private static RunFlags.Values parse(Map<String, String> flags) {
        List<String> arguments = new ArrayList<>();
        flags.forEach((flag, value) -> {
            for (String one : flag.equals("--set") ? value.split(" ", -1) : new String[] {value}) {
                arguments.add(flag + "=" + one);
            }
        });
        FlagParser parser = new FlagParser();
        try {
            WholeNumbers.register(new CommandLine(parser))
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException malformed) {
            throw new IllegalArgumentException(malformed.getMessage(), malformed);
        }
        Settings settings = parser.search.fill(new Settings()).algorithm(parser.algorithm.value());
        return new RunFlags.Values(
                parser.search.seed(),
                settings.settings(),
                Optional.ofNullable(parser.program.from),
                parser.program.async);
    }

    /** Collects settings before there is a problem to build a solver for. */
    private static final class Settings extends SolverBuilder<Settings> {}
}
