import { Failure, get, seasonPath } from "./api.js";
import { ChangeStream } from "./stream.js";

/** Tickets may come many times a second. A revision never waits. */
const TICKET_DELAY_MS = 2_000;
const RETRY_MS = 4_000;

/** @typedef {View<any>} AnyView */
/** @typedef {{ view: AnyView, data: unknown, outline: Api.Outline, revision: number }} Shown */

/** One season, and the data of the view on screen, kept current by the change stream alone. */
export class LiveSeason {
  /** @type {"connecting" | "live" | "lost"} */
  link = "connecting";
  /** When the link was lost. */
  lostAt = new Date();
  /** The last good data, which stays up while a newer read fails. @type {Shown | null} */
  shown = null;
  /** @type {Failure | null} */
  failure = null;
  /** The last revision to arrive since the page opened. @type {Api.Revision | null} */
  latest = null;
  /** How many have arrived since the user last dismissed the news. */
  unseen = 0;

  #stream;
  #changed;
  /** @type {{ view: AnyView, key: string } | null} */
  #wanted = null;
  /** @type {{ again: boolean } | null} */
  #reading = null;
  #timer = 0;

  /**
   * @param {Api.Status} status
   * @param {() => void} changed
   * @param {() => void} gone the service no longer has the season
   */
  constructor(status, changed, gone) {
    this.status = status;
    this.#changed = changed;
    this.#stream = new ChangeStream(status.season, status.revision, {
      onOpen: () => {
        if (this.link === "lost") this.refresh();
        this.link = "live";
        changed();
      },
      onLost: (failure) => {
        if (this.link !== "lost") this.lostAt = new Date();
        this.link = "lost";
        if (failure.signedOut) this.failure = failure;
        if (failure.status === 404 || failure.status === 410) gone();
        changed();
      },
      onRevision: (revision) => {
        this.latest = revision;
        this.unseen++;
        this.status = { ...this.status, revision: Math.max(this.status.revision, revision.revision) };
        this.refresh();
      },
      onStatus: (next) => this.#follow(next),
    });
  }

  resume() {
    this.#stream.open();
  }

  pause() {
    this.#stream.close();
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** @param {AnyView} view @param {string} key differs whenever the view must read other data */
  show(view, key) {
    if (this.#wanted?.view === view && this.#wanted.key === key) return;
    if (this.#wanted?.view !== view) {
      this.#reading = null;
      this.failure = null;
    }
    this.#wanted = { view, key };
    this.refresh();
  }

  /** One read at a time; whatever happens meanwhile makes one more. */
  async refresh() {
    if (this.#reading) {
      this.#reading.again = true;
      return;
    }
    if (!this.#wanted) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    const reading = { again: false };
    this.#reading = reading;
    const result = await this.#read(this.#wanted.view).catch(Failure.from);
    if (this.#reading !== reading) return;
    this.#reading = null;
    this.failure = result instanceof Failure ? result : null;
    if (!(result instanceof Failure)) this.shown = result;
    if (reading.again) this.refresh();
    else if (this.failure?.passing && this.link !== "lost") this.#refreshIn(RETRY_MS);
    this.#changed();
  }

  /** @param {AnyView} view @returns {Promise<Shown | null>} */
  async #read(view) {
    const { season, revision } = this.status;
    if (view.needsPlan && revision === 0) return null;
    /** @type {Read} */
    const read = (path, query) => get(seasonPath(season, path), query);
    /** @type {[Api.Outline, unknown]} */
    const [outline, data] = await Promise.all([read("outline"), view.load(read, this.status, this.latest)]);
    return { view, data, outline, revision };
  }

  /** @param {Api.Status} next */
  #follow(next) {
    const before = this.status;
    this.status = next;
    if (next.revision < before.revision) this.latest = null;
    if (next.revision !== before.revision) this.refresh();
    else if (next.position !== before.position || next.today !== before.today) this.#refreshIn(TICKET_DELAY_MS);
    this.#changed();
  }

  /** @param {number} delayMs */
  #refreshIn(delayMs) {
    this.#timer ||= setTimeout(() => {
      this.#timer = 0;
      this.refresh();
    }, delayMs);
  }
}
