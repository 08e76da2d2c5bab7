// Commands for the user to paste, in the shell of the system at hand. A file's name stays text in them.

const IS_WINDOWS: boolean = process.platform === 'win32';
const PLAIN_WORD: RegExp = IS_WINDOWS ? /^[\w./\\:=+~-]+$/ : /^[\w./:=+,@-]+$/;

export function formatCommand(words: string[]): string {
  if (!IS_WINDOWS)
    return words.map((word: string): string => quoteUnlessPlain(word, `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
  if (!words.some((word: string): boolean => /[$`%!"“”„]/.test(word))) {
    return words.map((word: string): string => quoteUnlessPlain(word, `"${word}"`)).join(' ');
  }
  // No quotes make these characters safe in both cmd and PowerShell.
  const script = `& ${words.map((word: string): string => `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`).join(' ')}`;
  return `powershell -EncodedCommand ${Buffer.from(script, 'utf16le').toString('base64')}`;
}

export function printFileCommand(path: string): string {
  if (IS_WINDOWS) return formatCommand(['type', path.replaceAll('/', '\\').replace(/^-/, '.\\-')]);
  return formatCommand(PLAIN_WORD.test(path) && !path.startsWith('-') ? ['cat', path] : ['cat', '--', path]);
}

/** unzip takes a name for a pattern. Windows has no unzip, but its tar reads zips. */
export function printEntryCommand(zip: string, entry: string): string {
  const archive = zip.startsWith('-') ? `./${zip}` : zip;
  const pattern = entry.replace(/[[*?]|^-/g, '[$&]');
  return formatCommand(IS_WINDOWS ? ['tar', '-xOf', archive, pattern] : ['unzip', '-p', archive, pattern]);
}

function quoteUnlessPlain(word: string, quoted: string): string {
  return PLAIN_WORD.test(word) ? word : quoted;
}
