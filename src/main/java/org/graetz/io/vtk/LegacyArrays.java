package org.graetz.io.vtk;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graetz.io.vtk.raw.Cursor;
import org.graetz.io.vtk.raw.NumberType;
import org.graetz.io.vtk.raw.Source;

/** Reads the headings and the arrays of a legacy file. */
record LegacyArrays(Source source, Cursor cursor, boolean binary) {
  /** The words of a line, of which a missing one is empty. */
  record Heading(List<String> words) {
    String word(int index) {
      return index < words.size() ? words.get(index) : "";
    }

    String keyword() {
      return word(0).toUpperCase(Locale.ROOT);
    }
  }

  Heading heading() {
    cursor.hasWord();
    return new Heading(List.of(cursor.line().split("\\s+")));
  }

  int count(Heading heading, int index) {
    return source.count(heading.word(index), "a count behind " + Source.quoted(heading.word(0)));
  }

  /** Looks ahead without passing white space, with which binary data may start. */
  boolean comes(String keyword) {
    return cursor.copy().word().equalsIgnoreCase(keyword);
  }

  /** Empty for an array of strings, which is passed over. */
  Optional<VtkArray> field(String name, String type, int components, int tuples) {
    if (components == 0) {
      throw source.damaged(Source.quoted(name) + " has no components");
    }
    if (!type.toLowerCase(Locale.ROOT).endsWith("string")) {
      return Optional.of(numbers(unescaped(name), type, components, tuples));
    }
    for (long left = (long) components * tuples; left > 0; left--) {
      skipString(Source.quoted(name));
    }
    skipMetadata(components);
    return Optional.empty();
  }

  /** The arrays of a FIELD. */
  List<VtkArray> fields(Heading field) {
    List<VtkArray> arrays = new ArrayList<>();
    for (int left = count(field, 2); left > 0; left--) {
      if (!cursor.hasWord()) {
        throw source.damaged("it ends before the last array of a FIELD");
      }
      Heading array = heading();
      if (!array.keyword().equals("NULL_ARRAY")) {
        field(array.word(0), array.word(3), count(array, 1), count(array, 2))
            .ifPresent(arrays::add);
      }
    }
    return arrays;
  }

  VtkArray numbers(String name, String typeName, int components, int tuples) {
    NumberType type = NumberType.named(typeName, source);
    long count = (long) components * tuples;
    double[] values = binary ? decoded(name, type, count) : cursor.numbers(name, count);
    if (!binary && tuples > 0 && cursor.remaining() == 0) {
      throw source.refusal(
          "has no line end behind its last number, which may thus be cut short. Copy the file"
              + " again, or add the line end if it is whole.");
    }
    skipMetadata(components);
    return new VtkArray(
        name, components, values, Storage.of(type, binary ? Storage.ALL_DIGITS : cursor.digits()));
  }

  private double[] decoded(String name, NumberType type, long count) {
    ByteBuffer bytes = cursor.take(type.bytesOf(Math.min(count, 1L << 40)), Source.quoted(name));
    double[] values = new double[source.reserve((double) count)];
    type.decode(bytes, values, 0);
    return values;
  }

  private void skipString(String name) {
    int first = Byte.toUnsignedInt((binary ? cursor : cursor.copy()).take(1, name).get());
    if (!binary) {
      cursor.line();
      return;
    }
    // The two highest bits tell whether the length takes eight, four, two or one byte.
    long length = first & 0x3F;
    for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
      length = (length << 8) + Byte.toUnsignedInt(cursor.take(1, name).get());
    }
    cursor.take(length, name);
  }

  private void skipMetadata(int components) {
    if (!comes("METADATA")) {
      return;
    }
    heading();
    for (String line = cursor.line(); !line.isEmpty(); line = cursor.line()) {
      // A component without a name has an empty line, which does not end the block.
      int names = line.equalsIgnoreCase("COMPONENT_NAMES") ? components : 0;
      for (; names > 0 && cursor.remaining() > 0; names--) {
        cursor.line();
      }
    }
  }

  private static String unescaped(String name) {
    String escaped = name.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }
}
