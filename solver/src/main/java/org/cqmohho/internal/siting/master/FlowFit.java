package org.cqmohho.internal.siting.master;

/** How a scenario's flow problem stands to the rule of delivery. It never undercuts it, so its cuts always hold. */
public enum FlowFit {
    /** The flow's deliveries are a set's best. */
    EXACT,
    /** The rule asks for more, such as whole deliveries, and an assigner has to make the plan. */
    RELAXED,
    /** The same, and sites must go to an open center that is near, so one more center can do harm. */
    FORCED
}
