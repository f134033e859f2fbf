/**
 * Problem files and their exact answer.
 *
 * <p>A file holds these numbers, as in the IEEEXtreme 11.0 task "Orienteering":
 *
 * <ol>
 *   <li>the number of rows, and of columns;
 *   <li>the number of controls;
 *   <li>the start, and then each control, as row and column from 0;
 *   <li>the runnability matrix, row by row;
 *   <li>the elevation matrix, in meters.
 * </ol>
 *
 * <p>{@link io.github.orienteering4j.problem.Problem#read(java.nio.file.Path)} takes the file as
 * people save it: UTF-8, UTF-16 or UTF-32, gzipped or not, with any line ends; values separated by
 * white space, commas or semicolons, quoted or not; decimal points or decimal commas; exponents;
 * title lines at the top; and comments from {@code #} to the end of a line. What could be read in
 * two ways is refused with the cause.
 *
 * <h2>Limits</h2>
 *
 * <ul>
 *   <li>500,000,000 tiles, and 10,000,000 on a side
 *   <li>100,000 controls
 *   <li>200 digits in a number, and a magnitude of zero or from 1e-300 to 1e300
 *   <li>elevations from -50,000 to 50,000 m
 * </ul>
 */
@NullMarked
package io.github.orienteering4j.problem;

import org.jspecify.annotations.NullMarked;
