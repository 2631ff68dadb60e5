import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const JAR =
  process.env.DRAVE_JAR ?? fileURLToPath(new URL("../../../../target/quarkus-app/quarkus-run.jar", import.meta.url));
const PATIENCE_MS = 600_000;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

/** The packaged Drave as a process, with its own broker, ports and data. */
export class Service {
  #data = mkdtempSync(join(tmpdir(), "drave-browser-"));
  #command;
  #place;
  #process;
  #output = "";
  #orphanGuard = () => this.#process.kill("SIGKILL");

  static async start(...command) {
    const service = new Service();
    const port = await freePort();
    service.url = `http://127.0.0.1:${port}`;
    service.#place = ["--port", port, "--kafka-port", await freePort(), "--data", service.#data];
    process.on("exit", service.#orphanGuard);
    await service.start(...command);
    return service;
  }

  /** Runs the same command as before, unless another is given. */
  async start(...command) {
    if (command.length > 0) this.#command = command;
    this.#process = spawn("java", ["-jar", JAR, ...this.#command, ...this.#place]);
    for (const stream of [this.#process.stdout, this.#process.stderr]) {
      stream.on("data", (text) => {
        this.#output += text;
      });
    }
    await this.until(() =>
      fetch(`${this.url}/q/health/ready`).then(
        (answer) => answer.ok,
        () => false,
      ),
    );
  }

  said(text) {
    return this.#output.includes(text);
  }

  get running() {
    return this.#process.exitCode === null && this.#process.signalCode === null;
  }

  async stop(signal = "SIGTERM") {
    if (this.running) {
      this.#process.kill(signal);
      await once(this.#process, "exit");
    }
  }

  async remove() {
    await this.stop();
    process.off("exit", this.#orphanGuard);
    rmSync(this.#data, { recursive: true, force: true });
  }

  async until(condition, patienceMs = PATIENCE_MS) {
    const deadline = Date.now() + patienceMs;
    while (!(await condition())) {
      if (!this.running || Date.now() > deadline) throw new Error(`The service did not get there:\n${this.#output}`);
      await sleep(100);
    }
  }

  /** The JSON answer of a route under /api/seasons. Any refusal is thrown. */
  async call(method, path, body) {
    const answer = await fetch(`${this.url}/api/seasons${path}`, {
      method,
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
    if (!answer.ok) throw new Error(`${method} ${path}: ${answer.status} ${await answer.text()}`);
    return answer.json();
  }

  async settled(season) {
    await this.until(async () => (await this.call("GET", `/${season}/status`)).up_to_date);
    return this.call("GET", `/${season}/status`);
  }
}
