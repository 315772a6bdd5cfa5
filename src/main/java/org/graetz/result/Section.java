package org.graetz.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.graetz.model.Case;

/**
 * The state of one cross-section, or the error bounds of that state. NaN marks what does not exist
 * there. {@link #wall}, {@link #flux}, {@link #excess} and {@link #nu} are those of the main wall.
 *
 * @param walls in the order of the case's walls
 * @param entropyThermal the fluid's mean of k|∇θ|²
 */
public record Section(double bulk, List<WallState> walls, double entropyThermal) {

  /** With one wall. */
  public Section(
      double bulk, double wall, double flux, double excess, double nu, double entropyThermal) {
    this(bulk, List.of(new WallState(wall, flux, excess, nu)), entropyThermal);
  }

  /** With one wall, whose Nu follows from its flux and its excess. */
  public static Section of(
      double hydraulicDiameter,
      double bulk,
      double wall,
      double flux,
      double excess,
      double entropyThermal) {
    return new Section(
        bulk, List.of(WallState.of(hydraulicDiameter, wall, flux, excess)), entropyThermal);
  }

  /** With this value in every entry. */
  public static Section filled(Case problem, double value) {
    return new Section(
        value,
        Collections.nCopies(
            problem.walls().size(), new WallState(value, value, value, value, value)),
        value);
  }

  public double wall() {
    return walls.get(0).temperature();
  }

  public double flux() {
    return walls.get(0).flux();
  }

  public double excess() {
    return walls.get(0).excess();
  }

  public double nu() {
    return walls.get(0).nu();
  }

  public Section withBulk(double value) {
    return new Section(value, walls, entropyThermal);
  }

  public Section withEntropy(double value) {
    return new Section(bulk, walls, value);
  }

  /** With the state of the wall at this index changed. */
  public Section withWall(int index, UnaryOperator<WallState> change) {
    List<WallState> changed = new ArrayList<>(walls);
    changed.set(index, change.apply(walls.get(index)));
    return new Section(bulk, changed, entropyThermal);
  }

  /** Applies the operator to each pair of like entries. */
  public Section combine(Section other, DoubleBinaryOperator operator) {
    List<WallState> combined = new ArrayList<>();
    for (int index = 0; index < walls.size(); index++) {
      combined.add(walls.get(index).combine(other.walls.get(index), operator));
    }
    return new Section(
        operator.applyAsDouble(bulk, other.bulk),
        combined,
        operator.applyAsDouble(entropyThermal, other.entropyThermal));
  }
}
