package org.graetz.io.vtk.raw;

import java.util.concurrent.atomic.AtomicLong;
import org.graetz.model.basic.BadInputException;

/**
 * A file as messages name it.
 *
 * @param numbers how many have been unpacked, from it and the files that are read with it
 */
public record Source(String name, AtomicLong numbers) {
  static final int MOST_NUMBERS = 1 << 27;

  /** The problem follows the file's name, and ends with what to do. */
  public BadInputException refusal(String problem) {
    return new BadInputException(name + " " + problem);
  }

  public BadInputException damaged(String problem) {
    return refusal("is damaged or cut short: " + problem + ". Write or copy it again.");
  }

  /** To be called before room is made for so many numbers. */
  public int reserve(double count) {
    if (count > MOST_NUMBERS - numbers.get()) {
      throw refusal(
          "unpacks to more than the limit of 1 GiB, at 8 bytes a number. Write fewer fields, or a"
              + " part of the mesh.");
    }
    numbers.addAndGet((long) count);
    return (int) count;
  }

  public int count(String text, String what) {
    if (!text.strip().matches("[0-9]{1,9}")) {
      throw damaged(what + " is " + quoted(text) + ", which is no count below a billion");
    }
    return Integer.parseInt(text.strip());
  }

  /** Text from a file, made fit for a message. */
  public static String quoted(String text) {
    String start = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return '"' + start.replaceAll("\\p{C}", "?") + '"';
  }
}
