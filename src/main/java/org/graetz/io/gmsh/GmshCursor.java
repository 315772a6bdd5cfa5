package org.graetz.io.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;

/**
 * Reads the words and numbers of an MSH file, as text or binary, and knows where it is when one is
 * wrong.
 */
final class GmshCursor {
  private static final int LONGEST_WORD = 200;

  private final String source;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private int at;
  private int sizeBytes = 8;
  private boolean binaryFile;
  private boolean binaryNow;
  private String section = "MeshFormat";

  GmshCursor(String source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    at = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
  }

  BadInputException refusal(String problem) {
    long line =
        1 + IntStream.range(0, Math.min(at, bytes.length)).filter(i -> bytes[i] == '\n').count();
    String place = binaryFile ? "byte " + at : "line " + line;
    return new BadInputException(source + ", " + place + ", in $" + section + ": " + problem);
  }

  private BadInputException truncated() {
    return refusal("the file ends early. It is truncated: save it again from Gmsh.");
  }

  /** Reads the integer 1 that follows a binary header, and tells the byte order. */
  void declareBinary(int bytesOfSize) {
    binaryFile = true;
    sizeBytes = bytesOfSize;
    startData();
    int one = integer();
    if (one == Integer.reverseBytes(1)) {
      buffer.order(ByteOrder.BIG_ENDIAN);
    } else if (one != 1) {
      throw refusal(
          "the binary header is damaged. Save the file again, and copy it in binary mode.");
    }
  }

  boolean isBinary() {
    return binaryFile;
  }

  /** In a binary file, the numbers from the next line on are binary. */
  void startData() {
    if (binaryFile) {
      restOfLine();
      binaryNow = true;
    }
  }

  /** Goes to the next line that starts a section, and gives its name. */
  Optional<String> nextSection() {
    while (skipBlanks()) {
      if (bytes[at] == '$') {
        section = word().substring(1);
        return Optional.of(section);
      }
      restOfLine();
    }
    return Optional.empty();
  }

  void endSection() {
    binaryNow = false;
    String word = word();
    if (!word.equals("$End" + section)) {
      throw refusal(
          "found %s where $End%s should be, so a count does not match its data. Save the file again from Gmsh."
              .formatted(NumberText.quoted(word), section));
    }
  }

  void skipSection() {
    byte[] end = ("$End" + section).getBytes(StandardCharsets.ISO_8859_1);
    while (at + end.length <= bytes.length
        && !Arrays.equals(bytes, at, at + end.length, end, 0, end.length)) {
      at++;
    }
    if (at + end.length > bytes.length) {
      throw truncated();
    }
    at += end.length;
  }

  private boolean skipBlanks() {
    while (at < bytes.length && bytes[at] >= 0 && bytes[at] <= ' ') {
      at++;
    }
    return at < bytes.length;
  }

  String word() {
    if (!skipBlanks()) {
      throw truncated();
    }
    int start = at;
    while (at < bytes.length && at - start < LONGEST_WORD && (bytes[at] < 0 || bytes[at] > ' ')) {
      at++;
    }
    return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
  }

  String restOfLine() {
    int start = at;
    while (at < bytes.length && bytes[at] != '\n' && (binaryFile || bytes[at] != '\r')) {
      at++;
    }
    String rest = TextFiles.decode(Arrays.copyOfRange(bytes, start, Math.min(at, start + 1000)));
    at = Math.min(bytes.length, at + 1);
    return rest.strip();
  }

  private int take(int count) {
    if (at + count > bytes.length) {
      throw truncated();
    }
    at += count;
    return at - count;
  }

  private long wholeWord() {
    String word = word();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw refusal(
          "found "
              + NumberText.quoted(word)
              + " where a whole number should be. The file is damaged or truncated: save it again from Gmsh.");
    }
  }

  int integer() {
    long value = binaryNow ? buffer.getInt(take(4)) : wholeWord();
    if (value != (int) value) {
      throw refusal("the number " + value + " is out of range. Save the file again from Gmsh.");
    }
    return (int) value;
  }

  long size() {
    return !binaryNow
        ? wholeWord()
        : sizeBytes == 4 ? buffer.getInt(take(4)) : buffer.getLong(take(8));
  }

  /**
   * A count of things still to come. Each takes at least two bytes, which bounds what a damaged
   * count can allocate.
   */
  int count(long value) {
    if (value < 0 || value > (bytes.length - at) / 2) {
      throw refusal(
          "it announces "
              + value
              + " items, more than the rest of the file can hold. It is truncated or damaged: save it again from Gmsh.");
    }
    return (int) value;
  }

  double real() {
    String word = binaryNow ? "" : word();
    double value =
        binaryNow ? buffer.getDouble(take(8)) : NumberText.parse(word).orElse(Double.NaN);
    if (!(Math.abs(value) < 1e100)) {
      throw refusal(
          "found "
              + (binaryNow ? value : NumberText.quoted(word))
              + " where a coordinate should be. The file is damaged or truncated: save it again from Gmsh.");
    }
    return value;
  }

  /** Passes over numbers that may be anything, such as the bounds of an empty entity. */
  void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      if (binaryNow) {
        at = take(8) + 8;
      } else if (word().startsWith("$")) {
        throw truncated();
      }
    }
  }
}
