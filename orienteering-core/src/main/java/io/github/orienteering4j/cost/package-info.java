/**
 * What a step costs.
 *
 * <p>A {@link io.github.orienteering4j.cost.CostModel} prices one {@link
 * io.github.orienteering4j.cost.Step}, and a route costs the sum of its steps. The default is
 * Tobler's hiking function: a step of length <i>L</i> meters, slope <i>m</i> and mean runnability
 * <i>r</i> takes
 *
 * <pre>    r * L / 10 * exp(3.5 * |m + 0.05|)</pre>
 *
 * <p>That is in seconds if runnability is in seconds per 10 m. Uphill and downhill differ, and a
 * gentle descent of 5% is fastest.
 */
@NullMarked
package io.github.orienteering4j.cost;

import org.jspecify.annotations.NullMarked;
