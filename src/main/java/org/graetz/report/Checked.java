package org.graetz.report;

import java.util.List;

/** A report whose outcome is a list of checks, as a CI server shows them. */
public interface Checked extends Report {
  /** All pass if, and only if, the report has {@link #succeeded}. */
  List<TestCase> checks();
}
