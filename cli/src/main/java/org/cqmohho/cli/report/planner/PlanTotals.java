package org.cqmohho.cli.report.planner;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one plan that a page works out from its sites. A page that holds only some of those, or only
 * some scenarios, is given the figures over all of them. The scripts' type {@code Totals}, in service.js, states their shape.
 */
final class PlanTotals {
    /** As many as the page lists of the worst off, and of those who go short. */
    private static final int LISTED = 12;

    private static final int CURVE_STEPS = 50;
    private static final double ROUNDING = 1e-9;

    /** What one open center sends. */
    private static final class Sent {
        int deliveries;
        final double[] load = new double[3];
        final double[] transport = new double[3];
        double longestTime;
        Fuzzy longestHours = Fuzzy.ZERO;
    }

    /** What one site gets, over all scenarios. */
    private static final class Got {
        boolean isStruck;
        boolean isShort;
        boolean isBeyondReach;
        double missing;

        @Nullable
        Trip longest;

        double received(double demand) {
            return longest == null || demand == 0 ? 0 : Math.max(0, 1 - missing / demand);
        }
    }

    /** A site's longest trip in any scenario. */
    record Trip(int scenario, int site, int center, double length) {}

    /** A site that goes short, and the part of its mean demand that it gets. */
    record Shortfall(int site, double received) {}

    private final int[] open;
    private final Sent[] byCenter;
    private final List<Trip> worstOff;
    private final List<Shortfall> neediest;
    private final double[] curve;
    private double sentDemand;
    private double coveredDemand;
    private double lack;
    private int coveredSites;
    private int shortSites;
    private int emptySites;

    PlanTotals(SitingCase sitingCase, Plan plan, Demand demand, Deliveries deliveries) {
        open = plan.open();
        byCenter = new Sent[sitingCase.centers().size()];
        for (int center : open) {
            byCenter[center] = new Sent();
        }
        boolean aboutTime = Asked.of(sitingCase).aboutTime();
        DoubleArrayList lengths = new DoubleArrayList();
        DoubleArrayList quantities = new DoubleArrayList();
        Got[] bySite = new Got[sitingCase.sites().size()];
        Arrays.setAll(bySite, site -> new Got());
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            double probability = sitingCase.probability(scenario);
            for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
                Fuzzy need = sitingCase.demand(scenario, supply.site());
                Got got = bySite[supply.site()];
                got.isStruck = true;
                for (Plan.Share sent : supply.deliveries()) {
                    Delivery delivery = deliveries.of(scenario, sent);
                    double time = delivery.value(Goal.SLOWEST);
                    double length = aboutTime ? time : delivery.distance();
                    double quantity = probability * sent.share() * demand.of(scenario, sent.site());
                    lengths.add(length);
                    quantities.add(quantity);
                    sentDemand += quantity;
                    coveredDemand += delivery.isWithin() ? quantity : 0;
                    got.isBeyondReach |= !delivery.isWithin();
                    if (got.longest == null || length > got.longest.length()) {
                        got.longest = new Trip(scenario, sent.site(), sent.center(), length);
                    }
                    add(byCenter[sent.center()], need.times(probability * sent.share()), delivery, time);
                }
                got.isShort |= supply.missing() > 0;
                got.missing += probability * supply.missing() * demand.of(scenario, supply.site());
                lack += probability * supply.missing() * need.likely();
            }
        }
        Leaders longest = new Leaders(LISTED);
        Leaders needy = new Leaders(LISTED);
        for (int site = 0; site < bySite.length; site++) {
            Got got = bySite[site];
            coveredSites += got.isStruck && !got.isShort && !got.isBeyondReach ? 1 : 0;
            if (got.longest != null) {
                longest.offer(site, got.longest.length());
            }
            if (got.isShort) {
                shortSites++;
                emptySites += got.longest == null ? 1 : 0;
                needy.offer(site, got.missing * sitingCase.sites().get(site).urgency());
            }
        }
        worstOff = longest.sites()
                .mapToObj(site -> Objects.requireNonNull(bySite[site].longest))
                .toList();
        neediest = needy.sites()
                .mapToObj(site -> new Shortfall(site, bySite[site].received(demand.of(site))))
                .toList();
        curve = curve(lengths.elements(), quantities.elements(), lengths.size(), demand.total());
    }

    /** Returns the longest trips, one for each site, the longest first. */
    List<Trip> worstOff() {
        return worstOff;
    }

    List<Shortfall> neediest() {
        return neediest;
    }

    /** Returns the sites that the page names for this plan. */
    IntStream listedSites() {
        return IntStream.concat(
                worstOff.stream().mapToInt(Trip::site), neediest.stream().mapToInt(Shortfall::site));
    }

    /** Writes the field {@code totals}, with or without a row for each open center. */
    void writeTo(JsonGenerator json, boolean withDepots, DoubleUnaryOperator rounding) throws IOException {
        json.writeObjectFieldStart("totals");
        json.writeNumberField("sentDemand", sentDemand);
        json.writeNumberField("coveredDemand", coveredDemand);
        json.writeNumberField("coveredSites", coveredSites);
        json.writeNumberField("shortSites", shortSites);
        json.writeNumberField("emptySites", emptySites);
        json.writeNumberField("lack", lack);
        writeArray(json, "curve", curve);
        if (withDepots) {
            json.writeArrayFieldStart("depots");
            for (int center : open) {
                Sent sent = byCenter[center];
                Fuzzy hours = sent.longestHours;
                double[] trip = {sent.longestTime, hours.low(), hours.likely(), hours.high()};
                json.writeStartArray();
                json.writeNumber(sent.deliveries);
                for (double[] figures : List.of(sent.load, sent.transport, trip)) {
                    for (double figure : figures) {
                        json.writeNumber(rounding.applyAsDouble(figure));
                    }
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void add(Sent sent, Fuzzy quantity, Delivery delivery, double time) {
        double[] vertices = {quantity.low(), quantity.likely(), quantity.high()};
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            sent.load[vertex] += vertices[vertex];
            sent.transport[vertex] += delivery.unitCost() * vertices[vertex];
        }
        if (sent.deliveries++ == 0 || time > sent.longestTime) {
            sent.longestTime = time;
            sent.longestHours = delivery.hours();
        }
    }

    /** Returns a length and the share of demand within it, in turn: where each step is first reached, and at the end. */
    private static double[] curve(double[] lengths, double[] quantities, int trips, double total) {
        DoubleArrays.radixSort(lengths, quantities, 0, trips);
        DoubleStream.Builder points = DoubleStream.builder();
        double reached = 0;
        int step = 1;
        for (int trip = 0; trip < trips; trip++) {
            reached += quantities[trip];
            double share = total > 0 ? reached / total : 1;
            int passed = step;
            while (step <= CURVE_STEPS && share >= Math.min(1 - ROUNDING, (double) step / CURVE_STEPS)) {
                step++;
            }
            if (step > passed || trip == trips - 1) {
                points.add(lengths[trip]).add(share);
            }
        }
        return points.build().toArray();
    }

    /** Remembers each site's last delivery, since the next plan of a front mostly has the same. */
    static final class Deliveries {
        private final SitingCase sitingCase;
        private final int[] centerOf;
        private final Delivery[] last;

        Deliveries(SitingCase sitingCase) {
            this.sitingCase = sitingCase;
            centerOf = new int[sitingCase.sites().size()];
            last = new Delivery[centerOf.length];
            Arrays.fill(centerOf, Plan.UNSERVED);
        }

        Delivery of(int scenario, Plan.Share sent) {
            if (!sitingCase.scenarios().isEmpty()) {
                return sitingCase.delivery(scenario, sent.center(), sent.site()).orElseThrow();
            }
            if (centerOf[sent.site()] != sent.center()) {
                centerOf[sent.site()] = sent.center();
                last[sent.site()] =
                        sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
            }
            return last[sent.site()];
        }
    }
}
