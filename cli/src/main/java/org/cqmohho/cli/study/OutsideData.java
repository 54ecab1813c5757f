package org.cqmohho.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.study.runs.Contender;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.cli.study.runs.Study;
import org.cqmohho.cli.study.runs.Target;

/**
 * What a comparison takes from files: other tools' runs, and reference fronts. All is read before the first run, so
 * that a fault in a file costs no study.
 *
 * @param rows for each target
 * @param references by target
 */
record OutsideData(
        List<List<Series>> rows, Map<String, double[][]> references, List<Path> files, List<String> warnings) {
    static OutsideData read(List<String> frontFlags, List<String> referenceFlags, Study.Design design, Reading reading)
            throws IOException {
        List<Target> targets = design.targets();
        OutsideFronts fronts = new OutsideFronts(
                targets, design.contenders().stream().map(Contender::name).toList(), reading);
        for (String typed : frontFlags) {
            fronts.add(NamedPath.parse("--fronts", typed));
        }
        List<List<Series>> rows = targets.stream()
                .map(target -> fronts.seriesOn(target, design.effort()))
                .toList();
        List<Path> files = new ArrayList<>(fronts.files());
        Map<String, double[][]> references = new HashMap<>();
        for (String typed : referenceFlags) {
            NamedPath source = NamedPath.parse("--reference", typed);
            Target target = targetOf(source, targets);
            if (references.put(target.name(), TargetTable.points(source.path(), target, reading)) != null) {
                throw new BadInputException("--reference is given twice for " + target.name() + ".");
            }
            files.add(source.path());
        }
        Stream<String> doubts = rows.stream().flatMap(List::stream).flatMap(OutsideFronts::doubts);
        return new OutsideData(
                rows,
                references,
                files,
                Stream.concat(reading.findings().warnings().stream(), doubts).toList());
    }

    /** Puts these rows below a study's own. */
    List<List<Series>> after(List<List<Series>> own) {
        List<List<Series>> all = new ArrayList<>();
        for (List<Series> onTarget : own) {
            all.add(Stream.concat(onTarget.stream(), rows.get(all.size()).stream())
                    .toList());
        }
        return all;
    }

    private static Target targetOf(NamedPath source, List<Target> targets) {
        List<Target> meant = targets.stream()
                .filter(target -> source.name().isEmpty()
                        ? targets.size() == 1 || target.trueFront().isEmpty()
                        : target.name().equalsIgnoreCase(source.name()))
                .toList();
        if (meant.size() != 1) {
            throw new BadInputException(
                    "--reference " + source.path() + ": say whose it is, as TARGET=FILE. The targets are "
                            + Wording.some(targets.stream().map(Target::name).toList(), 8) + ".");
        }
        return meant.get(0);
    }
}
