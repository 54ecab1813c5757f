package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.util.Locale;
import org.cqmohho.cases.internal.roads.routing.CriticalRoads;
import org.cqmohho.cases.internal.roads.routing.CriticalSection;
import org.cqmohho.cli.result.Names;
import org.cqmohho.siting.SitingCase;

/** Prints the answer of {@code stress} that only a case with roads has. */
final class CriticalRoadsPrinter {
    private CriticalRoadsPrinter() {}

    static void print(CriticalRoads critical, SitingCase sitingCase, PrintWriter out) {
        out.println();
        out.println(
                critical.sections().isEmpty()
                        ? "No single road section was found whose loss would cut off or delay a delivery."
                        : "The road sections whose loss would hurt most, if each site keeps its center:");
        int number = 0;
        for (CriticalSection section : critical.sections()) {
            out.println(String.format(
                    Locale.ROOT,
                    "  %d. %s, at %.5f, %.5f",
                    ++number,
                    Names.printable(section.name()),
                    section.spot().lat(),
                    section.spot().lon()));
            out.println("     " + Names.printable(section.harm(sitingCase)));
        }
        if (!critical.isComplete()) {
            out.println("  The network is large, so some sections with less traffic were not tried.");
        }
    }
}
