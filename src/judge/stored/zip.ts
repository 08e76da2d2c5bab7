// Lists a zip's files from its central directory, and inflates only those that are read. Nothing is written to disk.
import { posix } from 'node:path';
import type { Entry, ZipFile } from 'yauzl';
import { InputError } from '../../task/input-error.js';
import { decodeUtf8OrShiftJis } from '../../task/text/decode.js';
import { isIgnoredName, MAX_ENTRIES, type Store, type StoredFile, tooManyEntries } from './store.js';

/** The bits of a Unix file mode that hold the file's type, and their value for a symbolic link. */
const [FILE_TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];
/** The compression method that Windows uses for large zips. yauzl cannot read it. */
const DEFLATE64 = 9;
const MAX_LINKS_IN_A_ROW = 8;
const MAX_PATH_BYTES = 4096;

export async function openZip(file: string): Promise<Store> {
  // yauzl is loaded on first use, so that the other commands start faster.
  const { openPromise } = await import('yauzl');
  const zip = await explainZipError(
    file,
    openPromise(file, { autoClose: false, decodeStrings: false }),
    'is not a folder, and not a whole zip file',
  );
  try {
    if (zip.entryCount > MAX_ENTRIES) throw tooManyEntries(file);
    return { files: await explainZipError(file, listFiles(zip, file)), close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}

async function listFiles(zip: ZipFile, file: string): Promise<StoredFile[]> {
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) {
    const path = posix.normalize(nameOf(entry));
    if (path.endsWith('/') || path.split('/').some((part) => part !== '..' && isIgnoredName(part))) continue;
    if (entry.isEncrypted())
      throw new InputError(`${file} is encrypted. Unpack it with its password, and name the folder.`);
    if (entries.has(path)) throw new InputError(`${file} has two entries named ${path}.`);
    entries.set(path, entry);
  }
  const files: StoredFile[] = [];
  for (const [path, entry] of entries) {
    const label = `${file}/${path}`;
    const identity = await followLinks(zip, entries, path);
    const target = entries.get(identity);
    const read = async (maxBytes: number): Promise<Uint8Array> => {
      if (!target || isLink(target)) throw new InputError(`${label} is a link that leads to no file in the zip.`);
      if (!target.canDecodeFileData()) {
        const method = target.compressionMethod === DEFLATE64 ? 'Deflate64' : `method ${target.compressionMethod}`;
        throw new InputError(
          `${label} is packed by ${method}, which we cannot read. Unpack it first, and name the folder.`,
        );
      }
      return explainZipError(label, readEntry(zip, target, maxBytes));
    };
    files.push({ path, label, identity, size: target?.uncompressedSize ?? 0, isLink: isLink(entry), read });
  }
  return files;
}

/** An entry's name may be in UTF-8 or Shift-JIS, and old Windows tools write backslashes in it. */
function nameOf({ fileNameRaw }: Entry): string {
  return decodeUtf8OrShiftJis(fileNameRaw).replaceAll('\\', '/');
}

function isLink({ externalFileAttributes }: Entry): boolean {
  const unixMode = externalFileAttributes >>> 16;
  return (unixMode & FILE_TYPE_BITS) === SYMBOLIC_LINK;
}

/**
 * Returns the path that a chain of links leads to. In a zip, a link's content is its target's path. A link to a folder
 * leads to no entry, which is harmless, as that folder's files are listed under their real paths.
 */
async function followLinks(zip: ZipFile, entries: Map<string, Entry>, start: string): Promise<string> {
  let path = start;
  for (let links = 0; links < MAX_LINKS_IN_A_ROW; links++) {
    const entry = entries.get(path);
    if (!entry || !isLink(entry)) break;
    path = posix.join(posix.dirname(path), decodeUtf8OrShiftJis(await readEntry(zip, entry, MAX_PATH_BYTES)));
  }
  return path;
}

async function readEntry(zip: ZipFile, entry: Entry, maxBytes: number): Promise<Uint8Array> {
  const bytes = Buffer.alloc(Math.min(maxBytes, entry.uncompressedSize));
  const isWhole = bytes.length === entry.uncompressedSize;
  let length = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    length += (chunk as Buffer).copy(bytes, length);
    if (!isWhole && length === bytes.length) break;
  }
  const { default: crc32 } = await import('crc-32');
  // yauzl checks an entry's size, but not its checksum.
  if (isWhole && crc32.buf(bytes) >>> 0 !== entry.crc32) throw new Error('wrong checksum');
  return bytes;
}

/** Turns an error from yauzl into an InputError that names the zip. Errors of the file system pass through. */
async function explainZipError<Result>(
  name: string,
  reading: Promise<Result>,
  fault: string = 'is damaged',
): Promise<Result> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof InputError || 'syscall' in (error as Error)) throw error;
    throw new InputError(`${name} ${fault} (${(error as Error).message.split('. ')[0]}).`);
  }
}
