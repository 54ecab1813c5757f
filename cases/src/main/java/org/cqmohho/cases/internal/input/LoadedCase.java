package org.cqmohho.cases.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.cases.CaseData;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.system.Sha256;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.siting.SitingCase;

/**
 * A case, and how it was read.
 *
 * @param name that of its folder or workbook
 * @param files what was read, in the order centers, sites, links, scenarios, damage, settings, plan in force, roads
 * @param notes a line for each table, on the columns that were used
 * @param warnings likely slips in the input
 * @param given the settings that the user gave, each with its flag or its place in a file
 * @param roads what gave the links in place of a table
 * @param inForce the plan that the setting {@code from} names
 * @param reading how the files were read, so that a plan can be read alike
 */
public record LoadedCase(
        String name,
        SitingCase sitingCase,
        List<Path> files,
        List<String> notes,
        List<String> warnings,
        Map<Setting, String> given,
        Optional<Roads> roads,
        Optional<PlanFile> inForce,
        Optional<String> title,
        Optional<String> unit,
        Reading reading)
        implements CaseData {
    /** Returns the same case with more warnings. */
    public LoadedCase withWarnings(List<String> more) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new LoadedCase(
                name, sitingCase, files, notes, List.copyOf(all), given, roads, inForce, title, unit, reading);
    }

    @Override
    public String sha256() {
        Sha256 sum = new Sha256();
        for (Path file : files) {
            try {
                sum.add(file);
            } catch (IOException failure) {
                throw InputFile.unreadable(file, failure);
            }
        }
        return sum.hex();
    }
}
