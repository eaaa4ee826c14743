package org.pocketholter.app.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pocketholter.app.testing.Run;
import org.pocketholter.records.testing.TestData;

class FetchCommandTest extends PhysioNetFixture {
  private static final String MITDB = "mitdb/1.0.0/";
  private static final String DATA = "0123456789".repeat(100);
  private static final Map<String, String> PUBLISHED_AT =
      Map.ofEntries(
          Map.entry("mitdb", MITDB),
          Map.entry("svdb", "svdb/1.0.0/"),
          Map.entry("nstdb", "nstdb/1.0.0/"),
          Map.entry("cudb", "cudb/1.0.0/"),
          Map.entry("qtdb", "qtdb/1.0.0/"),
          Map.entry("ptbdb", "ptbdb/1.0.0/"),
          Map.entry("ptbxl", "ptb-xl/1.0.3/"),
          Map.entry("ludb", "ludb/1.0.1/data/"),
          Map.entry("cpsc2021", "cpsc2021/1.0.0/Training_set_I/"),
          Map.entry("challenge-2015", "challenge-2015/1.0.0/training/"),
          Map.entry("challenge2007", "challenge-2007/1.0.0/data/"));

  /** A header stands for its record, whose other files come with it. */
  private static final String READ = ".*\\.hea|ptbxl_database.csv|case.*\\.(dat|pts)";

  @BeforeEach
  void publishARecord() throws Exception {
    publish(MITDB, "100.hea", "100 1 360 500\nshared.dat 16\n");
    publish(MITDB, "shared.dat", DATA);
    publish(MITDB, "100.atr", "\0\0");
    publish(MITDB, "1001.atr", "\0\0");
    publish(MITDB, "mitdbdir/intro.htm", "text");
  }

  @Test
  void bringsARecordsFilesOnceAndPrintsItsPath() {
    Run run = fetch("mitdb/100").succeeded();
    assertThat(run.out().lines()).containsExactly(cached("mitdb/100").toString());
    assertThat(cached("mitdb").toFile().list())
        .containsOnly("SHA256SUMS.txt", "100.hea", "100.atr", "shared.dat");
    Run.holter("info", run.out().strip()).succeeded();
    requests.clear();
    assertThat(fetch("mitdb/1.0.0/100.hea").succeeded().out()).isEqualTo(run.out());
    assertThat(requests).isEmpty();
  }

  @Test
  void laysOutWholeDatabasesAsTheEvaluationReadsThem() throws Exception {
    publish("ludb/1.0.1/", "data/1.hea", "1 0");
    publish("ptb-xl/1.0.3/", "records500/00000/00001_hr.hea", "a 0");
    publish("ptb-xl/1.0.3/", "records100/00000/00001_lr.hea", "a 0");
    publish("challenge-2015/1.0.0/", "training.zip", "zip");
    publish("challenge-2015/1.0.0/training/", "a103l.hea", "a 0");
    files.put(
        "challenge-2015/1.0.0/training/SHA256SUMS",
        files.get("challenge-2015/1.0.0/training/SHA256SUMS.txt"));
    assertThat(fetch("mitdb", "ludb", "ptbxl/", "challenge-2015").succeeded().out())
        .hasLineCount(4);
    assertThat(
            List.of(
                "mitdb/1001.atr",
                "ludb/1.hea",
                "ptbxl/records500/00000/00001_hr.hea",
                "challenge-2015/a103l.hea"))
        .allMatch(name -> Files.exists(cached(name)));
    assertThat(requests).noneMatch(name -> name.matches(".*(mitdbdir|records100|zip).*"));
  }

  /** The server has the names of the real files, in PhysioNet's folders. */
  @Test
  void theListOfMakeDataBringsEveryRecordBehindTheFigures() throws Exception {
    files.clear();
    Path data = TestData.path("mitdb").getParent();
    List<String> needed = new ArrayList<>();
    for (Map.Entry<String, String> place : PUBLISHED_AT.entrySet()) {
      Path database = TestData.path(place.getKey());
      try (Stream<Path> all = Files.walk(database, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          String name = database.relativize(file).toString();
          if (name.matches(READ)) {
            String[] parts = place.getValue().split("/", 3);
            publish(parts[0] + "/" + parts[1] + "/", parts[2] + name, "content");
            needed.add(data.relativize(file).toString());
          }
        }
      }
    }
    Path list = Path.of(System.getProperty("holter.root"), "host/records/data.txt");
    fetch(
            Files.readAllLines(list).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" ")))
                .flatMap(words -> words.stream().skip(1).map(name -> words.get(0) + "/" + name))
                .toArray(String[]::new))
        .succeeded();
    assertThat(needed).hasSizeGreaterThan(400).allMatch(name -> Files.exists(cached(name)));
  }

  @Test
  void resumesABrokenDownloadAndRetriesABusyServer() {
    breakAfter = 400;
    failures = 1;
    fetch("mitdb/100").succeeded();
    assertThat(cached("mitdb/shared.dat")).hasContent(DATA);
    assertThat(requests).endsWith(MITDB + "shared.dat bytes=400-", MITDB + "shared.dat bytes=800-");
  }

  @Test
  void goesOnFromAnEarlierRunWhateverItLeft() throws IOException {
    Files.createDirectories(cached("mitdb"));
    for (String left :
        List.of(DATA.substring(0, 300), "wrong bytes", DATA + "too long", "no ranges")) {
      ranges = !left.equals("no ranges");
      Files.deleteIfExists(cached("mitdb/shared.dat"));
      Files.writeString(cached("mitdb/shared.dat.part"), left);
      fetch("mitdb/100").succeeded();
      assertThat(requests).contains(MITDB + "shared.dat bytes=" + left.length() + "-");
      assertThat(cached("mitdb/shared.dat")).hasContent(DATA);
    }
  }

  @Test
  void aWrongChecksumNeverReachesTheCacheAndDamageIsRepaired() throws IOException {
    files.put(MITDB + "shared.dat", "other");
    fetch("mitdb/100").failedWith(1, "shared.dat", "checksum");
    assertThat(cached("mitdb")).isDirectoryNotContaining("glob:**/shared.dat*");
    files.put(MITDB + "shared.dat", DATA);
    Files.writeString(cached("mitdb/100.atr"), "damaged");
    assertThat(fetch("mitdb/100").succeeded().err()).contains("100.atr", "differs");
    assertThat(cached("mitdb/100.atr")).hasContent("\0\0");
  }

  @Test
  void aBadNameIsBadInputAndTheOthersGoOn() {
    assertThat(fetch("mitdb/999", "mitdb/100").failedWith(2, "no such record").out())
        .hasLineCount(1);
    fetch("nodb/100").failedWith(2, "no database nodb");
    fetch("../mitdb").failedWith(2, "DATABASE/RECORD");
    assertThat(cached("").toFile().list()).containsOnly("mitdb");
  }

  @Test
  void failFastLeavesTheRestAlone() {
    assertThat(
            fetch("--fail-fast", "mitdb/998", "mitdb/999", "mitdb/100").failedWith(2, "998").out())
        .isEmpty();
  }

  @Test
  void aFailingServerExitsOne() {
    files.put("cudb/1.0.0/SHA256SUMS.txt", "<html>Log in</html>");
    fetch("cudb/cu01").failedWith(1, "no list of checksums");
    assertThat(cached("cudb/SHA256SUMS.txt")).doesNotExist();
    failures = 100;
    fetch("mitdb/100").failedWith(1, "HTTP 503");
  }

  @Test
  void aListCannotWriteOutsideTheCache() throws Exception {
    publish("cudb/1.0.0/", "cu01.hea", "cu01 1\n../../escaped.dat 16\n");
    publish("cudb/1.0.0/", "../../escaped.dat", DATA);
    publish("cudb/1.0.0/", folder.resolve("absolute.dat").toString(), DATA);
    fetch("cudb").succeeded();
    assertThat(folder.toFile().list()).containsOnly("cache");
    assertThat(requests).noneMatch(name -> name.endsWith(".dat"));
  }
}
