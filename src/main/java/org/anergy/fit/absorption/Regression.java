package org.anergy.fit.absorption;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The parameters with which a model errs least in squares, and how well the measurements fix them. */
final class Regression {
    /** Measurements beyond the parameters, without which an error says nothing. */
    static final int SPARE_POINTS = 2;

    /** Far more than a model that suits its data needs. */
    private static final int MOST_STEPS = 200;

    /** For derivatives, as a share of the parameter, or of 1 if that is smaller. */
    private static final double NUDGE = 1e-6;

    /** Beyond this ratio of singular values, two parameters have the same effect but for rounding. */
    private static final double MOST_CONDITION = 1e6;

    /** An error below this share of the measurements is their rounding, which no further term should chase. */
    private static final double LEAST_ERROR_SHARE = 1e-5;

    private final double[] parameters;
    private final double[] standardErrors;
    private final double rmsError;
    private final int points;

    private Regression(double[] parameters, double[] standardErrors, double rmsError, int points) {
        this.parameters = parameters;
        this.standardErrors = standardErrors;
        this.rmsError = rmsError;
        this.points = points;
    }

    /**
     * Empty if the measurements do not fix the parameters.
     *
     * @param model from the parameters to a prediction of each measurement
     */
    static Optional<Regression> of(UnaryOperator<double[]> model, double[] measured, double... guess) {
        if (measured.length < guess.length + SPARE_POINTS) {
            return Optional.empty();
        }
        Optimum optimum;
        try {
            optimum = new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .model(model::apply, parameters -> derivatives(model, parameters))
                            .target(measured)
                            .start(guess)
                            .maxIterations(MOST_STEPS)
                            .maxEvaluations(MOST_STEPS)
                            .build());
        } catch (MathIllegalStateException e) {
            return Optional.empty();
        }
        double rmsError = Math.max(optimum.getRMS(), LEAST_ERROR_SHARE * Math.abs(StatUtils.mean(measured)));
        double noise = rmsError * Math.sqrt((double) measured.length / (measured.length - guess.length));
        return unitErrors(optimum.getJacobian())
                .map(errors -> new Regression(
                        optimum.getPoint().toArray(), MathArrays.scale(noise, errors), rmsError, measured.length));
    }

    double[] parameters() {
        return parameters.clone();
    }

    /** As if the measurements' errors were independent. */
    FittedValue estimate(int index) {
        return new FittedValue(parameters[index], standardErrors[index]);
    }

    /** Schwarz's criterion. Of two models the one with less is better: a term must explain more than chance would. */
    double criterion() {
        return 2 * points * Math.log(rmsError) + parameters.length * Math.log(points);
    }

    /** The standard errors for a noise of 1. The columns are scaled alike first, so that units do not count. */
    private static Optional<double[]> unitErrors(RealMatrix jacobian) {
        RealMatrix scaled = jacobian.copy();
        double[] sizes = new double[jacobian.getColumnDimension()];
        for (int column = 0; column < sizes.length; column++) {
            RealVector effects = jacobian.getColumnVector(column);
            sizes[column] = effects.getNorm();
            if (!(sizes[column] > 0 && Double.isFinite(sizes[column]))) {
                return Optional.empty();
            }
            scaled.setColumnVector(column, effects.mapDivide(sizes[column]));
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(scaled);
        if (!(decomposition.getConditionNumber() < MOST_CONDITION)) {
            return Optional.empty();
        }
        RealMatrix covariance = decomposition.getCovariance(0);
        double[] errors = new double[sizes.length];
        Arrays.setAll(errors, column -> Math.sqrt(covariance.getEntry(column, column)) / sizes[column]);
        return Optional.of(errors);
    }

    private static double[][] derivatives(UnaryOperator<double[]> model, double[] parameters) {
        double[] here = model.apply(parameters);
        double[][] byParameter = new double[parameters.length][];
        for (int index = 0; index < parameters.length; index++) {
            double[] nudged = parameters.clone();
            double step = NUDGE * Math.max(1, Math.abs(parameters[index]));
            nudged[index] += step;
            byParameter[index] = MathArrays.scale(1 / step, MathArrays.ebeSubtract(model.apply(nudged), here));
        }
        return MatrixUtils.createRealMatrix(byParameter).transpose().getData();
    }
}
