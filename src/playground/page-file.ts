// Works on the HTML text of the built page. The build script and the `view` command use it, outside a browser.
import type { Rafting } from '../task/problem.js';

/** With more cities, zooming is no longer smooth, and the picture shows little. */
export const MAX_VIEW_CITIES = 2000;

/** What the page shows when its address holds no link. */
export interface PageData {
  /** The name of the input's file, or ''. */
  title: string;
  input: string;
  /** The user's plan. Without one, the page shows a cheapest plan. */
  raftings?: Rafting[];
}

/** Writes the data into the page as JSON. Every "<" is escaped, so that no user's text can end the <script> element. */
export function fillPage(page: string, data: PageData): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return page.replace(/(?<=<script id="data" type="application\/json">)[^<]*/, () => json);
}

/** Whether a file that starts with this text is a playground page. */
export function isPlaygroundPage(start: string): boolean {
  return start.includes('<meta name="generator" content="river-rafting"');
}
