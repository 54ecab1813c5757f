package org.cqmohho.cases.internal.table;

/** What parts a number's whole from its fraction. The other of the two marks may then group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    final char symbol;
    final char grouping;

    DecimalMark(char symbol, char grouping) {
        this.symbol = symbol;
        this.grouping = grouping;
    }
}
