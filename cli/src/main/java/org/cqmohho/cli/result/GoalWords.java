package org.cqmohho.cli.result;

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
            default ->
                new GoalWords(
                        goal.id(),
                        "",
                        "Least " + goal.id(),
                        "the least " + goal.id(),
                        goal.id() + " adds up the case's column of that name.");
        };
    }

    /** Returns a figure with its unit. */
    public String show(double value) {
        return unit.equals("h") ? Figures.duration(value) : (Figures.brief(value) + " " + unit).strip();
    }
}
