package org.cqmohho.cli.report.planner;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.report.HtmlPage;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.report.brief.Brief;
import org.cqmohho.cli.report.brief.Proposal;
import org.cqmohho.cli.report.map.PlanMap;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.History;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.RunRecord;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.SitingCase;

/**
 * The report and the brief of one solve.
 *
 * @param title the user's, or else the case's name
 * @param unit what demand counts, if the user says
 * @param warnings the likely slips in its files and settings
 */
public record PlannerReport(
        String title,
        Optional<String> unit,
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

    /** The scenarios keep about this part of the page, even where all else fills it. */
    private static final int LEAST_ROOM_DIVISOR = 5;

    private static final List<String> MAP_SCRIPTS = List.of(
            "model.js",
            "address.js",
            "places.js",
            "scene.js",
            "spotlight.js",
            "colours.js",
            "layout.js",
            "labels.js",
            "geo.js",
            "basemap.js",
            "routes.js",
            "hazards.js",
            "badges.js",
            "map.js");

    private static final List<String> REPORT_SCRIPTS = List.of(
            "chooser.js",
            "tables.js",
            "insights.js",
            "service.js",
            "safety.js",
            "preparedness.js",
            "changes.js",
            "plan-csv.js",
            "headline.js");

    /** The pages, ready to be written, and what the report leaves out. */
    public record Pages(SizeLimits.Content report, SizeLimits.Content brief, Optional<String> omission) {}

    /** Returns a whole report if it keeps within the limits, and otherwise one with as many sites and scenarios as fit. */
    public Pages within(SizeLimits limits) throws IOException {
        SitingCase sitingCase = outcome.sitingCase();
        long most = limits.equals(SizeLimits.NONE) ? Long.MAX_VALUE : limits.reportBytes();
        ReportData data = new ReportData(this, most);
        ShownSites all = new ShownSites(sitingCase.sites().size(), site -> true);
        PlanMap.Drawing drawing = map.drawing(all);
        boolean mayShrink = most < Long.MAX_VALUE && !sitingCase.scenarios().isEmpty();
        for (long room = most / 2; ; room = room * 3 / 4) {
            Pages pages = pages(data, data.extent(all, drawing, room));
            if ((!mayShrink && !limits.applyTo(sitingCase)) || SizeLimits.measure(pages.report(), most) <= most) {
                return pages;
            }
            if (!mayShrink || room < most / LEAST_ROOM_DIVISOR) {
                return limits.applyTo(sitingCase) ? withFewerSites(data, limits, room) : pages;
            }
        }
    }

    private Pages withFewerSites(ReportData data, SizeLimits limits, long scenarioBytes) throws IOException {
        Abridgement abridgement = data.abridgement();
        int most = limits.reportBytes();
        int sample =
                Math.min(limits.wholeUpToSites(), outcome.sitingCase().sites().size());
        int leastSample = sample / LEAST_SAMPLE_DIVISOR;
        while (true) {
            ShownSites shown = abridgement.sites(sample);
            Pages pages = pages(data, data.extent(shown, map.drawing(shown), scenarioBytes));
            long size = SizeLimits.measure(pages.report(), Long.MAX_VALUE);
            if (size <= most || sample <= leastSample) {
                return pages;
            }
            // Only a part of the page shrinks with the sample, so that must shrink by more than the excess.
            sample = Math.max(leastSample, (int) (0.8 * sample * most / size));
        }
    }

    private Pages pages(ReportData data, ReportData.Extent extent) {
        HtmlPage report = page(": emergency centers", "body.html", "report.css", REPORT_SCRIPTS);
        HtmlPage brief = page(": decision brief", "brief.html", "brief.css", List.of("brief.js"));
        return new Pages(
                out -> report.writeTo(out, json -> data.writeReport(json, extent)),
                out -> brief.writeTo(out, json -> data.writeBrief(json, extent)),
                data.omission(extent));
    }

    private HtmlPage page(String kind, String body, String style, List<String> ownScripts) {
        List<String> scripts = new ArrayList<>(MAP_SCRIPTS);
        scripts.addAll(ownScripts);
        return new HtmlPage(title + kind, PlannerReport.class, body, List.of("map.css", style), scripts);
    }

    Brief brief(CenterLabels labels) {
        Proposal proposal = new Proposal(outcome, appraisal, labels, unit);
        return new Brief(title, proposal, map.criticalSections(), run.end(), warnings.size());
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
