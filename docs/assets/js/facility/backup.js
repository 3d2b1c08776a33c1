/** All facilities in one ZIP of facility files, and back. Python writes and reads it. */

import { core, InputError } from "../core.js";
import { plural, t } from "../page.js";
import { join, split } from "../storage/pieces.js";
import { download, explain } from "./files.js";
import * as storage from "./storage.js";

/** @typedef {import("./document.js").Content} Content */

/** @returns {Promise<string>} what was done */
export async function saveAll() {
  const listed = storage.list();
  if (!listed.length) throw new InputError(t("No hay ninguna instalación que guardar."), []);
  const texts = listed.map(({ id }) => new Blob([join(storage.piecesOf(id) ?? [])]));
  const files = listed.map(({ name, year }, index) => ({ name, year, size: texts[index].size }));
  // Swedish writes the local date with the year first.
  const date = new Date().toLocaleDateString("sv");
  await core.ask("backup.admit_saving", { sizes: files.map(({ size }) => size) });
  download(await core.ask("backup.write", { files, date }, { content: await new Blob(texts).arrayBuffer() }));
  for (const { id, edit } of listed) storage.markFiled(id, edit);
  return plural("Se ha guardado {n} instalación.", "Se han guardado {n} instalaciones.", listed.length);
}

/**
 * @param {File} file
 * @returns {AsyncGenerator<Answers["backup.read"]["members"][number]>}
 */
async function* membersOf(file) {
  await core.ask("backup.admit_reading", { size: file.size });
  const content = await file.arrayBuffer();
  for (let start = 0, count = 1; start < count; ) {
    const answer = await core.ask("backup.read", { start, name: file.name }, { content });
    yield* answer.members;
    [start, count] = [start + answer.members.length, answer.count];
  }
}

/** @param {Content | null} data */
const work = (data) => JSON.stringify({ ...data, record: undefined });

/**
 * Add what the files hold and the browser does not. One that cannot be read stops no other.
 * @param {File[]} files
 * @returns {Promise<{summary: string, faults: string[]}>}
 */
export async function restoreAll(files) {
  const unmatched = new Set(storage.list());
  /** @type {string[]} */
  const faults = [];
  /** @type {string[]} */
  const added = [];
  let present = 0;
  /** @type {(name: string, why: string) => void} */
  const fail = (name, why) => faults.push(`${t("No se ha abierto «{name}».", { name })} ${why}`);
  /** @type {(data: Content, filedAt: number) => void} */
  const restore = (data, filedAt) => {
    const [name, own] = [String(data.facility?.name ?? ""), work(data)];
    const same = [...unmatched].find((each) => each.name === name && work(storage.content(each.id)) === own);
    if (same) {
      unmatched.delete(same);
      present++;
      return;
    }
    const id = storage.newId();
    storage.write(id, split(data));
    storage.markFiled(id, storage.lastEdit(id), filedAt);
    added.push(id);
  };
  for (const file of files) {
    try {
      for await (const { name, facility, fault = "" } of membersOf(file)) {
        if (facility) restore(facility, file.lastModified);
        else fail(name, fault);
      }
    } catch (error) {
      fail(file.name, explain(error));
    }
  }
  await storage.settled();
  if (added.some((id) => storage.stateOf(id) === "unstored")) {
    faults.unshift(
      t(
        "El navegador no ha podido guardarlas todas: su almacenamiento está lleno o bloqueado. Conserva el archivo de la copia.",
      ),
    );
  }
  const counts = [
    added.length && plural("Se ha restaurado {n} instalación.", "Se han restaurado {n} instalaciones.", added.length),
    present && plural("{n} ya estaba aquí, sin cambios.", "{n} ya estaban aquí, sin cambios.", present),
  ];
  return { summary: counts.filter(Boolean).join(" "), faults };
}
