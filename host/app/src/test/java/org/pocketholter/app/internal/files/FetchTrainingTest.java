package org.pocketholter.app.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetchTrainingTest extends PhysioNetFixture {
  private static final String STRIPS = "challenge-2017/1.0.0/";
  private static final String PTBXL = "ptb-xl/1.0.1/";
  private static final String VFDB = "vfdb/1.0.0/";

  private void publishRecord(String database, String record) throws Exception {
    publish(database, record + ".hea", "header of " + record);
    publish(database, record + (database.startsWith("challenge") ? ".mat" : ".dat"), "samples");
  }

  private void publishStrips() throws Exception {
    publish(STRIPS, "REFERENCE-v3.csv", "A00001,N\nA00002,A\nA01003,~\nA01004,O\n");
    for (String record : List.of("A00/A00001", "A00/A00002", "A01/A01003", "A01/A01004")) {
      publishRecord(STRIPS, "training/" + record);
    }
    publishRecord(STRIPS, "validation/A00001");
  }

  private List<String> filesIn(String name) throws IOException {
    try (Stream<Path> all = Files.walk(cached(name))) {
      return all.filter(Files::isRegularFile)
          .map(file -> cached(name).relativize(file).toString())
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "challenge-2015, 1.0.0, training/, a103l b125l t149l v175s v199l, a105l v123l a150s v174l t200s",
    "ludb, 1.0.1, data/, 1 2 24 25 199, 26 200",
    "qtdb, 1.0.0, '', sel30 sel301 sel14046 sele0104, sel100 sel233 sel803 old/sel31",
    "svdb, 1.0.0, '', 801 822 865, 800 824 894",
    "vfdb, 1.0.0, '', 419 611, 418 602"
  })
  void neverAsksForAReservedRecord(
      String name, String version, String inner, String selected, String reserved)
      throws Exception {
    String database = name + "/" + version + "/";
    for (String record : (selected + " " + reserved).split(" ", -1)) {
      publishRecord(database, inner + record);
    }
    assertThat(fetch("--training", name).succeeded().out().lines())
        .containsExactly(cached(name).toString());
    List<String> records = List.of(selected.split(" "));
    assertThat(filesIn(name))
        .hasSize(2 * records.size())
        .containsAll(records.stream().map(record -> record + ".hea").toList());
    assertThat(requests).hasSize(1 + 2 * records.size());
  }

  @Test
  void holdsTheSmallSetsRecordsOfTheSameDatabases() throws Exception {
    Path list = Path.of(System.getProperty("holter.root"), "host/records/data.txt");
    for (String place :
        List.of("challenge-2015/1.0.0/", "ludb/1.0.1/", "qtdb/1.0.0/", "svdb/1.0.0/")) {
      String name = place.substring(0, place.indexOf('/'));
      List<String> records =
          Files.readAllLines(list).stream()
              .filter(line -> line.startsWith(name + " "))
              .flatMap(line -> Stream.of(line.split(" ")).skip(1))
              .toList();
      for (String record : records) {
        publish(place, record + ".hea", "header");
      }
      fetch("--training", name).succeeded();
      assertThat(filesIn(name)).hasSameSizeAs(records);
    }
  }

  @Test
  void bringsAnnotationsButNoOtherFileThatAHeaderNames() throws Exception {
    publish(VFDB, "419.hea", "419 1 250 2\n418.dat 16\n");
    for (String name : List.of("418.dat", "419.atr", "419.hea-", "419.xws")) {
      publish(VFDB, name, "content");
    }
    fetch("--training", "vfdb").succeeded();
    assertThat(requests)
        .containsExactly(VFDB + "SHA256SUMS.txt", VFDB + "419.atr", VFDB + "419.hea");
  }

  @Test
  void cutsFoldTenFromPtbXlAndThenNeedsNoNetwork() throws Exception {
    String heading = "ecg_id,report,strat_fold,filename_lr\r\n";
    String first = "1,\"größer, \"\"a\"\"\nb\",1,records100/00000/00001_lr\r\n";
    String reserved = "2,reserved,10,records100/00000/00002_lr\r\n";
    String last = "1004,,9,records100/01000/01004_lr";
    publish(PTBXL, "ptbxl_database.csv", heading + first + reserved + last);
    publish(PTBXL, "scp_statements.csv", "statements");
    for (String record : List.of("00000/00001_lr", "00000/00002_lr", "01000/01004_lr")) {
      publishRecord(PTBXL, "records100/" + record);
    }
    publishRecord(PTBXL, "records500/00000/00001_hr");
    fetch("--training", "ptbxl").succeeded();
    Path table = cached("ptbxl/ptbxl_database.csv");
    assertThat(Files.readString(table)).isEqualTo(heading + first + last);
    assertThat(filesIn("ptbxl"))
        .hasSize(6)
        .contains("scp_statements.csv", "records100/01000/01004_lr.dat");
    assertThat(requests).noneMatch(name -> name.matches(".*(00002|_hr).*"));
    for (String name : filesIn("")) {
      assertThat(Files.readString(cached(name))).doesNotContain("reserved");
    }

    requests.clear();
    fetch("--training", "ptbxl").succeeded();
    assertThat(requests).isEmpty();

    Files.writeString(table, heading + first + reserved);
    fetch("--training", "ptbxl").succeeded();
    assertThat(Files.readString(table)).isEqualTo(heading + first + last);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void laysOddStripsSideBySideWithOrWithoutChecksums(boolean listed) throws Exception {
    publishStrips();
    if (!listed) {
      files.remove(STRIPS + "SHA256SUMS.txt");
    }
    assertThat(fetch("--training", "challenge-2017").succeeded().err())
        .hasLineCount(listed ? 0 : 1);
    assertThat(filesIn("challenge-2017"))
        .containsOnly("REFERENCE-v3.csv", "A00001.hea", "A00001.mat", "A01003.hea", "A01003.mat");
    assertThat(cached("challenge-2017/REFERENCE-v3.csv")).hasContent("A00001,N\nA01003,~\n");
    assertThat(requests).hasSize(6);
  }

  @Test
  void aWrongAnswerWithoutAChecksumIsNotKept() throws Exception {
    publishStrips();
    files.remove(STRIPS + "SHA256SUMS.txt");
    files.put(STRIPS + "training/A00/A00001.mat", "<html>Log in</html>");
    fetch("--training", "challenge-2017").failedWith(1, "A00001.mat", "web page");
    assertThat(filesIn("")).noneMatch(name -> name.contains("A00001"));

    Files.delete(cached("challenge-2017/REFERENCE-v3.csv"));
    files.put(STRIPS + "REFERENCE-v3.csv", "../A00001,N\n");
    fetch("--training", "challenge-2017").failedWith(1, "REFERENCE-v3.csv", "no table");
    assertThat(filesIn("")).noneMatch(name -> name.endsWith(".csv"));
  }

  @Test
  void aFailureIsOneLineAndTheNextRunGoesOn() throws Exception {
    for (String record : List.of("419", "421", "423")) {
      publishRecord(VFDB, record);
    }
    files.remove(VFDB + "421.dat");
    files.remove(VFDB + "423.dat");
    fetch("--training", "vfdb").failedWith(1, "HTTP 404");
    assertThat(filesIn("vfdb")).containsOnly("419.hea", "419.dat");

    files.put(VFDB + "421.dat", "samples");
    files.put(VFDB + "423.dat", "samples");
    Files.writeString(cached("vfdb/421.dat.part"), "sam");
    requests.clear();
    fetch("--training", "vfdb").succeeded();
    assertThat(requests)
        .containsOnly(
            VFDB + "421.dat bytes=3-", VFDB + "421.hea", VFDB + "423.dat", VFDB + "423.hea");
  }

  @Test
  void namesWhatIsNoTrainingSetOrIsNotOnTheServer() {
    fetch("--training", "svdb/800").failedWith(2, "none of the training sets", "vfdb");
    assertThat(requests).isEmpty();
    fetch("--training", "svdb").failedWith(1, "svdb/1.0.0/", "no list");
    fetch("--training", "ptbxl").failedWith(1, PTBXL, "no list");
  }
}
