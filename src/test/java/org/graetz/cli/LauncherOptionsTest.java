package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java ignores an option or a kernel's name that it does not know, and is then merely slower. */
class LauncherOptionsTest {
  private static final Path DIRECTIVES = Path.of("scripts/compiler.json");

  private static List<String> found(String regex, Path file) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }

  private static Run java(List<String> options) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UnlockDiagnosticVMOptions"));
    command.addAll(options);
    command.add("-version");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), said, said);
  }

  /** Java 22 and later wait for a native kernel without being told. */
  @Test
  void javaKnowsEveryOptionOfTheLauncher() throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(found("-XX:[-+]?(\\w+)", Path.of("scripts/graetz")));
    if (Runtime.version().feature() >= 22) {
      names.remove("GCLockerRetryAllocationCount");
    }
    String flags = java(List.of("-XX:+PrintFlagsFinal")).expect(0).out();
    assertThat(names)
        .hasSizeGreaterThan(15)
        .allSatisfy(name -> assertThat(flags).contains(" " + name + " "));
  }

  @Test
  void javaReadsTheDirectives() throws IOException, InterruptedException {
    assertThat(java(List.of("-XX:CompilerDirectivesFile=" + DIRECTIVES)).expect(0).out())
        .contains("2 compiler directives added");
  }

  static List<String> kernels() throws IOException {
    return found("\"(\\w+/[^\"]+)\"", DIRECTIVES);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void everyKernelExists(String kernel) throws ClassNotFoundException {
    String type = kernel.substring(0, kernel.indexOf('.'));
    if (type.endsWith("/*")) {
      assertThat(getClass().getClassLoader().getResource(type.replace("*", ""))).isNotNull();
    } else {
      String method = kernel.substring(type.length() + 1).replace("*", ".*");
      assertThat(
              Stream.of(Class.forName(type.replace('/', '.')).getDeclaredMethods())
                  .map(Method::getName))
          .anyMatch(name -> name.matches(method));
    }
  }
}
