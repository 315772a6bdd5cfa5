package org.graetz.report;

import java.util.Optional;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.report.render.Document;
import org.graetz.study.statistics.ChiSquare;

/** The report of a comparison, in the parts that the report of a fit takes over. */
public interface Compared extends Checked {
  LoadedCase loaded();

  /** The verdict as one paragraph. */
  String conclusion();

  /** Present if it is a statistical one. */
  Optional<ChiSquare> test();

  /** All that the terminal has below the case. */
  void printBody(Document document);

  /** All that a page has below its conclusion. */
  void addBody(Document page);
}
