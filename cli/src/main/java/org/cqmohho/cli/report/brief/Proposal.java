package org.cqmohho.cli.report.brief;

import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.Service;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** The picked plan, and the words in which all parts of its brief speak of it. */
public final class Proposal {
    private static final String PEOPLE = "people";
    private static final String UNITS = "units";

    final Outcome outcome;
    final Appraisal appraisal;
    final CenterLabels labels;
    final SitingCase sitingCase;
    final Plan plan;
    final Service service;
    final Optional<String> reach;

    /** What demand counts, in the plural. */
    final String unit;

    /** Without a unit, demand counts people, unless centers hold it in stock. */
    public Proposal(Outcome outcome, Appraisal appraisal, CenterLabels labels, Optional<String> unit) {
        this.outcome = outcome;
        this.appraisal = appraisal;
        this.labels = labels;
        sitingCase = outcome.sitingCase();
        plan = outcome.chosenPlan().plan();
        service = Service.of(sitingCase, plan);
        reach = new QuestionWords(outcome.question()).reach();
        this.unit = unit.orElse(outcome.question().holdsStock() ? UNITS : PEOPLE);
    }

    boolean hasScenarios() {
        return !sitingCase.scenarios().isEmpty();
    }

    /** Returns a quantity with its unit, such as "1,200 people". */
    String amount(double quantity) {
        String number = number(quantity);
        boolean isOne = number.equals("1");
        return number + " " + (isOne && unit.equals(PEOPLE) ? "person" : isOne && unit.equals(UNITS) ? "unit" : unit);
    }

    /** Returns a quantity to the nearest whole, unless it is small. */
    static String number(double quantity) {
        return Figures.brief(rounded(quantity));
    }

    static double rounded(double quantity) {
        return quantity >= 10 ? Math.rint(quantity) : Math.rint(quantity * 10) / 10;
    }

    /** Returns a site's name. A bare code would pass for a figure. */
    String place(int site) {
        String name = sitingCase.sites().get(site).name();
        return name.codePoints().anyMatch(Character::isLetter) ? name : "place " + name;
    }

    static String capitalised(String text) {
        return text.isEmpty()
                ? text
                : Character.toString(Character.toUpperCase(text.codePointAt(0)))
                        + text.substring(text.offsetByCodePoints(0, 1));
    }

    /** Returns "A, B and C", or the first few and how many follow. */
    static String listed(List<String> items, int most) {
        if (items.size() > most) {
            return String.join(", ", items.subList(0, most - 1)) + " and " + Figures.count(items.size() - most + 1)
                    + " more";
        }
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
