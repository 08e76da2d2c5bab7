// Puts the page's script, style and lesson inside its HTML, so that one file is all a user needs.
import { readFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { scriptJson } from '../src/playground/page-file.js';
import { lessons } from './lesson/lesson.js';

const SOURCE = 'src/playground';
/** The folder of the package that a file belongs to. A scoped package's name has two parts. */
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

export async function bundlePage(): Promise<string> {
  const options = {
    bundle: true,
    minify: true,
    charset: 'utf8',
    write: false,
    metafile: true,
  } as const satisfies BuildOptions;
  const script = await build({ ...options, entryPoints: [`${SOURCE}/main.ts`], target: 'es2022' });
  const style = await build({ ...options, entryPoints: [`${SOURCE}/page.css`] });
  const licences = licencesOf(Object.keys(script.metafile.inputs));
  return readFileSync(`${SOURCE}/page.html`, 'utf8')
    .replace('<!-- style -->', () => `<style>${style.outputFiles[0].text}</style>`)
    .replace('<!-- lessons -->', () => `<script id="lessons" type="application/json">${scriptJson(lessons())}</script>`)
    .replace('<!-- script -->', () => `<script>/*\n${licences}*/\n${script.outputFiles[0].text}</script>`);
}

/** The licences of the bundled packages, which require their text to be included in every copy. */
function licencesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => input.match(PACKAGE_FOLDER) ?? []));
  const notice = (folder: string): string =>
    `${folder.split('node_modules/').at(-1)}: ${readFileSync(`${folder}/LICENSE`, 'utf8')}`;
  return Array.from(folders, notice).join('\n');
}
