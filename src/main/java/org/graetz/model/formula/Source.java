package org.graetz.model.formula;

import org.graetz.model.basic.BadInputException;

/** A formula's text, and the case key or flag that it came from. */
record Source(String key, String text) {
  private static final int CHARACTERS_QUOTED = 12;

  /** An error that points at an index of the text. The problem ends with what to do about it. */
  BadInputException refusal(int index, String problem) {
    String rest = text.substring(index);
    String quoted =
        rest.codePointCount(0, rest.length()) > CHARACTERS_QUOTED
            ? rest.substring(0, rest.offsetByCodePoints(0, CHARACTERS_QUOTED)) + "..."
            : rest;
    String place =
        rest.isEmpty()
            ? "at the end"
            : "at character " + (text.codePointCount(0, index) + 1) + " (\"" + quoted + "\")";
    return new BadInputException(key + " = \"" + text + "\": " + place + ", " + problem);
  }
}
