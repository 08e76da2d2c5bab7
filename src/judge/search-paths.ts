// A program runs in a temporary folder, where a relative path in PYTHONPATH, say, would no longer lead to the user's files.
import { delimiter, isAbsolute, resolve } from 'node:path';

/** The variables that list where to look for programs, libraries or modules. Windows ignores the case of their names. */
const SEARCH_PATHS =
  /^(PATH|PYTHON(PATH|HOME|USERBASE)|NODE_PATH|CLASSPATH|JAVA_HOME|(DY)?LD_(FALLBACK_)?LIBRARY_PATH|PERL5?LIB|RUBYLIB|GEM_(PATH|HOME))$/i;
/** In these, an empty entry stands for the current folder. */
const EMPTY_MEANS_CURRENT = /^(PATH|PYTHONPATH|CLASSPATH|LD_LIBRARY_PATH)$/i;
/** An entry that its reader expands or unquotes, such as $ORIGIN/lib, ~/bin or %JAVA_HOME%\bin. */
const EXPANDED_LATER = /^[$~%"]/;

/** The judge's own environment, with each relative search path made absolute from the current folder. */
export function environmentForAnyFolder(): NodeJS.ProcessEnv {
  const environment = { ...process.env };
  for (const [name, value] of Object.entries(environment)) {
    if (!value || !SEARCH_PATHS.test(name)) continue;
    const isRelative = (entry: string): boolean =>
      entry === '' ? EMPTY_MEANS_CURRENT.test(name) : !isAbsolute(entry) && !EXPANDED_LATER.test(entry);
    environment[name] = value
      .split(delimiter)
      .map((entry) => (isRelative(entry) ? resolve(entry) : entry))
      .join(delimiter);
  }
  return environment;
}
