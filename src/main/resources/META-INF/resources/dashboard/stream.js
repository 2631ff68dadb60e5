import { Failure, HEADERS, seasonPath } from "./api.js";

/** The service sends a heartbeat every 10 s. */
const LONGEST_SILENCE_MS = 25_000;
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5_000;

/**
 * @typedef {object} Listener
 * @property {(revision: Api.Revision) => void} onRevision each one, in order
 * @property {(status: Api.Status) => void} onStatus
 * @property {() => void} onOpen
 * @property {(failure: Failure) => void} onLost
 */

/**
 * A season's changes, resumed by revision after any break. It reads with fetch because EventSource
 * gives up after a proxy's 502, and hides the heartbeats that tell a quiet link from a dead one.
 */
export class ChangeStream {
  #season;
  #listener;
  #seen;
  #retryMs = FIRST_RETRY_MS;
  #timer = 0;
  /** Whether this connection has yet to bring anything. */
  #fresh = true;
  /** @type {AbortController | null} */
  #connection = null;

  /** @param {string} season @param {number} seen the last revision known @param {Listener} listener */
  constructor(season, seen, listener) {
    this.#season = season;
    this.#seen = seen;
    this.#listener = listener;
  }

  async open() {
    this.close();
    const connection = new AbortController();
    this.#connection = connection;
    const failure = await this.#read(connection).catch(() => new Failure(0));
    if (this.#connection === connection) {
      this.close();
      // Spread out, so that a restarted service does not meet every page at once.
      this.#timer = setTimeout(() => this.open(), this.#retryMs * (0.5 + Math.random() / 2));
      this.#retryMs = Math.min(LONGEST_RETRY_MS, 2 * this.#retryMs);
      this.#listener.onLost(failure);
    }
  }

  close() {
    clearTimeout(this.#timer);
    this.#connection?.abort();
    this.#connection = null;
  }

  /** Lasts as long as the connection. @param {AbortController} connection */
  async #read(connection) {
    const expectMore = () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => connection.abort(), LONGEST_SILENCE_MS);
    };
    expectMore();
    const address = seasonPath(this.#season, `changes?status&after=${this.#seen}`);
    const response = await fetch(address, { headers: HEADERS, signal: connection.signal, cache: "no-store" });
    if (!response.ok || !response.body || !response.headers.get("Content-Type")?.includes("event-stream")) {
      return new Failure(response.ok ? 0 : response.status);
    }
    this.#fresh = true;
    this.#listener.onOpen();
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let chunk = await reader.read(); !chunk.done && !connection.signal.aborted; chunk = await reader.read()) {
      expectMore();
      const frames = (rest + chunk.value).split("\n\n");
      rest = frames.pop() ?? "";
      for (const frame of frames) this.#take(frame);
    }
    return new Failure(0);
  }

  /** @param {string} frame */
  #take(frame) {
    // Not a multiline pattern: names in the JSON may hold Unicode's other line breaks.
    const field = (/** @type {string} */ name) =>
      frame
        .split("\n")
        .find((line) => line.startsWith(`${name}: `))
        ?.slice(name.length + 2) ?? "";
    if (field("event") === "revision") {
      this.#fresh = false;
      this.#seen = Number(field("id"));
      this.#listener.onRevision(JSON.parse(field("data")).data);
    } else if (field("event") === "status") {
      /** @type {Api.Status} */
      const status = JSON.parse(field("data"));
      const behind = status.revision < this.#seen;
      // Subscribers share a status, which may so be a moment older than the revision before it.
      if (behind && !this.#fresh) return;
      this.#fresh = false;
      this.#retryMs = FIRST_RETRY_MS;
      this.#listener.onStatus(status);
      if (behind) {
        // The service has begun afresh, and would say nothing until it passed the old number.
        this.#seen = status.revision;
        this.open();
      }
    }
  }
}
