import { once } from "node:events";
import { createServer, request } from "node:http";

/** A reverse proxy on loopback that can be made to fail as real ones do. */
export async function startProxy(target) {
  let broken = false;
  const badGateway = (response) => response.writeHead(502, { "Content-Type": "text/html" }).end("<h1>Bad Gateway</h1>");
  const server = createServer((incoming, response) => {
    if (broken) return badGateway(response);
    const onward = request(target + incoming.url, { method: incoming.method, headers: incoming.headers }, (answer) => {
      answer.on("error", () => response.destroy()).pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    onward.on("error", () => (response.headersSent ? response.destroy() : badGateway(response)));
    response.on("close", () => onward.destroy());
    incoming.pipe(onward);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    fail() {
      broken = true;
      server.closeAllConnections();
    },
    mend() {
      broken = false;
    },
    close() {
      server.close().closeAllConnections();
    },
  };
}
