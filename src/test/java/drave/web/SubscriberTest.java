package drave.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SubscriberTest {
  private final Vertx vertx = Vertx.vertx();

  @AfterEach
  void stop() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @Test
  @Timeout(60)
  void aReaderThatTakesNothingIsSentNoMoreAndThenDropped() throws Exception {
    var opened = new CompletableFuture<Subscriber>();
    Router router = Router.router(vertx);
    router
        .get()
        .handler(
            exchange ->
                opened.complete(new Subscriber(null, 0, true, Duration.ofMillis(300), exchange)));
    int port =
        vertx
            .createHttpServer()
            .requestHandler(router)
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .get()
            .actualPort();
    try (Socket reader = new Socket()) {
      reader.setReceiveBufferSize(4096);
      reader.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      reader
          .getOutputStream()
          .write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      Subscriber subscriber = opened.get();
      assertThat(subscriber.isGone()).isFalse();

      for (int frames = 0; !subscriber.isGone(); Thread.sleep(5)) {
        if (subscriber.wantsStatus()) {
          subscriber.sendRevision(Buffer.buffer(new byte[256 * 1024]));
          assertThat(++frames).as("frames sent to a reader that takes none").isLessThan(200);
        }
      }
      subscriber.close();

      // Reading would never end on a connection that is still open.
      reader.setSoTimeout(20_000);
      Throwable end =
          catchThrowable(() -> reader.getInputStream().transferTo(OutputStream.nullOutputStream()));
      assertThat(end instanceof SocketTimeoutException).as("the connection is left open").isFalse();
    }
  }
}
