/** What `core.js` and `worker.js` post to each other. */

/** The runtime's parts, by name. */
type Manifest = Record<string, { path: string; size: number; requests?: string[] }>;

type WorkerSettings = { site: string; pyodide: object; parts: Manifest; touchPoints: number; afterFailure: boolean };

/** `isExample`: it holds nothing of the user's. */
type Asked = { id: number; message: string; content?: ArrayBuffer; isExample?: boolean };

/** One of: Python's JSON with any file, the last line of its traceback, or the part that could not be fetched. */
type Outcome = { answer: string; content?: Uint8Array } | { crash: string } | { missing: string };

type News =
  | { fatal: string; download: boolean }
  | { ready: true }
  | { alive: true }
  | { loaded: number }
  | ({ id: number } & ({ taken: true } | { progress: number } | Outcome));
