package org.graetz.io.vtk.raw;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.graetz.io.TextFiles;

/** Takes words, lines, printed numbers and raw bytes from a stretch of a file. */
public final class Cursor {
  private static final double[] EXACT_POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_TEXT = 4096;

  private final Source source;
  private final byte[] bytes;
  private final int end;
  private int at;
  private int mostDigits;

  public Cursor(Source source, byte[] bytes, int from, int end) {
    this.source = source;
    this.bytes = bytes;
    this.at = from;
    this.end = end;
  }

  public static Cursor of(Source source, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Cursor(source, bytes, 0, bytes.length);
  }

  /** The rest, which must be exactly so many numbers. */
  public double[] allNumbers(String name, long count) {
    double[] values = numbers(name, count);
    if (hasWord()) {
      throw source.damaged(Source.quoted(name) + " has more than its " + count + " numbers");
    }
    return values;
  }

  /** The most significant digits in the last numbers that were read. */
  public int digits() {
    return mostDigits;
  }

  public Cursor copy() {
    return new Cursor(source, bytes, at, end);
  }

  public int remaining() {
    return end - at;
  }

  /** Passes white space, and tells whether anything follows. */
  public boolean hasWord() {
    int next = at;
    while (next < end && isSpace(bytes[next])) {
      next++;
    }
    at = next;
    return next < end;
  }

  /** Empty at the end. */
  public String word() {
    hasWord();
    int start = at;
    while (at < end && !isSpace(bytes[at])) {
      at++;
    }
    return text(start);
  }

  /** The rest of this line. */
  public String line() {
    int start = at;
    while (at < end && bytes[at] != '\n') {
      at++;
    }
    at = Math.min(end, at + 1);
    return text(start).strip();
  }

  private String text(int start) {
    byte[] text = Arrays.copyOfRange(bytes, start, Math.min(at, start + LONGEST_TEXT));
    return TextFiles.decode(text);
  }

  public ByteBuffer take(long count, String what) {
    if (count < 0 || count > remaining()) {
      throw source.damaged("it ends within " + what);
    }
    at += (int) count;
    return ByteBuffer.wrap(bytes, at - (int) count, (int) count);
  }

  /** So many bytes that are not white space. */
  byte[] letters(long count, String what) {
    if (count > remaining()) {
      throw source.damaged(what + " ends too early");
    }
    byte[] letters = new byte[(int) count];
    int next = at;
    for (int i = 0; i < letters.length; next++) {
      if (next == end) {
        throw source.damaged(what + " ends too early");
      }
      if (!isSpace(bytes[next])) {
        letters[i++] = bytes[next];
      }
    }
    at = next;
    return letters;
  }

  public double[] numbers(String name, long count) {
    String tooFew = Source.quoted(name) + " has fewer than its " + count + " numbers";
    if (count > (remaining() + 1) / 2) {
      throw source.damaged(tooFew);
    }
    double[] values = new double[source.reserve((double) count)];
    mostDigits = 1;
    for (int i = 0; i < values.length; i++) {
      if (!hasWord()) {
        throw source.damaged(tooFew);
      }
      int start = at;
      values[i] = decimal();
      if (Double.isNaN(values[i])) {
        at = start;
        values[i] = notFinite(word(), "number " + (i + 1) + " of the " + count + " in ", name);
      }
    }
    return values;
  }

  /**
   * NaN if the word is no decimal number. One pass gives both its digits and, mostly, its value.
   */
  private double decimal() {
    byte[] text = bytes;
    int start = at;
    int next = text[start] == '-' || text[start] == '+' ? start + 1 : start;
    int first = next;
    int point = -1;
    int digits = 0;
    long mantissa = 0;
    for (; next < end; next++) {
      int digit = text[next] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
        digits += digits > 0 || digit > 0 ? 1 : 0;
      } else if (text[next] == '.' && point < 0) {
        point = next;
      } else {
        break;
      }
    }
    if (next - first == (point < 0 ? 0 : 1) || next - first > LONGEST_TEXT) {
      return Double.NaN;
    }
    int exponent = point < 0 ? 0 : point + 1 - next;
    at = next;
    if (next < end && ((text[next] | 0x20) == 'e' || (text[next] | 0x20) == 'd')) {
      exponent += exponent();
    }
    if (at < end && !isSpace(text[at])) {
      return Double.NaN;
    }
    mostDigits = Math.max(mostDigits, digits);
    if (digits > EXACT_DIGITS || Math.abs(exponent) >= EXACT_POWERS.length) {
      return longDecimal(start);
    }
    // Both operands are exact, so the one operation rounds correctly.
    double whole = (double) mantissa;
    double size = exponent < 0 ? whole / EXACT_POWERS[-exponent] : whole * EXACT_POWERS[exponent];
    return text[start] == '-' ? -size : size;
  }

  private double longDecimal(int start) {
    int length = at - start;
    char[] word = new char[length];
    for (int i = 0; i < length; i++) {
      byte letter = bytes[start + i];
      word[i] = letter > '9' ? 'e' : (char) letter;
    }
    return NumberInput.parseDouble(word, 0, length, true);
  }

  /** Stays at its letter if no digit follows. */
  private int exponent() {
    int next = at + 1;
    int sign = next < end && bytes[next] == '-' ? -1 : 1;
    next += next < end && (bytes[next] == '-' || bytes[next] == '+') ? 1 : 0;
    int size = 0;
    while (next < end && bytes[next] >= '0' && bytes[next] <= '9' && size < 100_000) {
      size = 10 * size + bytes[next++] - '0';
      at = next;
    }
    return sign * size;
  }

  private double notFinite(String word, String place, String name) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "nan", "-nan", "+nan", "nan(ind)", "-nan(ind)" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw source.damaged(place + Source.quoted(name) + " is " + Source.quoted(word));
    };
  }

  private static boolean isSpace(byte letter) {
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
  }
}
