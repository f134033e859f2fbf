/**
 * From real map files to a terrain and a course, and from routes back to files.
 *
 * <p>Give a {@link io.github.orienteering4j.maps.Raster} or an {@link
 * io.github.orienteering4j.maps.OrienteeringMap} to a {@link
 * io.github.orienteering4j.maps.GeoTerrainBuilder}, and that to a {@link
 * io.github.orienteering4j.maps.GeoAnalysis}. It plans a {@link
 * io.github.orienteering4j.maps.GeoCourse} or a whole event, and finds reach, matrices, corridors
 * and tours. To plan with the core library yourself, build a {@link
 * io.github.orienteering4j.maps.GeoTerrain}.
 *
 * <h2>Contract</h2>
 *
 * <ul>
 *   <li><b>Units.</b> Lengths and heights are true meters, whatever the files use. Latitude and
 *       longitude are degrees of WGS 84.
 *   <li><b>No silent guess.</b> What had to be assumed or moved is listed by {@code warnings()}.
 *   <li><b>Failures.</b> A file that cannot be understood is a {@link
 *       io.github.orienteering4j.maps.MapFormatException} that names it. Inputs that do not fit
 *       together are an {@link java.lang.IllegalArgumentException}. The warnings that may explain
 *       it are suppressed exceptions of it or of its cause.
 *   <li><b>Files.</b> One call writes all its files or none, and never changes the {@code .prj} of
 *       another file. XML is read without a DTD or external entities, and nothing is fetched from a
 *       network.
 *   <li><b>Threads.</b> Everything but the builder is immutable and safe to share.
 * </ul>
 */
@NullMarked
package io.github.orienteering4j.maps;

import org.jspecify.annotations.NullMarked;
