package org.anergy.planning.relaxation;

import java.util.Arrays;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.planning.days.TimeSteps;
import org.anergy.solver.Expression;

/**
 * One service of one cluster. Unmet demand counts as the baseline would serve it, and carries a penalty besides.
 *
 * <pre>
 * demand + dissipated = supply + backup + unmet        0 ≤ backup ≤ its size
 * Σ hours · dissipated ≤ the year's cap
 * </pre>
 */
final class DemandConstraints {
    /** In dearest kWh for each unmet kWh: far above any way of serving it, yet mild on the solver's tolerances. */
    private static final double UNMET_PENALTY = 100;

    private static final int NO_ROW = -1;

    private final Formulation f;
    private final String owner;
    private final String family;
    private final Backup backup;
    private final double[] perKwh;
    private final double[] demandKw;
    private final double[] outputPerInput;
    private final double capKwh;
    private final int capRow;

    DemandConstraints(Formulation f, Cluster cluster, Service service) {
        this.f = f;
        Demand demand = cluster.demand(service);
        backup = demand.backup();
        outputPerInput = meanOutputPerInput(f.steps, backup);
        perKwh = backup.burnsGas(service) ? f.gasPerKwh : f.electricityPerKwh;
        demandKw = f.steps.demand(demand.kw());
        capKwh = demand.dissipationCapKwh();
        owner = cluster.id();
        family = Names.of(service);
        f.names.begin(owner, family + "_dissipation_cap", Names.YEAR);
        capRow = capKwh == 0 ? NO_ROW : f.model.addAtMost(new Expression(), capKwh);
    }

    /** The harmonic mean over each step's hours, at which an even load takes the input that it takes hour by hour. */
    private static double[] meanOutputPerInput(TimeSteps steps, Backup backup) {
        double[] means = new double[steps.count()];
        if (backup.hourly() == null) {
            Arrays.fill(means, backup.ratedOutputPerInput());
        } else {
            double[] inputPerOutput = steps.means(hour -> 1 / backup.outputPerInput(hour));
            Arrays.setAll(means, step -> 1 / inputPerOutput[step]);
        }
        return means;
    }

    double demandKw(int step) {
        return demandKw[step];
    }

    /** The most that the step can take, dissipation included. */
    double mostKw(int step) {
        return demandKw[step] + capKwh / f.steps.hours(step);
    }

    /** Balances a step, and returns what it dissipates. */
    Expression balance(int step, Expression supplyKw) {
        int hours = f.steps.hours(step);
        double perKwhServed = perKwh[step] / outputPerInput[step];
        f.addDemand(hours * demandKw[step], perKwhServed);
        f.names.begin(owner, family, step);
        int served = f.upTo("backup_kw", outputPerInput[step] * backup.maxInputKw());
        int unmet = f.upTo("unmet_kw", demandKw[step]);
        f.model.addCost(UNMET_PENALTY * f.dearestPerKwh * hours, Expression.of(unmet));
        f.buy(step, perKwhServed, served);
        f.buy(step, perKwhServed, unmet);
        Expression dissipated = new Expression();
        if (capKwh > 0) {
            int variable = f.upTo("dissipated_kw", capKwh / hours);
            f.model.addTerm(capRow, hours, variable);
            dissipated.add(1, variable);
        }
        f.model.addEqual(Expression.of(served).add(1, unmet).add(1, supplyKw).add(-1, dissipated), demandKw[step]);
        return dissipated;
    }
}
