package org.cqmohho.cli.report.brief;

import static org.cqmohho.cli.report.Difference.time;
import static org.cqmohho.cli.report.brief.Proposal.capitalised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.roads.routing.CriticalSection;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.OpenCenter;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.result.ScenarioOutcome;
import org.cqmohho.cli.result.Service;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** What may go wrong with a proposal: the gravest risk of each kind, ranked by how many it would harm. */
final class Risks {
    private static final int CHIEF = 3;

    /** One who is served late counts as this part of one who is not served. */
    private static final double LATE = 0.2;

    /** A center's lack of room is judged by what would not fit if its need grew by this part. */
    private static final double GROWTH = 0.1;

    private static final double ROUNDING = 1e-9;

    record Risk(String title, String text, Optional<Coordinates> at, double harm) {}

    private final Proposal proposal;
    private final SitingCase sitingCase;
    private final Plan plan;
    private final Assessment assessment;
    private final Demand demand;
    private final double unsent;
    private final String onAverage;
    private final List<Risk> risks = new ArrayList<>();

    // Found in one pass over the deliveries.
    private final double[] lacking;
    private final double[] unitHours;
    private Optional<Plan.Share> slowest = Optional.empty();
    private int scenarioOfSlowest;

    private Risks(Proposal proposal) {
        this.proposal = proposal;
        sitingCase = proposal.sitingCase;
        plan = proposal.plan;
        assessment = proposal.appraisal.assessment();
        demand = new Demand(sitingCase);
        onAverage = proposal.hasScenarios() ? " in the average disaster" : "";
        lacking = new double[sitingCase.sites().size()];
        unitHours = new double[sitingCase.centers().size()];
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
                survey(scenario, supply);
            }
        }
        unsent = Arrays.stream(lacking).sum();
    }

    /** Returns up to three, the gravest first. */
    static List<Risk> chief(Proposal proposal, List<CriticalSection> roads) {
        Risks found = new Risks(proposal);
        found.addWorstScenario();
        found.addShortage();
        found.addBusyVehicles();
        found.addLongTrips();
        found.addFullCenter();
        roads.stream()
                .map(found::ofRoad)
                .max(Comparator.comparingDouble(Risk::harm))
                .ifPresent(found.risks::add);
        int centers = proposal.appraisal.lostCenters().busiestFirst().size();
        if (centers > 0) {
            found.risks.add(found.ofLosing(0));
        }
        found.risks.sort(Comparator.comparingDouble(risk -> -risk.harm()));
        // Where other risks are too few, the loss of the next centers fills the list.
        for (int rank = 1; rank < centers && found.risks.size() < CHIEF; rank++) {
            found.risks.add(found.ofLosing(rank));
        }
        return found.risks.stream().limit(CHIEF).toList();
    }

    private void survey(int scenario, Supply supply) {
        double need = demand.of(scenario, supply.site());
        lacking[supply.site()] += sitingCase.probability(scenario) * supply.missing() * need;
        for (Plan.Share sent : supply.deliveries()) {
            double hours = hours(scenario, sent);
            unitHours[sent.center()] += sitingCase.probability(scenario) * sent.share() * need * hours;
            if (slowest.isEmpty() && hours == proposal.service.slowest()) {
                slowest = Optional.of(sent);
                scenarioOfSlowest = scenario;
            }
        }
    }

    private double hours(int scenario, Plan.Share sent) {
        return sitingCase
                .delivery(scenario, sent.center(), sent.site())
                .orElseThrow()
                .value(Goal.SLOWEST);
    }

    private void addWorstScenario() {
        if (!proposal.hasScenarios()) {
            return;
        }
        ScenarioOutcome worst =
                ScenarioOutcome.worstFirst(proposal.appraisal.outcomes()).get(0);
        Service service = worst.service();
        String trips = service.sent() > 0
                ? " Trips take " + time(service.meanHours()) + " on average, and up to " + time(service.slowest()) + "."
                : "";
        String need = worst.unsent() > 0
                ? "Of a need of " + proposal.amount(service.demand()) + ", " + Proposal.number(worst.unsent())
                        + " would go unmet."
                : "Its need of " + proposal.amount(service.demand()) + " is met.";
        Optional<Integer> hardestHit = Arrays.stream(sitingCase.sitesIn(worst.scenario()))
                .boxed()
                .max(Comparator.comparingDouble(site -> demand.of(worst.scenario(), site)));
        risks.add(new Risk(
                "The " + (worst.unsent() > 0 ? "worst" : "slowest") + " disaster: " + worst.id(),
                "It has a chance of " + chance(worst.probability())
                        + hardestHit
                                .map(site -> ", and hits " + proposal.place(site) + " hardest")
                                .orElse("") + ". "
                        + need + trips,
                hardestHit.flatMap(site -> sitingCase.sites().get(site).coordinates()),
                worst.unsent() + LATE * service.sent()));
    }

    private static String chance(double probability) {
        return probability < 0.01 ? "1 in " + Figures.brief(Math.rint(1 / probability)) : Figures.percent(probability);
    }

    private void addShortage() {
        if (unsent > ROUNDING * demand.total()) {
            int neediest = 0;
            for (int site = 1; site < lacking.length; site++) {
                neediest = lacking[site] > lacking[neediest] ? site : neediest;
            }
            Site site = sitingCase.sites().get(neediest);
            risks.add(new Risk(
                    "Some need is not met",
                    "The plan falls short by " + proposal.amount(unsent) + onAverage + ", which is "
                            + Figures.percent(unsent / demand.total()) + " of the need. The largest gap is at "
                            + proposal.place(neediest) + ": " + Proposal.number(lacking[neediest]) + "."
                            + limitOfStock(),
                    site.coordinates(),
                    unsent));
        }
    }

    private String limitOfStock() {
        double most = plan.hasStock() ? demand.deliverable(assessment.value(Goal.STOCK)) : demand.total();
        return most < (1 - ROUNDING) * demand.total()
                ? " Wherever it lay, so much stock could meet at most " + Figures.percent(most / demand.total()) + "."
                : "";
    }

    private void addBusyVehicles() {
        double busy = sitingCase.question().busy().orElse(0);
        if (busy > 0 && proposal.reach.isPresent()) {
            double missed = assessment.value(Goal.MISSED);
            risks.add(new Risk(
                    "Vehicles are busy",
                    "With each busy " + Figures.percent(busy) + " of the time, " + proposal.amount(missed)
                            + " would at any one moment have no free vehicle within " + proposal.reach.get() + ".",
                    Optional.empty(),
                    missed));
        }
    }

    private void addLongTrips() {
        double beyond = proposal.reach.isPresent() ? assessment.value(Goal.UNCOVERED) - unsent : 0;
        slowest.ifPresent(sent -> {
            Site site = sitingCase.sites().get(sent.site());
            String trip = time(proposal.service.slowest()) + ", between " + proposal.labels.place(sent.center())
                    + " and " + proposal.place(sent.site())
                    + (proposal.hasScenarios() ? " in " + Names.idOfScenario(sitingCase, scenarioOfSlowest) : "");
            double quantity = sent.share() * demand.of(scenarioOfSlowest, sent.site());
            risks.add(
                    beyond > ROUNDING * demand.total()
                            ? new Risk(
                                    "Some places are far away",
                                    "For " + proposal.amount(beyond) + onAverage + " the trip is over "
                                            + proposal.reach.orElseThrow() + ". The longest takes " + trip + ".",
                                    site.coordinates(),
                                    beyond)
                            : new Risk(
                                    "The longest trip",
                                    "It takes " + trip + ", for " + proposal.amount(quantity) + ".",
                                    site.coordinates(),
                                    LATE * sitingCase.probability(scenarioOfSlowest) * quantity));
        });
    }

    private double loadOf(OpenCenter center) {
        return center.load().crisp(sitingCase.settings().gmirK());
    }

    private Risk ofLosing(int rank) {
        OpenCenter lost = proposal.appraisal.lostCenters().busiestFirst().get(rank);
        double load = loadOf(lost);
        boolean isAlone = plan.open().length == 1;
        String text = (isAlone ? "The only center" : rank == 0 ? "The busiest center" : "It")
                + (plan.hasStock() ? " sends " : " serves ") + proposal.amount(load) + onAverage + ".";
        double stranded = isAlone ? load : 0;
        Plan without = proposal.appraisal.lostCenters().without(rank).orElse(null);
        if (without != null) {
            Service after = Service.of(sitingCase, without);
            stranded = Math.min(load, Math.max(0, proposal.service.sent() - after.sent()));
            text += " " + takingOver(lost, stranded, after) + outOfReach(without, stranded);
        }
        return new Risk(
                "If " + proposal.labels.place(lost.index()) + " is lost",
                text,
                lost.center().coordinates(),
                stranded + LATE * (load - stranded));
    }

    private String outOfReach(Plan without, double stranded) {
        if (proposal.reach.isEmpty()) {
            return "";
        }
        double more = sitingCase.assess(without).value(Goal.UNCOVERED) - assessment.value(Goal.UNCOVERED) - stranded;
        return more < 1
                ? ""
                : " Another " + Proposal.number(more) + " would be over " + proposal.reach.get() + " away.";
    }

    private String takingOver(OpenCenter lost, double stranded, Service after) {
        double taken = loadOf(lost) - stranded;
        if (Proposal.number(stranded).equals("0")) {
            return "The others could take over" + trips(lost, taken, after);
        }
        return Proposal.number(taken).equals("0")
                ? "The others could take over none of that."
                : "Without it, " + proposal.amount(stranded)
                        + (plan.hasStock() ? " would be lacking" : " would go unserved")
                        + ". The others could take the rest" + trips(lost, taken, after);
    }

    /** With scenarios or stock all deliveries are planned afresh. Otherwise only the lost center's change. */
    private String trips(OpenCenter lost, double taken, Service after) {
        Service before = proposal.service;
        if (proposal.outcome.format().hasScenarios()) {
            return ", and the average trip would go from " + time(before.meanHours()) + " to " + time(after.meanHours())
                    + ".";
        }
        double ofLost = unitHours[lost.index()];
        return ", with trips of " + time(Math.max(0, after.unitHours() - before.unitHours() + ofLost) / taken)
                + " on average instead of " + time(ofLost / loadOf(lost)) + ".";
    }

    /** Scenarios say themselves what may happen, and stock takes the place of the capacities. */
    private void addFullCenter() {
        if (proposal.outcome.format().hasScenarios()) {
            return;
        }
        Depot fullest = Depot.allOf(sitingCase, plan).stream()
                .max(Comparator.comparingDouble(Depot::fullness))
                .orElse(null);
        if (fullest == null || fullest.center().capacity().isEmpty()) {
            return;
        }
        Fuzzy room = fullest.center().capacity().get();
        String name = proposal.labels.place(fullest.index());
        double fails = 1
                - proposal.appraisal
                        .safety()
                        .map(safety -> safety.reliability().share())
                        .orElse(1.0);
        double excess = fullest.load().high() - room.low();
        double spare = Math.max(0, room.likely() - fullest.load().likely());
        if (fails > 1 - Safety.ENOUGH && excess > 0) {
            risks.add(new Risk(
                    "A center may overflow",
                    "Need and capacity are estimates. Within their ranges, the chance that some center overflows is "
                            + Figures.percent(fails) + ". The fullest, " + name + ", could be "
                            + proposal.amount(excess) + " over.",
                    fullest.center().coordinates(),
                    excess));
        } else if (fullest.load().high() > 0) {
            risks.add(new Risk(
                    "If need grows",
                    "The fullest center, " + name + ", serves "
                            + proposal.amount(fullest.load().likely())
                            + " and has room for "
                            + (Proposal.number(spare).equals("0") ? "no" : Proposal.number(spare))
                            + " more.",
                    fullest.center().coordinates(),
                    Math.max(0, GROWTH * fullest.load().likely() - spare)));
        }
    }

    private Risk ofRoad(CriticalSection road) {
        List<String> harms = new ArrayList<>();
        if (!road.cutOff().isEmpty()) {
            List<String> places = road.cutOff().stream().map(proposal::place).toList();
            harms.add(Proposal.listed(places, CHIEF) + " would be cut off from "
                    + (places.size() == 1 ? "its" : "their") + " center: " + proposal.amount(road.cutOffDemand())
                    + onAverage + ".");
        }
        if (road.delayed() > 0) {
            harms.add("For " + proposal.amount(road.delayedDemand()) + onAverage + ", the trip would take up to "
                    + time(road.longestDelay()) + " longer.");
        }
        return new Risk(
                "If this road closes: " + road.name(),
                capitalised(String.join(" ", harms)),
                Optional.of(road.spot()),
                road.cutOffDemand() + LATE * road.delayedDemand());
    }
}
