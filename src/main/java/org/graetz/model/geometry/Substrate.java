package org.graetz.model.geometry;

/**
 * The solid round one channel of a heat sink. The cell's sides are planes of symmetry, its top is
 * insulated, and the wall's condition acts on its underside. Lengths are in half hydraulic
 * diameters, and conductivities over the fluid's.
 *
 * @param base the thickness under the channel
 * @param fin the whole solid between two channels, at their widest
 * @param cover the thickness of the lid; zero for none
 */
public record Substrate(
    double conductivity, double base, double fin, double cover, double coverConductivity) {
  /** The width of the cell round a channel. */
  public double pitch(Outline channel) {
    return channel.width() + fin;
  }

  /** Σ K·area. */
  double axialConductance(Outline channel) {
    return conductivity * (pitch(channel) * (base + channel.height()) - channel.area())
        + coverConductivity * pitch(channel) * cover;
  }
}
