package org.cqmohho.internal.siting.model;

/** Which links of an open set may be used. Each instance serves one thread, and allocates only when constructed. */
public interface LinkRule {
    /** Permits every link. */
    LinkRule ANY = new LinkRule() {
        @Override
        public long find(OpenSet open) {
            return 0;
        }

        @Override
        public boolean permits(int supply, int demand, int slot) {
            return true;
        }
    };

    /** Turns to a set, and returns the work of that. */
    long find(OpenSet open);

    /** Whether a supply of that set may serve a demand over a link that exists. */
    boolean permits(int supply, int demand, int slot);
}
