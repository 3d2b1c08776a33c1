/** A copy of Python's memory, kept on the reader's device so that the next start has nothing to import. */

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** @param {Bytes} bytes */
async function digest(bytes) {
  return new Uint32Array(await crypto.subtle.digest("SHA-256", bytes)).join("-");
}

export class Snapshot {
  #cache;
  #address;
  #version;

  /**
   * It fits only the very files that made it, and the features that Pyodide found it could use.
   * @param {WorkerSettings} settings
   */
  constructor({ site, parts, touchPoints }) {
    this.#cache = `isuri ${site} snapshot`;
    this.#address = `${site}runtime/snapshot`;
    const files = Object.values(parts).map(({ path }) => path);
    this.#version = encodeURI([import.meta.url, ...files, touchPoints > 1, navigator.userAgent].join());
  }

  /** @returns {Promise<Bytes | undefined>} only a whole one, of this version. A damaged one could give wrong figures. */
  async read() {
    try {
      const stored = await caches.match(this.#address, { cacheName: this.#cache });
      if (stored?.headers.get("Isuri-Version") !== this.#version) return undefined;
      const bytes = new Uint8Array(await stored.arrayBuffer());
      return (await digest(bytes)) === stored.headers.get("Isuri-Digest") ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {Bytes} bytes */
  async keep(bytes) {
    try {
      const headers = { "Isuri-Version": this.#version, "Isuri-Digest": await digest(bytes) };
      await (await caches.open(this.#cache)).put(this.#address, new Response(bytes, { headers }));
    } catch {
      // With no room, or no storage, the next start is an ordinary one.
    }
  }

  async discard() {
    await self.caches?.delete(this.#cache).catch(() => {});
  }
}
