package io.github.orienteering4j.maps.internal.contour;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Arrays;
import java.util.List;

/**
 * Bends a thin plate to pins. Unlike a membrane, a plate keeps its slope as it passes a contour, so
 * it has no terraces and rises above a hill's last ring. A little tension keeps it from swinging
 * far where there are no pins.
 *
 * <p>It is solved by conjugate gradients on ever finer grids, each of which starts from the last.
 */
final class ThinPlate {
  /** The plate smooths away wiggles that are shorter than about this. */
  private static final double SMOOTHING_MM = 0.3;

  /** Over longer distances than this, tension matters more than bending. */
  private static final double TENSION_MM = 15;

  private static final int COARSEST_NODES = 400;
  private static final int FINEST_STEPS = 12;
  private static final int MAX_STEPS = 200;

  private final HeightGrid grid;
  private final int columns;
  private final float bending;
  private final float tension;
  private final float[] curvature;

  /**
   * For each pin that pulls, the node before it, its shares of a cell from that, and its weight.
   */
  private final int[] pinNodes;

  private final float[] pinShares;
  private final float[] pinWeights;
  private int pulling;

  private ThinPlate(HeightGrid grid, int pins) {
    this.grid = grid;
    columns = grid.columns();
    double stiffness = Math.pow(Math.max(SMOOTHING_MM, 0.7 * grid.cellMm()), 3);
    bending = (float) (stiffness / (grid.cellMm() * grid.cellMm()));
    tension = (float) (stiffness / (TENSION_MM * TENSION_MM));
    curvature = new float[grid.values().length];
    pinNodes = new int[pins];
    pinShares = new float[2 * pins];
    pinWeights = new float[pins];
  }

  /** Takes pins that all lie in the box. */
  static HeightGrid through(List<Pins.Pin> pins, Box box, double cellMm) {
    return through(pins, box, cellMm, FINEST_STEPS);
  }

  private static HeightGrid through(List<Pins.Pin> pins, Box box, double cellMm, int steps) {
    HeightGrid grid = HeightGrid.covering(box, cellMm);
    float[] values = grid.values();
    if (values.length > COARSEST_NODES) {
      HeightGrid coarse = through(pins, box, 2 * cellMm, Math.min(MAX_STEPS, 2 * steps));
      TerrainMap.Layer guess = coarse.onGrid(grid.cornerMm(), cellMm, grid.columns());
      for (int node = 0; node < values.length; node++) {
        values[node] = (float) guess.at(node / grid.columns(), node % grid.columns());
      }
    }
    ThinPlate plate = new ThinPlate(grid, pins.size());
    // Which of the loose pins pull depends on the surface, so that is found twice.
    plate.relax(pins, steps);
    plate.relax(pins, steps);
    return grid;
  }

  private void relax(List<Pins.Pin> pins, int steps) {
    float[] values = grid.values();
    float[] residual = new float[values.length];
    float[] scale = new float[values.length];
    Arrays.fill(scale, 20 * bending + 4 * tension);
    addPlateForces(values, residual, -1);
    pulling = 0;
    pins.forEach(pin -> attach(pin, residual, scale));
    float[] direction = new float[values.length];
    float[] force = new float[values.length];
    double size = 1;
    for (int step = 0; step < steps; step++) {
      double nextSize = 0;
      for (int i = 0; i < values.length; i++) {
        force[i] = residual[i] / scale[i];
        nextSize += force[i] * residual[i];
      }
      float carry = (float) (nextSize / size);
      size = nextSize;
      for (int i = 0; i < values.length; i++) {
        direction[i] = force[i] + carry * direction[i];
        force[i] = 0;
      }
      addPlateForces(direction, force, 1);
      addPinForces(direction, force);
      float stride = (float) (size / dot(direction, force));
      if (!(stride > 0 && Float.isFinite(stride))) {
        return;
      }
      for (int i = 0; i < values.length; i++) {
        values[i] += stride * direction[i];
        residual[i] -= stride * force[i];
      }
    }
  }

  private void attach(Pins.Pin pin, float[] residual, float[] scale) {
    double x = (pin.x() - grid.cornerMm().x()) / grid.cellMm();
    double y = (pin.y() - grid.cornerMm().y()) / grid.cellMm();
    pinNodes[pulling] = ((int) y) * columns + (int) x;
    pinShares[2 * pulling] = (float) (x - (int) x);
    pinShares[2 * pulling + 1] = (float) (y - (int) y);
    pinWeights[pulling] = pin.weightMm();
    float height = atPin(pulling, grid.values());
    if (height <= pin.least() || height >= pin.most()) {
      float target = Math.max(pin.least(), Math.min(pin.most(), height));
      spread(pulling, pin.weightMm() * (target - height), residual);
      spread(pulling++, pin.weightMm(), scale);
    }
  }

  private void addPinForces(float[] values, float[] forces) {
    for (int pin = 0; pin < pulling; pin++) {
      spread(pin, pinWeights[pin] * atPin(pin, values), forces);
    }
  }

  private float atPin(int pin, float[] values) {
    int node = pinNodes[pin];
    float x = pinShares[2 * pin];
    float upper = values[node] + x * (values[node + 1] - values[node]);
    float lower =
        values[node + columns] + x * (values[node + columns + 1] - values[node + columns]);
    return upper + pinShares[2 * pin + 1] * (lower - upper);
  }

  private void spread(int pin, float amount, float[] sums) {
    int node = pinNodes[pin];
    float x = pinShares[2 * pin];
    float lower = amount * pinShares[2 * pin + 1];
    sums[node] += (amount - lower) * (1 - x);
    sums[node + 1] += (amount - lower) * x;
    sums[node + columns] += lower * (1 - x);
    sums[node + columns + 1] += lower * x;
  }

  /** The force of bending is the Laplacian of the Laplacian, and that of tension its negative. */
  private void addPlateForces(float[] values, float[] forces, int sign) {
    Arrays.fill(curvature, 0);
    addCurvature(values, curvature, 1);
    addCurvature(curvature, forces, sign * bending);
    for (int i = 0; i < forces.length; i++) {
      forces[i] += sign * tension * curvature[i];
    }
  }

  /** By how much each node is above its neighbors together. A node on the edge has fewer. */
  private void addCurvature(float[] values, float[] sums, float factor) {
    for (int first = 0; first < values.length; first += columns) {
      int up = first == 0 ? 0 : -columns;
      int down = first + columns == values.length ? 0 : columns;
      int last = first + columns - 1;
      for (int i = first + 1; i < last; i++) {
        float own = values[i];
        sums[i] +=
            factor
                * (((own - values[i - 1]) + (own - values[i + 1]))
                    + ((own - values[i + up]) + (own - values[i + down])));
      }
      sums[first] +=
          factor
              * (3 * values[first] - values[first + 1] - values[first + up] - values[first + down]);
      sums[last] +=
          factor * (3 * values[last] - values[last - 1] - values[last + up] - values[last + down]);
    }
  }

  private static double dot(float[] first, float[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
