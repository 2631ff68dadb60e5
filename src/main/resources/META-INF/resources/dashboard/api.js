import { queryOf } from "./address.js";

const READ_PATIENCE_MS = 60_000;

/** Asks an identity provider's guard for a refusal instead of a redirect that a script cannot follow. */
export const HEADERS = { "X-Requested-With": "JavaScript" };

/** A request that failed. Its status is 0 if no answer came. */
export class Failure extends Error {
  /**
   * @param {number} status
   * @param {{ detail?: string, errors?: Api.Finding[] }} problem an RFC 9457 document, if there was one
   */
  constructor(status, problem = {}) {
    super(problem.detail ?? "");
    this.status = status;
    this.errors = problem.errors ?? [];
  }

  /** Whether the same request may well work later. */
  get passing() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }

  get signedOut() {
    return this.status === 401 || this.status === 499;
  }

  /** @param {unknown} error anything but a Failure is a defect, and is thrown on */
  static from(error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** @param {string} season @param {string} path */
export function seasonPath(season, path) {
  return `/api/seasons/${encodeURIComponent(season)}/${path}`;
}

/**
 * @template T
 * @param {string} path
 * @param {import("./address.js").Changes} query
 * @returns {Promise<T>}
 */
export function get(path, query = {}) {
  return call(path + queryOf(query), { headers: HEADERS, signal: AbortSignal.timeout(READ_PATIENCE_MS) });
}

/**
 * @template T
 * @param {string} path
 * @param {File | object} body
 * @param {import("./address.js").Changes} query
 * @returns {Promise<T>}
 */
export function post(path, body, query = {}) {
  const isFile = body instanceof File;
  return call(path + queryOf(query), {
    method: "POST",
    headers: { ...HEADERS, "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
  });
}

/** @param {string} address @param {RequestInit} request */
async function call(address, request) {
  const noAnswer = () => {
    throw new Failure(0);
  };
  const response = await fetch(address, request).catch(noAnswer);
  if (!response.ok) {
    // A proxy's error page is not JSON.
    throw new Failure(response.status, await response.json().catch(() => ({})));
  }
  return response.json().catch(noAnswer);
}
