/**
 * A proven lower bound on the objective of every plan, by Lagrangian relaxation of the real hours. A linear program
 * only suggests the multipliers; any multipliers give a valid bound. docs/method/bound.md explains the idea.
 *
 * <p><b>What every plan keeps.</b> Islands are bounded one by one and summed. The fluid stores no heat, so in each hour
 * the units draw what the fields, the sources and the soil give. Below, {@code G} and {@code C} are an edge's
 * conductance and capacity rate at its full flow, which is no more than can return to it through the other edges.
 * {@code Tb} is a wall, and {@code Q} is positive where it warms the fluid.
 *
 * <ul>
 *   <li>A field's load is 0, or {@code -G (maxC - Tb) <= Q <= G (Tb - minC)}, since its inlet is within the fluid's
 *       range and {@code G} rises with the flow. It is also at most what can be drawn, less what the others can give.
 *   <li>A source's heat keeps its limits, and {@code G} times the distance from its medium to the coldest or warmest
 *       fluid. All pipes in one soil count as one source without limits.
 *   <li>The wall of an island's only field lies between those under the largest and the smallest loads, since
 *       extraction never warms it; a g-function that falls widens the range by as much. It is no colder than under all
 *       heating demand so far, plus each store's losses and one filling.
 *   <li>A field's outlet is within {@code Q (1 / G - 1 / C)} of its wall. At slow flows the limit is {@code 1 - G / C}
 *       of the farthest inlet's distance from the wall. Under {@code meanTemperature} the outlet may pass the wall,
 *       but by no more than the inlet lies on its other side.
 *   <li>Fluid that gives off heat is no warmer than the walls, the soil, the media that may heat and the outlets of the
 *       cooling units that can run; under {@code meanTemperature}, than the fluid's maximum. Fluid that takes up heat
 *       is no colder than the walls, the soil and the media that may cool; while a heat pump can draw, than the
 *       fluid's minimum.
 *   <li>A unit's inlet lies between the fields' outlets, if fluid reaches its cluster only from fields and through
 *       pipes that exchange no heat. A cooling unit has this limit only if no heat pump can run before it.
 *   <li>{@code Σ Q Tm >= 0}, with {@code Tm} the mean of inlet and outlet. A field's or a source's {@code Tm} lags its
 *       wall or medium by {@code Q (1 / G - 1 / 2C)}. A rated heat pump's source temperature is at most {@code Tm} plus
 *       half its rated spread. Every other unit's {@code Tm} keeps its own limits.
 * </ul>
 *
 * <p>Each technology's {@code Envelope} turns these ranges into what its unit can do. A linear heat pump is a polygon
 * in power and inlet, and an exchanger an interval of duties. A network chiller is a polygon between the COP of its
 * warmest outlet and that of its coldest inlet at full flow. A reversible heat pump may heat and cool at once. A rated
 * one may take any source temperature in its range, and has its largest capacity in that range.
 *
 * <p><b>The multipliers</b> are {@code π} for each hour's heat balance, {@code d >= 0} for {@code Σ Q Tm}, {@code σ}
 * for a store's balance and {@code δ >= 0} for a cap on dissipation. The ground's limits are linear in the loads,
 * history included, so their multipliers add up to a constant and a price {@code λ} on each load. With {@code S} a
 * store's size, at one end of its range, and {@code A} its ambient loss for each kWh of size:
 *
 * <pre>
 * bound = Σ(t) [ Σ(services)        min (energy cost + (π + d Tm) draw + δ dissipated - σ stored)
 *              + Σ(fields, sources) min (energy cost + (λ - π - d Tm) Q) ]
 *       + Σ(stores) min S Σ(t) [ σ(t) A(t) + min(0, σ(t) - (1 - lossPerHour) σ(t + 1)) ]
 *       - Σ δ cap + the ground's constants + the pumps
 * </pre>
 *
 * <p>Unmet demand is backup at the baseline's cost. Where a cluster has no boiler and a standby unit that covers its
 * peak, what the heat pump leaves costs that unit's electricity; otherwise the lower of the two prices. Each term is
 * lowered by a billionth of its size against rounding. The sum is taken with no price on the ground, then with those
 * prices, and then with {@code d} too, and the highest is the answer.
 *
 * <p>Finer periods for the multipliers gain next to nothing. To close more of the gap, a proof would have to branch on
 * whether each wall is above or below an exchanger's limit, since an hour that shares itself between a cold wall and a
 * warm one escapes that limit.
 */
@NullMarked
package org.anergy.planning.bound;

import org.jspecify.annotations.NullMarked;
