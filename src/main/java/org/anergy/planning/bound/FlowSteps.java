package org.anergy.planning.bound;

import java.util.function.DoubleUnaryOperator;
import org.anergy.network.Edge;
import org.anergy.network.Network;

/**
 * An edge's flow in steps, each with the least pumping and the least lag of any flow in it. The <em>lag</em> is how far
 * the mean of the fluid's inlet and outlet stays behind the wall for each kW: {@code 1 / G - 1 / (2 C)}. It falls as
 * the flow rises, and the pumping rises.
 */
@SuppressWarnings("ArrayRecordComponent") // handed on, never compared
record FlowSteps(double[] pumpKw, double[] lagKPerKw) {
    /** With these, the slowest step ends near a twentieth of the full flow, where pumping is next to nothing. */
    private static final int STEPS = 18;

    private static final double STEP_SHARE = 0.84;

    /** The slowest step comes first. The conductance is a function of the capacity rate. */
    static FlowSteps of(Network network, Edge edge, DoubleUnaryOperator conductanceKwPerK) {
        int count = network.pumpPowerKw(edge, edge.link().maxFlowKgPerS()) > 0 ? STEPS : 1;
        FlowSteps steps = new FlowSteps(new double[count], new double[count]);
        double flowKgPerS = edge.link().maxFlowKgPerS();
        for (int step = count - 1; step >= 0; step--) {
            double rateKwPerK = flowKgPerS * network.fluid().specificHeatKjPerKgK();
            steps.lagKPerKw[step] = 1 / conductanceKwPerK.applyAsDouble(rateKwPerK) - 0.5 / rateKwPerK;
            flowKgPerS *= STEP_SHARE;
            steps.pumpKw[step] = step == 0 ? 0 : network.pumpPowerKw(edge, flowKgPerS);
        }
        return steps;
    }

    /** A surface that any flow may pass for nothing. */
    static FlowSteps unpumped(double kwPerK) {
        return new FlowSteps(new double[] {0}, new double[] {1 / kwPerK});
    }
}
