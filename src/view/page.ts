import type { Plan, Rafting } from '../task/problem.js';

/** Beyond this, zooming is no longer smooth, and a picture says little. */
export const MAX_VIEW_CITIES: number = 2000;

export interface PageData {
  title: string;
  parents: number[];
  costs: number[];
  cheapest: Plan;
  /** The user's plan, if the page should open on that. */
  raftings?: Rafting[];
}

/** All that a user wrote enters the page here, as JSON with no "<" that could end its element. */
export function fillPage(template: string, data: PageData): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return template.replace('<!-- data -->', (): string => `<script id="data" type="application/json">${json}</script>`);
}

/** Whether a file that begins like this is a page that we wrote. */
export function isOurPage(head: string): boolean {
  return head.includes('<meta name="generator" content="river-rafting"');
}
