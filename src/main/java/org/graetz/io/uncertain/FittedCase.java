package org.graetz.io.uncertain;

import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.Value;
import org.graetz.study.fit.Fit;

/** The case file that a fit writes. */
public final class FittedCase {
  /** A fit's values go into its case with so many digits, which keeps their correlation. */
  public static final int DIGITS = 10;

  private FittedCase() {}

  /** Of keys that have the fitted values already. Its paths are absolute, so it may be moved. */
  public static String text(CaseInput fitted, Fit fit) {
    StringBuilder text =
        new StringBuilder(
            """
            # A case with fitted keys. Their uncertainties stand in comments only: they are correlated
            # with each other and with the other inputs, which keys under [uncertainty] cannot say.

            """);
    fitted
        .values()
        .forEach(
            (key, value) -> {
              Value shown =
                  key.isPath()
                      ? new Value.Text(
                          fitted.path(key).orElseThrow().toAbsolutePath().normalize().toString())
                      : value;
              text.append(spelled(key)).append(" = ").append(shown.toml());
              fit.keys().stream()
                  .filter(each -> each.name().equals(key.key()))
                  .forEach(
                      each ->
                          text.append(" # fitted")
                              .append(
                                  each.deviation() > 0
                                      ? ", u = " + each.key().textOfDifference(each.deviation(), 2)
                                      : ""));
              text.append('\n');
            });
    return text.toString();
  }

  /** TOML takes a parameter with a name such as α only in quotes. */
  private static String spelled(CaseKey key) {
    return key.key().matches("[\\w.]+") ? key.key() : key.key().replaceFirst("[^.]+$", "\"$0\"");
  }
}
