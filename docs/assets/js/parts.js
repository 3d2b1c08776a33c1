/** The runtime's files, for the worker: fetched, checked, unpacked, and kept for the next page. */

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

const ZIP_MEMBER = 0x04034b50;
/** @type {Record<string, string>} */
const TYPES = { js: "text/javascript", wasm: "application/wasm", zip: "application/zip" };
/** The worker takes `fetch` away from Pyodide. */
const fetch = self.fetch.bind(self);

/** A part that did not arrive whole. */
export class DownloadError extends Error {}

/**
 * @param {string} message
 * @returns {string} the module of `isuri.web` that answers it
 */
export function doorOf(message) {
  return /^\{"op":"(\w+)/.exec(message)?.[1] ?? "";
}

export class Parts {
  #site;
  #manifest;
  #onProgress;
  /** @type {Map<string, number>} */
  #bytes = new Map();
  /**
   * What came over the network and is not stored yet. The browser holds the content of what was imported.
   * @type {Map<string, Bytes | null>}
   */
  #unkept = new Map();
  /**
   * The late parts that have been asked for ahead, each until it is taken.
   * @type {Map<string, Promise<Bytes> | undefined>}
   */
  #ahead = new Map();

  /**
   * @param {string} site
   * @param {Manifest} manifest
   * @param {() => void} onProgress
   */
  constructor(site, manifest, onProgress) {
    this.#site = site;
    this.#manifest = manifest;
    this.#onProgress = onProgress;
  }

  /**
   * @param {string[]} parts
   * @returns {number} how much of them has arrived, from 0 to 1
   */
  arrived(parts) {
    /** @param {(part: string) => number} bytes */
    const sum = (bytes) => parts.reduce((total, part) => total + bytes(part), 0);
    return Math.min(1, sum((part) => this.#bytes.get(part) ?? 0) / sum((part) => this.#manifest[part].size));
  }

  /**
   * @param {string} part
   * @returns {Promise<unknown>} a script's exports
   */
  async import(part) {
    this.#unkept.set(part, null);
    return import(this.#url(part)).catch((error) => Promise.reject(new DownloadError(error.message)));
  }

  /**
   * Compile while the file arrives. If the host gave it the wrong type, compile when it has.
   * @param {string} part
   * @returns {Promise<WebAssembly.Module>}
   */
  async compile(part) {
    const { compile, compileStreaming } = WebAssembly;
    // A stored copy goes straight to the compiler, which refuses one that is cut short.
    const stored = await self.caches
      ?.match(this.#url(part))
      .then((found) => found && compileStreaming(found))
      .catch(() => undefined);
    if (stored) {
      this.#bytes.set(part, this.#manifest[part].size);
      this.#onProgress();
      return stored;
    }
    /** @type {Promise<WebAssembly.Module | undefined> | undefined} */
    let streamed;
    const bytes = await this.fetch(part, (response) => {
      streamed = compileStreaming(response.clone()).catch(() => undefined);
    });
    return (await streamed) ?? compile(bytes);
  }

  /**
   * A part's address holds the hash of its content, so any stored copy will do, however old. One that is at fault
   * is asked of the server once more.
   * @param {string} part
   * @param {(response: Response) => void} [peek] sees each response before it is read
   * @returns {Promise<Bytes>}
   */
  async fetch(part, peek) {
    const url = this.#url(part);
    /** @param {Response} response */
    const read = async (response) => {
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      peek?.(response);
      return this.#read(part, response);
    };
    const stored = await self.caches
      ?.match(url)
      .then((found) => found && read(found))
      .catch(() => undefined);
    if (stored) return stored;
    const bytes = await fetch(url, { cache: "force-cache" })
      .then(read)
      .catch(() => fetch(url, { cache: "reload" }).then(read))
      .catch((error) => Promise.reject(new DownloadError(`${url.split("/").at(-1)}: ${error.message}`)));
    this.#unkept.set(part, bytes);
    return bytes;
  }

  /**
   * Begin to fetch the late parts that a request is sure to need, even while Python starts.
   * @param {string} message
   */
  expect(message) {
    const asked = doorOf(message);
    for (const [part, { requests }] of Object.entries(this.#manifest)) {
      if (!requests?.includes(asked) || this.#ahead.has(part)) continue;
      const bytes = this.fetch(part);
      // A failure is told to whoever takes the part.
      bytes.catch(() => {});
      this.#ahead.set(part, bytes);
    }
  }

  /**
   * @param {string} part a late one
   * @returns {Promise<Bytes>}
   */
  take(part) {
    const bytes = this.#ahead.get(part) ?? this.fetch(part);
    this.#ahead.set(part, undefined);
    return bytes;
  }

  /** Store what has been fetched, in place of other versions' parts. Where storage is blocked, nothing is. */
  async keep() {
    const unkept = [...this.#unkept];
    this.#unkept.clear();
    try {
      let cache;
      for (const [part, held] of unkept) {
        const url = this.#url(part);
        if (!held && (await caches.match(url))) continue;
        const bytes = held ?? (await (await fetch(url, { cache: "force-cache" })).arrayBuffer());
        if (bytes.byteLength !== this.#manifest[part].size) continue;
        cache ??= await caches.open(`isuri ${this.#site} runtime`);
        await cache.put(
          url,
          new Response(bytes, { headers: { "Content-Type": TYPES[url.slice(url.lastIndexOf(".") + 1)] } }),
        );
      }
      if (!cache) return;
      const wanted = Object.keys(this.#manifest).map((part) => this.#url(part));
      for (const request of await cache.keys()) if (!wanted.includes(request.url)) await cache.delete(request);
    } catch {
      // The next page falls back on the browser's own cache.
    }
  }

  /** @param {string} part */
  #url(part) {
    return new URL(this.#manifest[part].path, this.#site).href;
  }

  /**
   * @param {string} part
   * @param {Response} response
   * @returns {Promise<Bytes>}
   */
  async #read(part, response) {
    const { size } = this.#manifest[part];
    const bytes = new Uint8Array(size);
    let filled = 0;
    let told = 0;
    for (const reader = bodyOf(response).getReader(); ; ) {
      const { done, value } = await reader.read();
      if (done) break;
      if (filled + value.length <= size) bytes.set(value, filled);
      this.#bytes.set(part, (filled += value.length));
      if (performance.now() - told < 100) continue;
      told = performance.now();
      this.#onProgress();
    }
    if (filled !== size) throw new Error(`${filled} / ${size} B`);
    if (!(await hasItsHash(this.#manifest[part].path, bytes))) throw new Error("SHA-256");
    this.#onProgress();
    return bytes;
  }
}

/**
 * Without HTTPS a browser computes no hashes, and stores no parts either.
 * @param {string} path `runtime/HASH/NAME`
 * @param {Bytes} bytes
 */
async function hasItsHash(path, bytes) {
  if (!crypto.subtle) return true;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.startsWith(path.split("/")[1]);
}

/** @param {Response} response */
function bodyOf({ body, status }) {
  if (!body) throw new Error(`HTTP ${status}`);
  return body;
}

/**
 * @param {Bytes} archive a zip of one deflated file
 * @returns {Promise<Bytes>}
 */
export async function inflate(archive) {
  const [[, deflated]] = members(archive.buffer);
  const inflated = bodyOf(new Response(deflated)).pipeThrough(new DecompressionStream("deflate-raw"));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}

/**
 * The files of an archive that the build made: a stored zip inside a deflated one.
 * @param {Bytes} archive
 * @returns {Promise<[string, Bytes][]>}
 */
export async function unpack(archive) {
  return members((await inflate(archive)).buffer);
}

/**
 * @param {ArrayBuffer} zip
 * @returns {[string, Bytes][]} each member's name, and its bytes as the archive holds them
 */
function members(zip) {
  const view = new DataView(zip);
  const decoder = new TextDecoder();
  /** @type {[string, Bytes][]} */
  const found = [];
  for (let at = 0; view.getUint32(at, true) === ZIP_MEMBER; ) {
    const name = new Uint8Array(zip, at + 30, view.getUint16(at + 26, true));
    const start = at + 30 + name.length + view.getUint16(at + 28, true);
    const content = new Uint8Array(zip, start, view.getUint32(at + 18, true));
    found.push([decoder.decode(name), content]);
    at = start + content.length;
  }
  return found;
}
