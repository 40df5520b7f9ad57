import type { ByteSource } from "../file/byte-source.js";
import { lookup3, verifyChecksum } from "./checksums.js";
import { Cursor, expect, UNDEFINED_ADDRESS } from "./cursor.js";

// An object with more than a few links or attributes keeps their messages in a fractal heap, listed by a B-tree.

function bytesToHold(value: number): number {
  return Math.floor(Math.log2(value) / 8) + 1;
}

/** All the records of a version 2 B-tree. */
export function readRecords(source: ByteSource, address: number): Cursor[] {
  const header = Cursor.at(source, address, 38, "BTHD").skip(2);
  const [nodeBytes, recordBytes, depth] = [header.uint(4), header.uint(2), header.uint(2)];
  const [root, rootCount] = [header.skip(2).uint(8), header.uint(2)];
  verifyChecksum(header.skip(8));
  expect(depth < 16, "a deep B-tree");
  // A pointer to a child has its address, its count of records and, above the leaves, the count of its whole subtree.
  let most = Math.floor((nodeBytes - 10) / recordBytes);
  const countBytes = bytesToHold(most);
  const totalBytes = [0];
  for (let level = 1; level < depth; level++) {
    const pointer = 8 + countBytes + totalBytes[level - 1];
    const own = Math.floor((nodeBytes - 10 - pointer) / (recordBytes + pointer));
    most = (own + 1) * most + own;
    totalBytes.push(bytesToHold(most));
  }

  const records: Cursor[] = [];
  const visit = (at: number, count: number, level: number): void => {
    const node = Cursor.at(source, at, nodeBytes, level === 0 ? "BTLF" : "BTIN").skip(2);
    for (let i = 0; i < count; i++) records.push(new Cursor(node.take(recordBytes)));
    for (let i = 0; i <= count && level > 0; i++) {
      visit(node.uint(8), node.uint(countBytes), level - 1);
      node.skip(totalBytes[level - 1]);
    }
    verifyChecksum(node);
  };
  if (root !== UNDEFINED_ADDRESS) visit(root, rootCount, depth);
  return records;
}

/** Gives a function from the ID of an object in a fractal heap to its bytes. */
function openHeap(source: ByteSource, address: number): (id: Cursor) => Buffer {
  const header = Cursor.at(source, address, 146, "FRHP").skip(1);
  const idBytes = header.uint(2);
  expect(header.uint(2) === 0, "a filtered heap");
  const [flags, largestObject, hugeTree] = [header.uint(1), header.uint(4), header.skip(8).uint(8)];
  const [width, firstBlock, largestBlock] = [header.skip(80).uint(2), header.uint(8), header.uint(8)];
  const offsetBytes = Math.ceil(header.uint(2) / 8);
  const [root, rows] = [header.skip(2).uint(8), header.uint(2)];
  verifyChecksum(header);
  const lengthBytes = Math.min(Math.ceil(Math.log2(largestBlock) / 8), bytesToHold(largestObject));

  const blocks: { offset: number; bytes: Buffer }[] = [];
  const addBlock = (at: number, size: number): void => {
    if (at === UNDEFINED_ADDRESS) return;
    expect(size <= largestBlock, "a deep heap");
    const block = Cursor.at(source, at, size, "FHDB").skip(9);
    blocks.push({ offset: block.uint(offsetBytes), bytes: block.bytes });
    if ((flags & 2) === 0) return;
    const stored = block.uint(4);
    expect(lookup3(block.bytes.fill(0, block.position - 4, block.position)) === stored, "a wrong checksum");
  };
  if (rows === 0) addBlock(root, firstBlock);
  else {
    // Blocks come in rows of `width`. After the second row, each row's are twice the size of the last's.
    const table = Cursor.at(source, root, 17 + offsetBytes + 8 * rows * width, "FHIB").skip(9 + offsetBytes);
    for (let i = 0; i < rows * width; i++)
      addBlock(table.uint(8), firstBlock * 2 ** Math.max(0, Math.floor(i / width) - 1));
    verifyChecksum(table);
  }

  return (id) => {
    const kind = id.uint(1) >> 4;
    if (kind === 1) {
      // A large object, such as a long history, lies outside the blocks.
      const key = id.uint(Math.min(idBytes - 1, 8));
      const record = readRecords(source, hugeTree).find(
        ({ bytes }) => new Cursor(bytes).skip(16).uint(8) === key,
      );
      expect(record !== undefined, "a lost heap object");
      return Cursor.at(source, record.uint(8), record.uint(8)).bytes;
    }
    expect(kind === 0, "a tiny heap object");
    const [offset, length] = [id.uint(offsetBytes), id.uint(lengthBytes)];
    const block = blocks.findLast((candidate) => candidate.offset <= offset);
    expect(block !== undefined, "a lost heap object");
    return new Cursor(block.bytes).skip(offset - block.offset).take(length);
  };
}

/** The messages that a link info or attribute info message points to. */
export function readDenseMessages(
  source: ByteSource,
  info: Cursor | undefined,
  kind: "link" | "attribute",
): Buffer[] {
  if (!info) return [];
  const counted = info.skip(1).uint(1) & 1;
  const heapAddress = info.skip(counted ? (kind === "link" ? 8 : 2) : 0).uint(8);
  if (heapAddress === UNDEFINED_ADDRESS) return [];
  const heap = openHeap(source, heapAddress);
  return readRecords(source, info.uint(8)).map((record) => {
    expect(kind === "link" || (record.bytes[8] & 2) === 0, "a shared attribute");
    return heap(record.skip(kind === "link" ? 4 : 0));
  });
}
