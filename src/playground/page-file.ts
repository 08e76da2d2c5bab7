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

export function fillPage(page: string, data: PageData): string {
  return page.replace(/(?<=<script id="data" type="application\/json">)[^<]*/, () => scriptJson(data));
}

/** JSON to put in a <script> element. Every "<" is escaped, so that no text in the value can end the element. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** Whether a file that starts with this text is a playground page. */
export function isPlaygroundPage(start: string): boolean {
  return start.includes('<meta name="generator" content="river-rafting"');
}
