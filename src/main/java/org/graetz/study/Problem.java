package org.graetz.study;

import java.util.Optional;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;

/**
 * A case, with the mesh that its {@code mesh.file} names already read and put into the channel's
 * coordinates.
 */
public record Problem(Case definition, Optional<Mesh> importedMesh) {
  public static Problem of(Case definition) {
    return new Problem(definition, Optional.empty());
  }
}
