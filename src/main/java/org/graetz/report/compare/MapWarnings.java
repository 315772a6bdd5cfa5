package org.graetz.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.graetz.model.Notice;

/** One warning of each kind from the many cases of a map, which any thread may add. */
public final class MapWarnings {
  /** Any choice will do that does not depend on which case was solved first. */
  private static final BinaryOperator<String> ONE = BinaryOperator.maxBy(Comparator.naturalOrder());

  private final Map<Notice.Kind, String> notices = new ConcurrentSkipListMap<>();
  private final Map<String, String> remarks = new ConcurrentSkipListMap<>();

  public void notice(Notice notice) {
    notices.merge(notice.kind(), notice.text(), ONE);
  }

  /**
   * Remarks on the input and the method have no type, and are alike if only their numbers differ.
   */
  public void remark(String text) {
    remarks.merge(text.replaceAll("[-+.e]*\\d[-+.e\\d]*", ""), text, ONE);
  }

  public List<String> list() {
    return Stream.concat(notices.values().stream(), remarks.values().stream())
        .map(text -> "On this map: " + text)
        .toList();
  }
}
