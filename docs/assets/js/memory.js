/**
 * Python's memory as bytes, with none that a new instance has anyway.
 *
 * Four 32-bit sizes (the three parts that follow, and the whole memory); Pyodide's own header; the static data, XORed
 * with what the wasm file puts there; and the heap as far as it is used. The stack between those two is empty.
 */

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{unused: Uint32Array, heapAt: number}} Layout `unused` is the static data before anything has run */

const SIZES = 16;

/**
 * @param {Bytes} snapshot as Pyodide makes it: a header, whose second word is its length, and all the memory
 * @param {Layout} layout
 * @returns {Bytes}
 */
export function packMemory(snapshot, { unused, heapAt }) {
  const words = new Uint32Array(snapshot.buffer);
  const memory = snapshot.subarray(words[1]);
  let end = words.length;
  while (!words[end - 1]) end--;
  const parts = [
    snapshot.subarray(0, words[1]),
    memory.subarray(0, unused.byteLength),
    snapshot.subarray(words[1] + heapAt, 4 * end),
  ];
  const sizes = parts.map(({ length }) => length);
  const packed = new Uint8Array(sizes.reduce((sum, size) => sum + size, SIZES));
  new Uint32Array(packed.buffer).set([...sizes, memory.length]);
  const { header, data, heap } = readMemory(packed);
  for (const [index, place] of [header, data, heap].entries()) place.set(parts[index]);
  toggle(data, unused);
  return packed;
}

/** @param {Bytes} packed */
export function readMemory({ buffer }) {
  const [header, data, heap, size] = new Uint32Array(buffer, 0, 4);
  return {
    size,
    header: new Uint8Array(buffer, SIZES, header),
    data: new Uint8Array(buffer, SIZES + header, data),
    heap: new Uint8Array(buffer, SIZES + header + data, heap),
  };
}

/**
 * @param {Bytes} memory of an instance that has not run Python
 * @param {ReturnType<typeof readMemory>} saved
 * @param {Layout} layout
 */
export function restoreMemory(memory, { data, heap }, { unused, heapAt }) {
  memory.set(data);
  toggle(memory, unused);
  memory.set(heap, heapAt);
}

/**
 * @param {Bytes} bytes
 * @param {Uint32Array} mask
 */
function toggle({ buffer, byteOffset }, mask) {
  const words = new Uint32Array(buffer, byteOffset, mask.length);
  for (let at = 0; at < mask.length; at++) words[at] ^= mask[at];
}
