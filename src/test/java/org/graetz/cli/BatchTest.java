package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.ReferenceCase;
import org.graetz.io.Damage;
import org.graetz.io.casefile.BatchRequest;
import org.graetz.io.casefile.CaseInput;
import org.graetz.model.basic.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BatchTest {
  @Test
  @Timeout(120)
  void eachLineIsAnsweredAtOnceAndABadOneStopsNothing() throws IOException, InterruptedException {
    Process batch = Run.process("batch --set flow.pe=10").start();
    try (BufferedWriter in = batch.outputWriter();
        BufferedReader out = batch.inputReader()) {
      for (List<String> exchange :
          List.of(
              List.of(
                  "{'command': 'developed', 'method': 'analytic', 'set': {'channel': {'shape': 'plates'}, 'wall.biot': null}}",
                  "\"nu\" : 8.23529411764"),
              List.of("{'set': {'flow.pe': 1", "not valid JSON"),
              List.of("{'flow.pe': 1}", "under set"),
              List.of("{'set': {'flow.pee': 1}}", "Did you mean flow.pe?"),
              List.of("{'set': {'flow.kn': null}}", "flow.kn is null"),
              List.of("{'set': {'flow.pe': null}}", "flow.pe is null"),
              List.of("{'set': {'flow.knn': null}}", "Did you mean flow.kn?"),
              List.of("{'set': {'flow.kn': NaN}}", "flow.kn = "),
              List.of(
                  "{'command': 'developed', 'set': {'channel.heated': Infinity}}",
                  "\"nu\" : 4.363636"),
              List.of(
                  "{'command': 'fit', 'developed': true, 'formula': 'nu', 'free': ['nu'], 'set': {'parameters.nu': 1}}",
                  "parameters.nu\" : {\"value\" : 4.363636"),
              List.of(
                  "{'command': 'compare', 'data': 'examples/nusselt.csv', 'uncertainty': '1 %', 'coverage': 2}",
                  "\"quantity\" : \"nu\",\"unit\" : \"\""),
              List.of("{'command': 'compare', 'out': 'here'}", "none that writes a file"),
              List.of("{'command': 'compare', 'dta': 'a.csv'}", "Unknown option"),
              List.of("{'data': 'a.csv'}", "has the field"),
              List.of("{'command': 'sweep'}", "\"error\""),
              List.of(
                  "{'set': {'output.stations': [50], 'flow.pressure_work': false}, 'tol': 1e-6}",
                  "\"nu\" : 4.363636"))) {
        in.write(exchange.get(0).replace('\'', '"') + "\n");
        in.flush();
        String answer = out.readLine();
        assertThat(answer).contains(exchange.get(1));
        assertThat(((Map<?, ?>) ReferenceCase.parse(answer)).get("succeeded"))
            .isEqualTo(exchange.get(1).contains("nu\""));
      }
    }
    assertThat(batch.waitFor()).isZero();
  }

  @Property(tries = 1000, seed = "16")
  void aDamagedLineIsReadOrRefusedClearly(@ForAll long seed) {
    byte[] line =
        "{\"set\": {\"flow\": {\"pe\": 1e2}, \"wall.points\": [[0, 1], [1, 2]]}, \"tol\": 1e-6}"
            .getBytes(StandardCharsets.UTF_8);
    try {
      assertThat(
              BatchRequest.parse(
                      new String(Damage.of(line, seed), StandardCharsets.UTF_8), CaseInput.EMPTY)
                  .command())
          .isEqualTo("solve");
    } catch (BadInputException e) {
      assertThat(e).hasMessageEndingWith(".");
    }
  }
}
