package org.cqmohho.cli.planning;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.tasks.Invocation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns what picocli has parsed into plain data. */
final class Invocations {
    private Invocations() {}

    static Invocation of(CommandSpec command) {
        List<Invocation.Flag> flags = new ArrayList<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            flags.add(
                    new Invocation.Flag(option.longestName(), option.originalStringValues(), topicOf(option, command)));
        }
        return new Invocation(command.root().commandLine().getParseResult().originalArgs(), flags);
    }

    private static Invocation.Topic topicOf(OptionSpec option, CommandSpec command) {
        for (CommandSpec mixin : command.mixins().values()) {
            if (mixin.findOption(option.longestName()) != null) {
                Object owner = mixin.userObject();
                if (owner instanceof CaseOptions) {
                    return Invocation.Topic.CASE;
                }
                return owner instanceof SearchOptions || owner instanceof AlgorithmOption
                        ? Invocation.Topic.SEARCH
                        : topicOf(option, mixin);
            }
        }
        return Invocation.Topic.OTHER;
    }
}
