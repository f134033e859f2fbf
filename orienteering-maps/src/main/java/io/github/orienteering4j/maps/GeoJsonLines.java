package io.github.orienteering4j.maps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Writes GeoJSON as RFC 7946 has it: WGS 84, longitude first, and no crs member. */
final class GeoJsonLines {
  private GeoJsonLines() {}

  static void write(GeoTerrain terrain, List<Run> runs, OutputStream out) throws IOException {
    Function<Xy, LatLon> toLatLon = terrain.toLatLon();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      for (Run run : runs) {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        properties(json, run);
        geometry(
            json,
            cutAtAntimeridian(run.leg().tiles().stream().map(Xy::center).map(toLatLon).toList()));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void properties(JsonGenerator json, Run run) throws IOException {
    json.writeObjectFieldStart("properties");
    json.writeNumberField("leg", run.number());
    json.writeNumberField("choice", run.choice());
    json.writeStringField("from", run.from());
    json.writeStringField("to", run.to());
    json.writeNumberField("cost", run.leg().cost());
    json.writeNumberField("length", run.leg().lengthMeters());
    json.writeNumberField("climb", run.leg().climbMeters());
    json.writeEndObject();
  }

  private static void geometry(JsonGenerator json, List<List<LatLon>> parts) throws IOException {
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", parts.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (parts.size() == 1) {
      line(json, parts.get(0));
    } else {
      json.writeStartArray();
      for (List<LatLon> part : parts) {
        line(json, part);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void line(JsonGenerator json, List<LatLon> points) throws IOException {
    json.writeStartArray();
    // A line needs two positions, even on a leg that goes nowhere.
    for (LatLon point : points.size() == 1 ? Collections.nCopies(2, points.get(0)) : points) {
      json.writeStartArray();
      json.writeNumber(Run.degrees(point.longitude()));
      json.writeNumber(Run.degrees(point.latitude()));
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static List<List<LatLon>> cutAtAntimeridian(List<LatLon> points) {
    List<List<LatLon>> parts = new ArrayList<>();
    List<LatLon> part = new ArrayList<>();
    LatLon last = points.get(0);
    for (LatLon point : points) {
      if (Math.abs(point.longitude() - last.longitude()) > 180) {
        double edge = Math.copySign(180, last.longitude());
        double share =
            (edge - last.longitude()) / (point.longitude() + 2 * edge - last.longitude());
        double latitude = last.latitude() + share * (point.latitude() - last.latitude());
        part.add(new LatLon(latitude, edge));
        parts.add(part);
        part = new ArrayList<>(List.of(new LatLon(latitude, -edge)));
      }
      part.add(point);
      last = point;
    }
    parts.add(part);
    return parts;
  }
}
