package org.cqmohho.cli.report.brief;

import static org.cqmohho.cli.report.brief.Proposal.capitalised;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.report.Difference;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Service;
import org.cqmohho.cli.result.Today;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Violation;

/** The brief's table: the proposal in people and minutes, beside today's plan if there is one. */
final class Comparison {
    private static final double ROUNDING = 1e-9;

    /** Which way a figure should go. */
    private enum Aim {
        LESS,
        MORE,
        NEITHER
    }

    private record Side(Plan plan, Assessment assessment, Service service, int centersGone) {
        double unsent() {
            double unsent = service.demand() - service.sent();
            return unsent > ROUNDING * service.demand() ? unsent : 0;
        }
    }

    private record Row(String title, String today, String proposal, String change, String verdict) {}

    private final Proposal proposal;
    private final SitingCase sitingCase;
    private final Side proposed;
    private final Optional<Today> today;
    private final Optional<Side> before;
    private final String unit;
    private final List<Row> rows = new ArrayList<>();

    Comparison(Proposal proposal) {
        this.proposal = proposal;
        sitingCase = proposal.sitingCase;
        unit = capitalised(proposal.unit);
        proposed = new Side(proposal.plan, proposal.appraisal.assessment(), proposal.service, 0);
        today = proposal.appraisal.changes().map(Changes::today);
        before = today.map(inForce -> new Side(
                inForce.plan(),
                inForce.assessment(),
                Service.of(sitingCase, inForce.plan()),
                inForce.gone().size()));
        addNeed();
        addReach();
        addTrips();
        addMeans();
    }

    private void addNeed() {
        if (sitingCase.question().allowsShortage() || isAbove0(Side::unsent)) {
            addPart(
                    proposal.hasScenarios() ? "Need met in the average disaster" : "Need met",
                    side -> side.service.sent());
        }
        if (proposal.hasScenarios() && isAbove0(Side::unsent)) {
            addAmount(unit + " lacking in the worst disaster", this::worstUnsent, Aim.LESS);
        }
        if (!proposal.hasScenarios() && isAbove0(Comparison::overflow)) {
            addAmount(unit + " beyond a center's capacity", Comparison::overflow, Aim.LESS);
        }
    }

    private void addReach() {
        Question question = sitingCase.question();
        proposal.reach.ifPresent(reach -> {
            boolean busy = question.busy().isPresent();
            addPart(
                    unit + " served within " + reach + (busy ? ", if no vehicle is busy" : ""),
                    side -> allBut(side, Goal.UNCOVERED));
            if (busy) {
                addPart(
                        unit + " with a free vehicle within " + reach + ", if each is busy "
                                + Figures.percent(question.busy().getAsDouble()) + " of the time",
                        side -> allBut(side, Goal.MISSED));
            }
            if (Asked.of(sitingCase).backups()) {
                addPart(unit + " with a second center within " + reach, side -> allBut(side, Goal.UNBACKED));
            }
        });
    }

    /** Trips are shorter where the far places get nothing, so they are judged only where as much is sent. */
    private void addTrips() {
        boolean alike = before.map(
                        side -> !new Difference(side.service.sent(), proposed.service.sent()).shows(Proposal::number))
                .orElse(true);
        Aim aim = alike ? Aim.LESS : Aim.NEITHER;
        String ofServed = isAbove0(Side::unsent) ? ", where served" : "";
        addTime("Average trip" + ofServed, valuesOf(side -> side.service.meanHours()), aim);
        addTime("Longest trip" + ofServed, valuesOf(side -> side.service.slowest()), aim);
    }

    private void addTime(String title, Difference hours, Aim aim) {
        add(title, Difference.ofHours(hours.today(), hours.proposed()), Difference::time, aim);
    }

    private void addMeans() {
        add("Centers open", side -> side.plan.open().length + side.centersGone, Aim.NEITHER);
        if (Asked.of(sitingCase).vehicles()) {
            add("Vehicles", side -> side.assessment.value(Goal.VEHICLES), Aim.NEITHER);
        }
        Question question = sitingCase.question();
        if (question.holdsStock()) {
            addAmount(unit + " in stock", side -> side.assessment.value(Goal.STOCK), Aim.NEITHER);
        }
        Stream.concat(question.goals().stream(), question.limits().keySet().stream())
                .distinct()
                .forEach(measure -> titleOfCost(measure)
                        .ifPresent(title -> add(title, side -> side.assessment.value(measure), Aim.LESS)));
    }

    /** The other measures are all told above, in people and minutes. */
    private static Optional<String> titleOfCost(Goal measure) {
        if (measure.base().isOwn() && !measure.base().id().equals(Goal.VEHICLES.id())) {
            return Optional.of(capitalised(GoalWords.of(measure).title()));
        }
        String atWorst = measure.isWorst() ? ", in the worst disaster" : "";
        return measure.base().equals(Goal.ECONOMIC)
                ? Optional.of("Cost of centers and transport" + atWorst)
                : measure.equals(Goal.OPENING) ? Optional.of("Cost of the centers") : Optional.empty();
    }

    private double allBut(Side side, Goal measure) {
        return Math.max(0, side.service.demand() - side.assessment.value(measure));
    }

    private double worstUnsent(Side side) {
        return IntStream.range(0, sitingCase.scenarioCount())
                .mapToObj(scenario -> Service.of(sitingCase, side.plan, scenario))
                .mapToDouble(service -> service.demand() - service.sent())
                .max()
                .orElseThrow();
    }

    private static double overflow(Side side) {
        return side.assessment.violations().stream()
                .filter(broken -> broken.kind() == Violation.Kind.OVER_CAPACITY)
                .mapToDouble(Violation::amount)
                .sum();
    }

    private boolean isAbove0(ToDoubleFunction<Side> figure) {
        return figure.applyAsDouble(proposed) > 0 || (before.isPresent() && figure.applyAsDouble(before.get()) > 0);
    }

    /** Adds a part of all demand, with its percentage. */
    private void addPart(String title, ToDoubleFunction<Side> figure) {
        double all = proposal.service.demand();
        DoubleFunction<String> shown =
                part -> Proposal.number(part) + " (" + Figures.percentAtLeast(all > 0 ? part / all : 1) + ")";
        Difference parts = valuesOf(figure);
        Difference rounded = valuesOf(side -> Proposal.rounded(figure.applyAsDouble(side)));
        rows.add(new Row(
                title,
                shown.apply(parts.today()),
                shown.apply(parts.proposed()),
                rounded.signed(Proposal::number),
                verdict(rounded, Proposal::number, Aim.MORE)));
    }

    private void addAmount(String title, ToDoubleFunction<Side> figure, Aim aim) {
        add(title, valuesOf(side -> Proposal.rounded(figure.applyAsDouble(side))), Proposal::number, aim);
    }

    private void add(String title, ToDoubleFunction<Side> figure, Aim aim) {
        add(title, valuesOf(figure), Figures::brief, aim);
    }

    private void add(String title, Difference values, DoubleFunction<String> shown, Aim aim) {
        rows.add(new Row(
                title,
                shown.apply(values.today()),
                shown.apply(values.proposed()),
                values.signed(shown),
                verdict(values, shown, aim)));
    }

    private Difference valuesOf(ToDoubleFunction<Side> figure) {
        double value = figure.applyAsDouble(proposed);
        return new Difference(before.map(figure::applyAsDouble).orElse(value), value);
    }

    private static String verdict(Difference values, DoubleFunction<String> shown, Aim aim) {
        if (aim == Aim.NEITHER || !values.shows(shown)) {
            return "same";
        }
        return (values.proposed() < values.today()) == (aim == Aim.LESS) ? "better" : "worse";
    }

    /** Writes the fields {@code rows} and {@code note}. */
    void writeTo(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("rows");
        for (Row row : rows) {
            json.writeStartObject();
            json.writeStringField("title", row.title());
            json.writeStringField("proposal", row.proposal());
            if (before.isPresent()) {
                json.writeStringField("today", row.today());
                json.writeStringField("change", row.change());
                json.writeStringField("verdict", row.verdict());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("note", note());
    }

    private String note() {
        List<String> notes = new ArrayList<>();
        String need = proposal.amount(proposal.service.demand());
        String places = Figures.count(sitingCase.sites().size(), "place");
        notes.add(
                proposal.hasScenarios()
                        ? "Over " + Figures.count(sitingCase.scenarioCount(), "possible disaster") + " among " + places
                                + ", each by its chance, the need averages " + need + "."
                        : "The need is " + need + " at " + places + ".");
        if (assumesSpeed()) {
            notes.add("Times assume "
                    + Figures.brief(sitingCase.settings().speed().likely()
                            / sitingCase.settings().timeFactor()) + " km/h"
                    + (sitingCase.hasLinks() ? "." : " along straight lines; roads are longer."));
        }
        if (sitingCase.settings().delay() > 0) {
            notes.add("Each trip includes "
                    + Figures.duration(sitingCase.settings().delay()) + " to set out.");
        }
        today.flatMap(Today::caveat).ifPresent(notes::add);
        return String.join(" ", notes);
    }

    /** Whether the times were not given, but follow from distances. */
    private boolean assumesSpeed() {
        ModelSettings settings = sitingCase.settings();
        return proposal.plan.deliveries(0).stream()
                .flatMap(sent -> sitingCase.delivery(0, sent.center(), sent.site()).stream())
                .filter(trip -> trip.distance() > 0)
                .findFirst()
                .filter(trip -> {
                    double assumed = settings.timeFactor()
                            * trip.distance()
                            / settings.speed().likely();
                    return Math.abs(trip.hours().likely() - settings.delay() - assumed) <= ROUNDING * assumed;
                })
                .isPresent();
    }
}
