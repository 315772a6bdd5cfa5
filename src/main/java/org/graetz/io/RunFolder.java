package org.graetz.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;

/**
 * A folder that holds the files of one run, among any of the user's. Only a file that is just as
 * Graetz wrote it is ever removed or written over.
 *
 * @param warn hears of the files that are moved aside or left behind
 */
public record RunFolder(OutputFolder folder, InputFiles inputs, Consumer<String> warn) {
  private static final String DRAFT = ".graetz-draft-";
  private static final int MOST_NAMED = 5;

  public Path path() {
    return folder.path();
  }

  public RunFolder subfolder(String name) {
    return new RunFolder(OutputFolder.create(path().resolve(name)), inputs, warn);
  }

  /**
   * Puts the writer's files in place of the last run's. They are drafted first, so a run that is
   * refused, fails or is killed while it draws leaves the folder as it was.
   *
   * @param kept files of this run that are in the folder already
   */
  public void publish(Consumer<OutputFolder> writer, Collection<String> kept) {
    try {
      Path draft = Files.createTempDirectory(path(), DRAFT + ProcessHandle.current().pid() + "-");
      try {
        try {
          writer.accept(new OutputFolder(path(), draft));
        } catch (RuntimeException | Error failure) {
          // With no earlier run at stake, the numbers outlive a failure of the figures.
          Ledger ledger = Ledger.of(path());
          if (ledger.without(kept).entries().isEmpty() && !ledger.inherited()) {
            commit(draft, kept);
          }
          throw failure;
        }
        commit(draft, kept);
      } finally {
        remove(draft);
      }
      removeDraftsOfKilledRuns();
    } catch (IOException e) {
      throw OutputFolder.unwritable(path(), e);
    }
  }

  private void commit(Path draft, Collection<String> kept) throws IOException {
    List<String> names = namesIn(draft);
    Ledger before = Ledger.of(path());
    List<Ledger.Entry> drafted = Ledger.entriesOf(draft, names);
    requireNoInput(names);
    requireNoStranger(before, new Ledger(drafted, false), names);
    // Until both runs' files are sorted out, the list has both.
    Ledger both = before.with(drafted);
    moveAside(both, names);
    both.writeTo(folder);
    for (String name : names) {
      Files.move(draft.resolve(name), path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    List<String> gone = removeStale(before.without(names).without(kept));
    before.without(gone).without(names).with(drafted).writeTo(folder);
    if (before.inherited() && before.entries().isEmpty() && kept.isEmpty()) {
      warnOfInheritedFiles(names);
    }
  }

  /** Clears the last run away for one that writes these files as it goes. */
  public void clearFor(Collection<String> names) {
    Ledger before = Ledger.of(path());
    requireNoInput(names);
    requireNoStranger(before, before, names);
    try {
      moveAside(before, names);
      before.without(removeStale(before)).without(names).writeTo(folder);
    } catch (IOException e) {
      throw OutputFolder.unwritable(path(), e);
    }
  }

  /**
   * Frees these files to be written again and again, by several processes. One that was changed
   * since it was {@linkplain #record recorded} is moved aside first.
   */
  public void release(Collection<String> names) {
    Ledger before = Ledger.of(path());
    boolean unrecorded = before.inherited() && !Files.exists(path().resolve(Ledger.FILE));
    List<String> listed =
        names.stream().filter(name -> unrecorded || before.names().contains(name)).toList();
    if (!listed.isEmpty()) {
      try {
        moveAside(before, listed);
      } catch (IOException e) {
        throw OutputFolder.unwritable(path(), e);
      }
      before.without(listed).writeTo(folder);
    }
  }

  /** Notes what these files now hold. */
  public void record(Collection<String> names) {
    Ledger.of(path()).with(Ledger.entriesOf(path(), names)).writeTo(folder);
  }

  /** Refuses a run that would write over one of its own inputs. */
  public void requireNoInput(Collection<String> names) {
    for (String name : names) {
      Optional<Path> input = inputs.readAs(path().resolve(name));
      if (input.isPresent()) {
        throw refusal(name, "is the input \"" + input.get() + "\"", "rename the input");
      }
    }
  }

  private void requireNoStranger(Ledger before, Ledger harmless, Collection<String> names) {
    for (String name : names) {
      boolean known = before.inherited() || before.names().contains(name);
      if (Files.isDirectory(path().resolve(name), LinkOption.NOFOLLOW_LINKS)
          || (!known && wouldBeLost(harmless, name))) {
        throw refusal(name, "is there already and is not Graetz's own", "move that away");
      }
    }
  }

  private BadInputException refusal(String name, String problem, String fix) {
    return new BadInputException(
        "--out \"%s\": this run would write over %s, which %s. Name another folder, or %s."
            .formatted(path(), name, problem, fix));
  }

  private boolean wouldBeLost(Ledger ledger, String name) {
    Path file = path().resolve(name);
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(file) && file.toFile().length() == 0)
        && !ledger.vouchesFor(path(), name);
  }

  private void moveAside(Ledger ledger, Collection<String> names) throws IOException {
    List<String> changed = names.stream().filter(name -> wouldBeLost(ledger, name)).toList();
    if (changed.isEmpty()) {
      return;
    }
    int number = 1;
    while (Files.exists(path().resolve("replaced-" + number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    Path aside = Files.createDirectories(path().resolve("replaced-" + number));
    for (String name : changed) {
      // Another shard may have moved it by now.
      if (Files.exists(path().resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        Files.move(path().resolve(name), aside.resolve(name));
      }
    }
    warn.accept(
        "These files may hold changes of yours, so they are moved to \"%s\" and not written over: %s."
            .formatted(aside, listing(changed)));
  }

  /** Returns the names of those that are gone. An input of this run stays. */
  private List<String> removeStale(Ledger stale) throws IOException {
    List<String> gone = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (String name : stale.names()) {
      Path file = path().resolve(name);
      if (inputs.readAs(file).isPresent()) {
        continue;
      }
      if (stale.vouchesFor(path(), name)) {
        Files.deleteIfExists(file);
      }
      (Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? changed : gone).add(name);
    }
    if (!changed.isEmpty()) {
      warn.accept(
          "These files in \"%s\" are from an earlier run, and stay because they were changed since: %s."
              .formatted(path(), listing(changed)));
    }
    return gone;
  }

  private void warnOfInheritedFiles(List<String> written) throws IOException {
    List<String> others =
        namesIn(path()).stream()
            .filter(name -> name.matches("[^.].*\\.(csv|tex|md|html|svg|png|pdf|vtu|msh)"))
            .filter(name -> !written.contains(name))
            .toList();
    if (!others.isEmpty()) {
      warn.accept(
          "An earlier run left no list of its files in \"%s\", so these stay, though they are not this run's: %s."
              .formatted(path(), listing(others)));
    }
  }

  private static String listing(List<String> names) {
    return names.size() <= MOST_NAMED
        ? String.join(", ", names)
        : listing(names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
  }

  private void removeDraftsOfKilledRuns() throws IOException {
    for (String name : namesIn(path())) {
      if (name.startsWith(DRAFT) && name.substring(DRAFT.length()).matches("\\d{1,18}-\\d+")) {
        long process = Long.parseLong(name.substring(DRAFT.length(), name.lastIndexOf('-')));
        if (ProcessHandle.of(process).isEmpty()) {
          remove(path().resolve(name));
        }
      }
    }
  }

  private static void remove(Path draft) {
    try {
      if (Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) {
        for (String name : namesIn(draft)) {
          Files.delete(draft.resolve(name));
        }
        Files.delete(draft);
      }
    } catch (IOException stuck) {
      // A draft does no harm, and the next run tries again.
    }
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
  }
}
