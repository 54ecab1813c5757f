package org.cqmohho.bench;

import java.util.Locale;
import java.util.Objects;
import org.cqmohho.bench.peers.KindsCommand;
import org.cqmohho.bench.peers.ObjectivesCommand;
import org.cqmohho.bench.peers.PeerHardCommand;
import org.cqmohho.bench.peers.PeerQualityCommand;
import org.cqmohho.bench.peers.PeerSpeedCommand;
import org.cqmohho.bench.roads.RoadsCommand;
import org.cqmohho.bench.single.OneQualityCommand;
import org.cqmohho.bench.single.OneSpeedCommand;
import org.cqmohho.bench.single.TicksCommand;
import org.cqmohho.bench.siting.DeadlineCommand;
import org.cqmohho.bench.siting.GenerateCommand;
import org.cqmohho.bench.siting.PartsCommand;
import org.cqmohho.bench.siting.QualityCommand;
import org.cqmohho.bench.siting.QuestionsCommand;
import org.cqmohho.bench.siting.ScenariosCommand;
import org.cqmohho.bench.siting.SitingLargeCommand;
import org.cqmohho.bench.siting.SitingScalingCommand;
import org.cqmohho.bench.siting.SitingThreadsCommand;
import org.cqmohho.bench.siting.VehiclesCommand;
import org.cqmohho.bench.siting.WarmStartCommand;
import org.cqmohho.bench.speed.ArchivesCommand;
import org.cqmohho.bench.speed.GuardCommand;
import org.cqmohho.bench.speed.ProfileCommand;
import org.cqmohho.bench.speed.ScalingCommand;
import org.cqmohho.bench.speed.ThreadsCommand;
import org.cqmohho.bench.speed.VectorCostCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Dispatches {@code jmh-benchmarks/bench COMMAND}. A new benchmark command is one more line in the list. */
@Command(
        name = "bench",
        description = "Measures cqmohho. Paths are relative to the project's root.",
        subcommands = {
            JmhCommand.class,
            GuardCommand.class,
            ProfileCommand.class,
            ScalingCommand.class,
            ArchivesCommand.class,
            VectorCostCommand.class,
            ThreadsCommand.class,
            QualityCommand.class,
            GenerateCommand.class,
            PartsCommand.class,
            QuestionsCommand.class,
            VehiclesCommand.class,
            ScenariosCommand.class,
            DeadlineCommand.class,
            WarmStartCommand.class,
            SitingThreadsCommand.class,
            SitingScalingCommand.class,
            SitingLargeCommand.class,
            RoadsCommand.class,
            PeerQualityCommand.class,
            PeerHardCommand.class,
            PeerSpeedCommand.class,
            ObjectivesCommand.class,
            KindsCommand.class,
            OneSpeedCommand.class,
            OneQualityCommand.class,
            TicksCommand.class,
        })
public final class Bench {
    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        CommandLine commands = new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true);
        Objects.requireNonNull(commands.getSubcommands().get("jmh")).setUnmatchedOptionsArePositionalParams(true);
        System.exit(commands.execute(args));
    }
}
