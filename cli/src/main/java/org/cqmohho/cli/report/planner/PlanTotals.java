package org.cqmohho.cli.report.planner;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * The figures of one plan that a page works out from its sites. An abridged page holds only some of those, and so is
 * given the figures, over all sites. The scripts' type {@code Totals}, in service.js, states their shape.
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

    private final int[] open;
    private final Sent[] byCenter;
    private final Leaders worstOff = new Leaders(LISTED);
    private final Leaders neediest = new Leaders(LISTED);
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
        boolean aboutTime = new QuestionWords(sitingCase.question()).isAboutTime();
        double[] lengths = new double[sitingCase.sites().size() + plan.shares().size()];
        double[] quantities = new double[lengths.length];
        int trips = 0;
        for (Supply supply : Supply.allOf(plan)) {
            Site site = sitingCase.sites().get(supply.site());
            boolean covered = supply.missing() == 0;
            for (Plan.Share sent : supply.deliveries()) {
                Delivery delivery = deliveries.of(sent);
                double time = delivery.value(Goal.SLOWEST);
                lengths[trips] = aboutTime ? time : delivery.distance();
                quantities[trips] = sent.share() * demand.of(sent.site());
                sentDemand += quantities[trips];
                coveredDemand += delivery.isWithin() ? quantities[trips] : 0;
                covered &= delivery.isWithin();
                worstOff.offer(sent.site(), lengths[trips++]);
                add(byCenter[sent.center()], site.demand().times(sent.share()), delivery, time);
            }
            coveredSites += covered ? 1 : 0;
            if (supply.missing() > 0) {
                shortSites++;
                emptySites += supply.deliveries().isEmpty() ? 1 : 0;
                lack += supply.missing() * site.demand().likely();
                neediest.offer(supply.site(), supply.missing() * demand.of(supply.site()) * site.urgency());
            }
        }
        curve = curve(lengths, quantities, trips, demand.total());
    }

    /** Returns the sites that the page names for this plan. */
    IntStream listedSites() {
        return IntStream.concat(worstOff.sites(), neediest.sites());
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

        Delivery of(Plan.Share sent) {
            if (centerOf[sent.site()] != sent.center()) {
                centerOf[sent.site()] = sent.center();
                last[sent.site()] =
                        sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
            }
            return last[sent.site()];
        }
    }
}
