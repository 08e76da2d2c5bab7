// Recognises the errors with which a toolchain says that it cannot find a library. The library may only be absent from this
// machine, or its name may be misspelt. Nothing here tries to tell which. For C and C++, ../languages/c-advice.ts asks the
// compiler instead.

export interface MissingLibrary {
  kind: 'module' | 'header' | 'crate' | 'package';
  name: string;
  /** The compiler or the interpreter that looked for it. */
  tool: string;
}

/** In each form, the one group that matches is the library's name. */
const FORMS = {
  Python: { kind: 'module', form: /^ModuleNotFoundError: No module named '(.+?)'/ },
  // Node's own error at run time, or that of the judge's compiler.
  Node: { kind: 'module', form: /^(?:Error(?: \[\w+\])?: )?Cannot find (?:module|package) '(.+?)'/m },
  // Only an import counts, because `system.out.println` gets the same error. The next line is the line of source.
  Java: { kind: 'package', form: /(?:package (\S+) does not exist|パッケージ(\S+)は存在しません)\r?\n\s*import /m },
  Go: {
    kind: 'package',
    form: /(?:provides|providing|cannot find) package "?([^\s":;]+)|package (\S+) is not in (?:GOROOT|std)/,
  },
  'Rust crate': {
    kind: 'crate',
    form: /(?:find crate for|unlinked crate|undeclared crate or module|missing (?:a )?crate(?: named)?) `(\w+)`/,
  },
  'Rust module': { kind: 'module', form: /file not found for module `(\w+)`/ },
} as const;

/** `text` is a compiler's messages, or the message of the error that ended a run. */
export function findMissingLibrary(
  formName: keyof typeof FORMS,
  text: string,
  tool: string,
): MissingLibrary | undefined {
  const { kind, form } = FORMS[formName];
  const name = form.exec(text)?.slice(1).find(Boolean);
  return name === undefined ? undefined : { kind, name, tool };
}
