package org.cqmohho.cli.result;

import org.cqmohho.siting.SitingCase;

/**
 * The formats of docs/results.md, and what each holds. Writers, readers and summaries ask these traits, never which
 * format it is. So a new format is one more constant, with a trait for what it adds.
 */
public enum ResultFormat {
    /** The paper's question. */
    ONE(1, false, false, false),
    /** Any other. */
    TWO(2, true, true, false),
    /** Any question with scenarios or stock. */
    THREE(3, true, true, true);

    private final int number;
    private final boolean statesQuestion;
    private final boolean hasShares;
    private final boolean hasScenarios;

    ResultFormat(int number, boolean statesQuestion, boolean hasShares, boolean hasScenarios) {
        this.number = number;
        this.statesQuestion = statesQuestion;
        this.hasShares = hasShares;
        this.hasScenarios = hasScenarios;
    }

    /** Returns the oldest format that can hold this case's results. */
    public static ResultFormat of(SitingCase sitingCase) {
        if (!sitingCase.scenarios().isEmpty() || sitingCase.question().holdsStock()) {
            return THREE;
        }
        return sitingCase.question().isPaper() ? ONE : TWO;
    }

    public int number() {
        return number;
    }

    /** Whether results say what was asked, and how a plan serves the sites. If not, they have the paper's tables. */
    public boolean statesQuestion() {
        return statesQuestion;
    }

    /** Whether a delivery says what share of its site's demand it brings. */
    public boolean hasShares() {
        return hasShares;
    }

    /** Whether a plan is a layout, with deliveries for each scenario. A case that only holds stock has one. */
    public boolean hasScenarios() {
        return hasScenarios;
    }
}
