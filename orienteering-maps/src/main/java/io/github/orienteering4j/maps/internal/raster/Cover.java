package io.github.orienteering4j.maps.internal.raster;

/** What a tile looks like in a picture, in the colors of an orienteering map. */
public enum Cover {
  FASTER(0xFFD98A, "faster"),
  TYPICAL(0xFFFFFF, "typical speed"),
  SLOW(0xC9EBC0, "slow"),
  WALK(0x93D68A, "walk"),
  FIGHT(0x4DB553, "fight"),
  IMPASSABLE(0x4A5A6E, "impassable"),
  UNMAPPED(0xDDDAD4, "no data");

  private final int rgb;
  private final String label;

  Cover(int rgb, String label) {
    this.rgb = rgb;
    this.label = label;
  }

  /** The green for a share of normal speed, by the limits of the mapping standards. */
  public static Cover green(double speedShare) {
    return speedShare >= 0.6 ? SLOW : speedShare >= 0.2 ? WALK : FIGHT;
  }

  public int rgb() {
    return rgb;
  }

  public String label() {
    return label;
  }
}
