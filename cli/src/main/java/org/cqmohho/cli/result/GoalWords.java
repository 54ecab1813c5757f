package org.cqmohho.cli.result;

import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;

/**
 * How the summary and the report speak of a measure.
 *
 * @param title its name in the report
 * @param unit km, h, or empty where it is in the case's own
 * @param bestPlan the report's name for the plan that is best on it
 * @param least what that plan has
 * @param meaning a sentence that defines it
 */
public record GoalWords(String title, String unit, String bestPlan, String least, String meaning) {
    public static GoalWords of(Goal goal) {
        if (goal.isWorst()) {
            return of(goal.base()).atWorst();
        }
        // An older case may have a column of its own under a name that has since got a meaning.
        if (goal.isOwn() && !goal.id().equals(Goal.VEHICLES.id())) {
            return ofOwn(goal);
        }
        return switch (goal.id()) {
            case "urgency" ->
                new GoalWords(
                        "Urgency cost",
                        "",
                        "Fastest help",
                        "the lowest urgency cost",
                        "Urgency cost is waiting time, weighted by each site's demand and urgency.");
            case "economic" ->
                new GoalWords(
                        "Economic cost",
                        "",
                        "Cheapest",
                        "the lowest economic cost",
                        "Economic cost is the centers' fixed cost plus transport.");
            case "distance" ->
                new GoalWords(
                        "Distance",
                        "km",
                        "Shortest trips",
                        "the least distance",
                        "Distance is the sum over all sites.");
            case "travel" ->
                new GoalWords(
                        "Travel",
                        "",
                        "Least travel",
                        "the least travel",
                        "Travel is each quantity times its distance.");
            case "opening" ->
                new GoalWords(
                        "Opening cost",
                        "",
                        "Cheapest to open",
                        "the lowest opening cost",
                        "Opening cost is the open centers' fixed cost.");
            case "centers" -> new GoalWords("Centers open", "", "Fewest centers", "the fewest centers", "");
            case "uncovered" ->
                new GoalWords(
                        "Uncovered demand",
                        "",
                        "Widest cover",
                        "the least demand out of reach",
                        "Uncovered demand is served from too far away, or not at all.");
            case "unmet" ->
                new GoalWords(
                        "Unmet need",
                        "",
                        "Most need met",
                        "the least unmet need",
                        "Unmet need is the demand that is not sent, weighted by urgency.");
            case "farthest" ->
                new GoalWords(
                        "Farthest trip", "km", "Best on farthest", "the shortest trip for the worst-off place", "");
            case "slowest" ->
                new GoalWords(
                        "Slowest trip",
                        "h",
                        "Best on slowest",
                        "the shortest wait for the worst-off place",
                        "The slowest trip takes each time as the weighted mean of its low, likely and high values.");
            case "stock" ->
                new GoalWords(
                        "Stock", "", "Least stock", "the least stock", "Stock is what all centers hold beforehand.");
            case "vehicles" -> new GoalWords("Vehicles", "", "Fewest vehicles", "the fewest vehicles", "");
            case "unbacked" ->
                new GoalWords(
                        "Demand without backup",
                        "",
                        "Best backup",
                        "the least demand without a second center in reach",
                        "Demand without backup has fewer than two open centers in reach.");
            case "missed" ->
                new GoalWords(
                        "Missed demand",
                        "",
                        "Fewest calls missed",
                        "the least demand that finds no free vehicle",
                        "Missed demand is what can be expected to find no vehicle in reach, or all of them busy.");
            case "moved" ->
                new GoalWords(
                        "Moved demand",
                        "",
                        "Least change",
                        "the least demand moved from its center",
                        "Moved demand is no longer served by the center that serves it today.");
            default -> ofOwn(goal);
        };
    }

    private static GoalWords ofOwn(Goal goal) {
        String id = goal.id();
        return new GoalWords(id, "", "Least " + id, "the least " + id, id + " adds up the case's column of that name.");
    }

    /** Returns whether a measure counts what is opened and held, rather than how the sites are served. */
    public static boolean isOfLayout(Goal goal) {
        return !goal.base().isOwn()
                && List.of(Goal.CENTERS, Goal.OPENING, Goal.STOCK, Goal.VEHICLES)
                        .contains(goal.base());
    }

    private GoalWords atWorst() {
        String worstCase = " in the worst scenario";
        return new GoalWords(
                title + " at worst",
                unit,
                bestPlan + " at worst",
                least + worstCase,
                (meaning + " At worst means" + worstCase + " for it, however unlikely.").strip());
    }

    /** Returns a mean of many times, with digits enough to tell two plans apart: "6.356 hours" or "7.42 min". */
    public static String meanTime(double hours) {
        return hours >= 1
                ? Figures.brief(hours) + (Figures.brief(hours).equals("1") ? " hour" : " hours")
                : Figures.brief(Math.rint(hours * 6000) / 100) + " min";
    }

    /** Returns a figure with its unit. */
    public String show(double value) {
        return unit.equals("h") ? Figures.duration(value) : (Figures.brief(value) + " " + unit).strip();
    }
}
