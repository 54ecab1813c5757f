package org.cqmohho.cli.report.planner;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.HtmlPage;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.report.map.PlanMap;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.History;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.RunRecord;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * The report of one solve.
 *
 * @param title the case's name
 * @param warnings the likely slips in its files and settings
 */
public record PlannerReport(
        String title,
        List<String> warnings,
        Outcome outcome,
        Appraisal appraisal,
        RunRecord run,
        History history,
        PlanMap map,
        Saving saving) {
    /**
     * What goes with a saved plan.
     *
     * @param flags those of the question, for the file itself
     * @param command the whole command that checks it
     */
    public record Saving(String flags, String command) {}

    /** A map needs some sites, even where all else fills the page. */
    private static final int LEAST_SAMPLE_DIVISOR = 20;

    private static final List<String> SCRIPTS = List.of(
            "model.js",
            "address.js",
            "spotlight.js",
            "colours.js",
            "layout.js",
            "labels.js",
            "geo.js",
            "basemap.js",
            "routes.js",
            "hazards.js",
            "map.js",
            "chooser.js",
            "tables.js",
            "insights.js",
            "service.js",
            "safety.js",
            "plan-csv.js",
            "headline.js");

    /** A page that is ready to be written, and what it leaves out. */
    public record Page(SizeLimits.Content content, Optional<String> omission) {}

    /** Returns the whole page if it keeps within the limits, and otherwise one with as many sites as fit. */
    public Page within(SizeLimits limits) throws IOException {
        ReportData data = new ReportData(this);
        int allSites = outcome.sitingCase().sites().size();
        int most = limits.reportBytes();
        SizeLimits.Content whole = page(data, new ShownSites(allSites, site -> true), null);
        if (!limits.applyTo(outcome.sitingCase()) || SizeLimits.measure(whole, most) <= most) {
            return new Page(whole, Optional.empty());
        }
        Abridgement abridgement = new Abridgement(outcome, most);
        int sample = Math.min(limits.wholeUpToSites(), allSites);
        int leastSample = sample / LEAST_SAMPLE_DIVISOR;
        while (true) {
            ShownSites shown = abridgement.sites(sample);
            SizeLimits.Content content = page(data, shown, abridgement);
            long size = SizeLimits.measure(content, Long.MAX_VALUE);
            if (size <= most || sample <= leastSample) {
                return new Page(content, Optional.of(abridgement.omission(shown)));
            }
            // Only a part of the page shrinks with the sample, so that must shrink by more than the excess.
            sample = Math.max(leastSample, (int) (0.8 * sample * most / size));
        }
    }

    private SizeLimits.Content page(ReportData data, ShownSites shown, @Nullable Abridgement abridgement) {
        HtmlPage page = new HtmlPage(
                title + ": emergency centers",
                PlannerReport.class,
                "body.html",
                List.of("report.css", "map.css"),
                SCRIPTS);
        return out -> page.writeTo(out, json -> data.writeTo(json, shown, abridgement));
    }

    /** Returns the small print: what was assumed, and how to repeat the run. */
    Map<String, String> facts() {
        ModelSettings model = outcome.sitingCase().settings();
        Map<String, String> facts = new LinkedHashMap<>();
        String roads = map.describeRoads();
        facts.put("Distances", roads != null ? roads : sourceOfDistances(outcome.sitingCase()));
        facts.put(
                "Rates",
                "Speed " + Figures.brief(model.speed()) + " km/h, time penalty " + Figures.brief(model.timePenalty())
                        + " per unit and hour, transport " + Figures.brief(model.transportCost()) + " per unit and km"
                        + (outcome.sitingCase().hasLinks() ? ", unless a link has its own." : "."));
        facts.put("Limits", limits(model));
        facts.put("Search", run.describe() + ".");
        facts.put("Command", "cqmohho " + String.join(" ", run.arguments()));
        facts.put("To check a plan", saving.command());
        facts.put("Made by", "cqmohho " + Version.current() + ", from input with SHA-256 " + run.inputHash());
        return facts;
    }

    private static String sourceOfDistances(SitingCase sitingCase) {
        if (sitingCase.hasEstimatedDistances()) {
            return "Estimated where the case's links give none: as the crow flies, or without a map as time × likely speed.";
        }
        return sitingCase.hasLinks() ? "From the case's links." : "As the crow flies. Roads are longer.";
    }

    private String limits(ModelSettings model) {
        int most = Math.min(model.maxOpen(), outcome.sitingCase().centers().size());
        return "Open " + (model.minOpen() == most ? "exactly " : model.minOpen() + " to ")
                + Figures.count(most, "center") + ". "
                + (Double.isFinite(model.maxDistance())
                        ? "A center reaches " + Figures.brief(model.maxDistance())
                                + " km, unless it has its own limit. "
                        : "")
                + capacityRule(model);
    }

    private String capacityRule(ModelSettings model) {
        OptionalDouble credibility = outcome.question().credibility();
        if (credibility.isPresent()) {
            return "Demand fits capacity with credibility " + Figures.brief(credibility.getAsDouble()) + ".";
        }
        return model.capacityRule() == CapacityRule.WORST_CASE
                ? "High demand fits low capacity."
                : "Low, likely and high demand fit low, likely and high capacity in turn.";
    }
}
