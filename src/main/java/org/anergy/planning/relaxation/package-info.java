/**
 * The McCormick MILP on typical days that are chained through the year, and the same MILP at given flows. See
 * A. Acquilino, "Analysis and
 * optimization for decarbonizing a multi-energy system with geothermal storage".
 *
 * <p>In the formulas, {@code m} is a flow, {@code M} its limit and {@code c} the specific heat. A temperature
 * {@code θ} counts from the fluid's lowest, so it runs from 0 to the fluid's span {@code Δ}, and {@code H = c m θ} is
 * an enthalpy flow in kW. Limits on the fluid's temperature are written in {@code H}: they then hold for an idle edge,
 * so that rounding a direction or a unit cannot make the model infeasible.
 */
@NullMarked
package org.anergy.planning.relaxation;

import org.jspecify.annotations.NullMarked;
