/**
 * The whole site in the browser's Cache Storage, for `service-worker.js` to serve.
 *
 * Each version has a cache of its own. It counts once its last entry, `offline-copy`, is written, so a copy is always
 * whole and of one version.
 */

import { required, siteRoot } from "./page.js";
import { fresh } from "./versions.js";

/** @typedef {{address: string, size: number, sha256: string | null}} Listed A page has no hash: it holds the build's id. */

const PREFIX = `isuri ${siteRoot.href} `;
/** What the worker keeps at any visit. */
const UNASKED = [`${PREFIX}runtime`, `${PREFIX}snapshot`];
const MARK = new URL("offline-copy", siteRoot);
const AT_ONCE = 6;
const PATIENCE_MS = 30_000;

/** The server's files are not those of its list. Most likely a new version is being published. */
export class MismatchError extends Error {}

/** Resolves when the service worker handles this page's requests. Rejects where the browser allows none. */
export async function startServiceWorker() {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register(new URL("service-worker.js", siteRoot));
  if (serviceWorker.controller) return;
  await new Promise((resolve, reject) => {
    serviceWorker.addEventListener("controllerchange", resolve, { once: true });
    setTimeout(() => reject(new Error("service-worker.js: timeout")), PATIENCE_MS);
    registration.active?.postMessage("claim");
  });
}

/**
 * @returns {Promise<{id?: string, begun: boolean}>} the version of the whole copy, and whether there is any part of one
 */
export async function savedCopy() {
  try {
    const mark = await (await caches.match(MARK))?.json();
    return { id: mark?.id, begun: (await cacheNames()).some((name) => !UNASKED.includes(name)) };
  } catch {
    return { begun: false };
  }
}

/**
 * Store the published version, then drop any other. Files that the browser already holds are not fetched.
 * @param {(done: number, total: number) => void} onProgress in bytes
 * @param {AbortSignal} cancelled
 */
export async function saveCopy(onProgress, cancelled) {
  /** @type {{id: string, files: Listed[]}} */
  const { id, files } = JSON.parse(await (await download("offline.json", cancelled)).text());
  const cache = await caches.open(PREFIX + id);
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let done = 0;
  const queue = files.values();
  const failed = new AbortController();
  cancelled.addEventListener("abort", () => failed.abort(cancelled.reason));
  const work = async () => {
    for (const file of queue) {
      failed.signal.throwIfAborted();
      await saveFile(cache, id, file, failed.signal, (bytes) => onProgress(Math.min((done += bytes), total), total));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, () => work().catch((error) => failed.abort(error))));
  failed.signal.throwIfAborted();
  // `mkdocs serve` adds `livereload` to its pages. Its edits must show, so its copy is only for when it is not running.
  await cache.put(MARK, Response.json({ id, cache: PREFIX + id, preview: "livereload" in window }));
  for (const name of await cacheNames()) if (name !== PREFIX + id) await caches.delete(name);
}

/** Take all of the site out of the browser's storage. The user's own work is elsewhere, and stays. */
export async function removeCopy() {
  for (const name of await cacheNames()) await caches.delete(name);
  const registration = await navigator.serviceWorker.getRegistration(siteRoot);
  // A page stays under a worker that is unregistered, and registering it again brings it back.
  if (registration?.scope === siteRoot.href) await registration.unregister();
}

/** @returns {Promise<string[]>} this site's alone: others may share the origin */
async function cacheNames() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/**
 * @param {Cache} cache
 * @param {string} id
 * @param {Listed} file
 * @param {AbortSignal} signal
 * @param {(bytes: number) => void} count
 */
async function saveFile(cache, id, file, signal, count) {
  const url = new URL(file.address, siteRoot);
  if (await cache.match(url)) return count(file.size);
  let response = await caches.match(url);
  if (response && (await isListed(response, id, file))) {
    count(file.size);
  } else {
    response = await download(file.address, signal, count);
    if (!(await isListed(response, id, file))) throw new MismatchError(url.pathname);
  }
  return cache.put(url, response);
}

/**
 * @param {Response} response
 * @param {string} id
 * @param {Listed} file
 * @returns {Promise<boolean>}
 */
async function isListed(response, id, { sha256 }) {
  // Some hosts add to the pages that they serve.
  if (!sha256) return (await response.clone().text()).includes(`"${id}"`);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === sha256;
}

/**
 * @param {string} address
 * @param {AbortSignal} signal
 * @param {(bytes: number) => void} [count]
 * @returns {Promise<Response>} the whole file, with the server's headers and no trace of a redirect
 */
async function download(address, signal, count) {
  signal.throwIfAborted();
  const stop = new AbortController();
  const abort = () => stop.abort(signal.reason);
  const wait = () => setTimeout(() => stop.abort(new Error(`${address}: timeout`)), PATIENCE_MS);
  signal.addEventListener("abort", abort);
  let timer = wait();
  try {
    const response = await fetch(fresh(address), { cache: "no-store", signal: stop.signal });
    if (!response.ok && address !== "404.html") throw new MismatchError(`${address}: HTTP ${response.status}`);
    const chunks = [];
    for (const reader = required(response.body, address).getReader(); ; ) {
      const { done, value } = await reader.read();
      if (done) break;
      clearTimeout(timer);
      timer = wait();
      chunks.push(value);
      count?.(value.length);
    }
    const headers = new Headers(response.headers);
    for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
    return new Response(new Blob(chunks), { headers });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
  }
}
