package org.pocketholter.app.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.pocketholter.app.testing.Run;

/** A mock of PhysioNet. Every run names its address, so that none can reach the real one. */
abstract class PhysioNetFixture {
  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  @TempDir Path folder;
  private HttpServer server;
  final Map<String, String> files = new ConcurrentHashMap<>();
  final List<String> requests = new CopyOnWriteArrayList<>();
  volatile int breakAfter = Integer.MAX_VALUE;
  volatile boolean ranges = true;
  volatile int failures;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/files/", this::serve);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  void publish(String database, String name, String content) throws Exception {
    byte[] sum = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
    files.put(database + name, content);
    files.merge(
        database + "SHA256SUMS.txt",
        HexFormat.of().formatHex(sum) + " " + name + "\n",
        String::concat);
  }

  private void serve(HttpExchange exchange) throws IOException {
    String name = exchange.getRequestURI().getPath().substring("/files/".length());
    String range = exchange.getRequestHeaders().getFirst("Range");
    requests.add(name + (range == null ? "" : " " + range));
    byte[] body = files.getOrDefault(name, "").getBytes(UTF_8);
    int from = range == null || !ranges ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    try (exchange) {
      if (failures-- > 0 || from >= body.length) {
        exchange.sendResponseHeaders(failures >= 0 ? 503 : body.length == 0 ? 404 : 416, -1);
        return;
      }
      exchange
          .getResponseHeaders()
          .add("Content-Range", "bytes %d-%d/%d".formatted(from, body.length - 1, body.length));
      exchange.sendResponseHeaders(from > 0 ? 206 : 200, body.length - from);
      exchange
          .getResponseBody()
          .write(
              body,
              from,
              Math.min(body.length - from, name.endsWith(".dat") ? breakAfter : body.length));
      exchange.getResponseBody().flush();
    }
  }

  Path cached(String name) {
    return folder.resolve("cache").resolve(name);
  }

  Run fetch(String... wanted) {
    String base = "http://127.0.0.1:" + server.getAddress().getPort() + "/files";
    List<Object> words =
        new ArrayList<>(List.of("fetch", "--base-url", base, "--cache", cached("")));
    words.addAll(List.of(wanted));
    return Run.holter(words.toArray());
  }
}
