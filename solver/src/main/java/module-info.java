/** Multi-objective optimisation, and the choice of emergency centers, with CQ-MOHHO. */
@SuppressWarnings({"requires-automatic", "module"})
module org.cqmohho {
    requires it.unimi.dsi.fastutil.core;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports org.cqmohho;
    exports org.cqmohho.fuzzy;
    exports org.cqmohho.siting;
    exports org.cqmohho.indicators;
    exports org.cqmohho.tune;
}
