package org.cqmohho.cli.tasks;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.StressCsv;
import org.cqmohho.cli.result.Today;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Mend;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** The plans that {@code stress} writes: one for each lost center, the gravest loss first while there is room. */
public final class LossPlans {
    private static final String PREFIX = "without-";
    private static final String SUFFIX = ".csv";
    private static final int LONGEST_ID = 40;
    /** About 100 MB of files. */
    private static final int MOST_ROWS = 1_000_000;

    private final GivenPlan given;
    /** By the number of the center. */
    private final Map<Integer, String> names = new LinkedHashMap<>();

    LossPlans(GivenPlan given) {
        this.given = given;
        Set<String> taken = new HashSet<>();
        for (int center : given.plan().open()) {
            String id = given.sitingCase().centers().get(center).id().replaceAll("[^A-Za-z0-9_.-]+", "_");
            String stem = PREFIX + id.substring(0, Math.min(id.length(), LONGEST_ID));
            String name = stem + SUFFIX;
            // Some file systems take upper and lower case for the same.
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy + SUFFIX;
            }
            names.put(center, name);
        }
    }

    /** Sorts by the demand that finds no center, and then by what the loss adds to a measure. */
    public static List<CenterLoss> gravestFirst(List<CenterLoss> losses, Goal measure) {
        return losses.stream()
                .sorted(Comparator.comparingDouble(
                                (CenterLoss loss) -> -loss.unservedDemand().likely())
                        .thenComparingDouble(loss -> -loss.added(measure)))
                .toList();
    }

    List<String> names() {
        return List.copyOf(names.values());
    }

    /** Stages the plans, and retires those of an earlier run. Returns what was written, by the number of the center. */
    Map<Integer, StressCsv.Fallback> write(
            List<CenterLoss> losses, String flags, OutputFolder folder, OutputFolder.Batch batch, Monitor monitor) {
        SitingCase sitingCase = given.sitingCase();
        int most = Math.min(losses.size(), Math.max(1, MOST_ROWS / Math.max(1, new Demand(sitingCase).count())));
        Today today = Today.of(sitingCase, given.plan());
        Map<Integer, StressCsv.Fallback> written = new LinkedHashMap<>();
        Set<String> fresh = new HashSet<>();
        for (CenterLoss loss : gravestFirst(
                        losses, StressCsv.shown(sitingCase.question()).get(0))
                .subList(0, most)) {
            monitor.progress("Planning for each loss", (double) written.size() / most);
            Plan plan = planFor(loss);
            String name = Objects.requireNonNull(names.get(loss.lost().index()));
            batch.write(name, out -> PlanCsv.write(sitingCase, plan, flags, out));
            fresh.add(name);
            written.put(loss.lost().index(), StressCsv.Fallback.of(name, sitingCase, today, plan));
        }
        for (String name : Objects.requireNonNullElse(folder.path().toFile().list(), new String[0])) {
            if (name.startsWith(PREFIX) && name.endsWith(SUFFIX) && !fresh.contains(name)) {
                batch.retire(name, given.files());
            }
        }
        return written;
    }

    /** Where the lost center's sites find no room, others may have to make way, or another center to open. */
    private Plan planFor(CenterLoss loss) {
        Question question = given.sitingCase().question();
        boolean mayGoWithout = question.allowsShortage() && question.minShare() == 0;
        return loss.unserved().isEmpty() || mayGoWithout
                ? loss.plan()
                : loss.mended().map(Mend::plan).orElseGet(loss::plan);
    }
}
