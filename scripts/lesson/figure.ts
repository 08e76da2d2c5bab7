// Draws the panels of a figure as SVG, as src/export/statement/figure.ts describes them. lesson.css gives the colours.
import type { DrawnCity, MarkedText, Panel } from '../../src/export/statement/document.js';
import { markedTextHtml, markedTextSvg } from './marked-text.js';

const PANEL_WIDTH = 220;
const COLUMN_WIDTH = 40;
const ROW_HEIGHT = 58;
const RADIUS = 11;
/** The rays of a lit city end this far from its centre. Arrows and labels stay outside them. */
const RAY_END = 17;
const ARROW_HEAD = 'l-5,-2.5v5z';
const CLASS_OF_LOOK = { plain: '', lit: 'on', dark: 'off' };

interface Point {
  x: number;
  y: number;
}

export function figureHtml(panels: Panel[], caption: MarkedText): string {
  const drawn = panels.map((panel) => `<div>${markedTextHtml(panel.title)}${panelSvg(panel)}</div>`).join('');
  return `<figure><div class="panels">${drawn}</div><figcaption class="hint">${markedTextHtml(caption)}</figcaption></figure>`;
}

function panelSvg({ cities, route }: Panel): string {
  const middleColumn = Math.max(...cities.map(({ column }) => column)) / 2;
  const centres = cities.map(({ column, row }) => ({
    x: PANEL_WIDTH / 2 + (column - middleColumn) * COLUMN_WIDTH,
    y: RAY_END + row * ROW_HEIGHT,
  }));
  const parts = cities.map((city, index) => {
    const river = city.parent ? arrowSvg(centres[city.parent - 1], centres[index], route.includes(city.number)) : '';
    return river + citySvg(city, centres[index]);
  });
  const height = Math.max(...centres.map(({ y }) => y)) + RAY_END;
  // The text and the table beside the figure say all that it shows, so a screen reader skips it.
  return `<svg viewBox="0 0 ${PANEL_WIDTH} ${height}" font-size="14" aria-hidden="true">${parts.join('')}</svg>`;
}

function arrowSvg(from: Point, to: Point, isRafting: boolean): string {
  const degrees = Math.round((Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
  const tip = Math.round(Math.hypot(to.x - from.x, to.y - from.y)) - RAY_END - 2;
  const path = `M${RAY_END},0H${tip - 5}M${tip},0${ARROW_HEAD}`;
  return `<path class="${isRafting ? 'rafting' : ''}" transform="translate(${from.x} ${from.y}) rotate(${degrees})" d="${path}"/>`;
}

function citySvg({ number, label, look }: DrawnCity, { x, y }: Point): string {
  const rays = look === 'lit' ? `<circle class="halo" r="${RAY_END - 2.5}" pathLength="72"/>` : '';
  const body = `<g class="${CLASS_OF_LOOK[look]}">${rays}<circle r="${RADIUS}"/><text text-anchor="middle">${number}</text></g>`;
  // A label stands level with its city, on the outer side, so that nobody takes it for the label of a river.
  const [offset, anchor] = x < PANEL_WIDTH / 2 ? [-RAY_END - 2, 'end'] : [RAY_END + 2, 'start'];
  const labelSvg = `<text x="${offset}" text-anchor="${anchor}" font-size="13">${markedTextSvg(label)}</text>`;
  return `<g transform="translate(${x} ${y})">${body}${labelSvg}</g>`;
}
