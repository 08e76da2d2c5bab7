import type { Rafting } from '../task/problem.js';

/** Beyond this, zooming is no longer smooth, and a picture says little. */
export const MAX_VIEW_CITIES: number = 2000;

/** What the page opens on. */
export interface PageData {
  title: string;
  input: string;
  /** The user's plan, if it should open on that and not on a cheapest one. */
  raftings?: Rafting[];
}

/** All that a user wrote enters the page here, as JSON with no "<" that could end its element. */
export function fillPage(page: string, data: PageData): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return page.replace(/(?<=<script id="data" type="application\/json">)[^<]*/, (): string => json);
}

/** Whether a file that begins like this is a page that we wrote. */
export function isOurPage(head: string): boolean {
  return head.includes('<meta name="generator" content="river-rafting"');
}
