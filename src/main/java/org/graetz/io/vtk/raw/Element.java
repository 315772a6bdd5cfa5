package org.graetz.io.vtk.raw;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file.
 *
 * @param texts the stretches of text that stand directly in it and are not blank
 */
public record Element(
    String name, Map<String, String> attributes, List<Element> children, List<Cursor> texts) {
  /** Empty if it is missing. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public List<Element> all(String tag) {
    return children.stream().filter(child -> child.name.equals(tag)).toList();
  }

  /** The arrays of numbers in a section such as PointData. */
  public List<Element> arrays(String section) {
    return all(section).stream()
        .flatMap(found -> found.children.stream())
        .filter(array -> array.name.equals("DataArray") || array.name.equals("Array"))
        .filter(array -> !array.attribute("type").equals("String"))
        .toList();
  }

  public Optional<Element> array(String section, String arrayName) {
    return arrays(section).stream()
        .filter(array -> array.attribute("Name").equals(arrayName))
        .findFirst();
  }
}
