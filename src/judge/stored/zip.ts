// Lists a zip from its directory, and inflates only the entries that are asked for. Nothing is written to disk.
import { posix } from 'node:path';
import type { Entry, ZipFile } from 'yauzl';
import { InputError } from '../../task/input-error.js';
import { decodeUnmarked } from '../../task/text/decode.js';
import { isLitter, MAX_ENTRIES, type Store, type StoredFile, tooManyEntries } from './store.js';

const [UNIX_TYPE, UNIX_LINK]: number[] = [0o170000, 0o120000];
/** Windows packs large zips this way. */
const DEFLATE64: number = 9;
const MOST_LINKS_IN_A_ROW: number = 8;
const LONGEST_PATH: number = 4096;

export async function openZip(file: string): Promise<Store> {
  // Loaded here, so that other commands do not wait for it.
  const { openPromise } = await import('yauzl');
  const zip = await explainZipError(
    file,
    openPromise(file, { autoClose: false, decodeStrings: false }),
    'is not a folder, and not a whole zip file',
  );
  try {
    if (zip.entryCount > MAX_ENTRIES) throw tooManyEntries(file);
    return { files: await explainZipError(file, listFiles(zip, file)), close: (): void => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}

async function listFiles(zip: ZipFile, file: string): Promise<StoredFile[]> {
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) {
    const path = posix.normalize(nameOf(entry));
    if (path.endsWith('/') || path.split('/').some((part: string): boolean => part !== '..' && isLitter(part)))
      continue;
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
    const read = async (most: number): Promise<Uint8Array> => {
      if (!target || isLink(target)) throw new InputError(`${label} is a link that leads to no file in the zip.`);
      if (!target.canDecodeFileData()) {
        const method = target.compressionMethod === DEFLATE64 ? 'Deflate64' : `method ${target.compressionMethod}`;
        throw new InputError(
          `${label} is packed by ${method}, which we cannot read. Unpack it first, and name the folder.`,
        );
      }
      return explainZipError(label, readEntry(zip, target, most));
    };
    files.push({ path, label, identity, size: target?.uncompressedSize ?? 0, isLink: isLink(entry), read });
  }
  return files;
}

/** A name is in UTF-8 or in whatever its maker's system used, and old Windows tools write backslashes. */
function nameOf({ fileNameRaw }: Entry): string {
  return decodeUnmarked(fileNameRaw).replaceAll('\\', '/');
}

function isLink({ externalFileAttributes }: Entry): boolean {
  return ((externalFileAttributes >>> 16) & UNIX_TYPE) === UNIX_LINK;
}

/** A link's content is its target. One to a folder leads to no entry: what is there is listed anyway. */
async function followLinks(zip: ZipFile, entries: Map<string, Entry>, start: string): Promise<string> {
  let path = start;
  for (let links = 0; links < MOST_LINKS_IN_A_ROW; links++) {
    const entry = entries.get(path);
    if (!entry || !isLink(entry)) break;
    path = posix.join(posix.dirname(path), decodeUnmarked(await readEntry(zip, entry, LONGEST_PATH)));
  }
  return path;
}

async function readEntry(zip: ZipFile, entry: Entry, most: number): Promise<Uint8Array> {
  const bytes = Buffer.alloc(Math.min(most, entry.uncompressedSize));
  const isWhole = bytes.length === entry.uncompressedSize;
  let length = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    length += (chunk as Buffer).copy(bytes, length);
    if (!isWhole && length === bytes.length) break;
  }
  const { default: crc32 } = await import('crc-32');
  // yauzl checks sizes, and leaves the checksum to its user.
  if (isWhole && crc32.buf(bytes) >>> 0 !== entry.crc32) throw new Error('wrong checksum');
  return bytes;
}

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
