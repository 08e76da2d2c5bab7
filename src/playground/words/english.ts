// All that the page says. Another language's table must have the same keys, or it fails the type check.
import { COST_PATTERNS } from '../../generate/cost-patterns.js';
import { NEEDLES } from '../../generate/needles/needles.js';
import { SHAPES } from '../../generate/shapes.js';
import { ENGLISH as MESSAGES } from '../../task/messages.js';
import { plural } from '../../task/quote.js';

export type Words = typeof ENGLISH;

const cities = (count: number): string => plural(count, 'city', 'cities');

export const ENGLISH = {
  messages: MESSAGES,
  shapes: summariesOf(SHAPES),
  needles: summariesOf(NEEDLES),
  costPatterns: summariesOf(COST_PATTERNS),

  /** page.html names these in data-text, data-label and the like. */
  fixed: {
    name: 'River Rafting',
    cost: 'Cost',
    least: 'Least possible',
    darkCities: 'Dark cities',
    map: 'The tree of cities. Arrow keys move from city to city.',
    source: 'City 1',
    stepsAndZoom: 'Steps and zoom',
    back: 'One rafting back',
    made: 'Raftings made',
    forward: 'One rafting forward',
    zoomOut: 'Zoom out',
    zoomIn: 'Zoom in',
    fit: 'Fit',

    rules: 'Rules',
    ruleRafting: 'A rafting floats from city 1 to any city, for that city’s cost. You may repeat it.',
    ruleStrength: 'Every lamp on its way gains 1 in strength.',
    ruleLight: 'A lamp of strength s lights the cities fewer than s roads away.',
    ruleGoal: 'Light every city as cheaply as you can.',

    legend: 'Legend',
    keyLit: 'Lit',
    keyDark: 'Dark',
    keyStrength: 'Lamp’s strength',
    keyEnds: 'Raftings end here',
    keyCost: 'Cost to end here',
    keyRiver: 'Wider: more rafts',
    keyLatest: 'The step’s rafting',
    keyReached: 'In selected lamp’s reach',
    keySource: 'Lights the selected city',
    zoomForLabels: 'Zoom in for more labels.',
    folded: 'The tree is folded to fit: rivers run down one column and up the next, as the arrows show.',
    stacked: 'Leaves that share a parent are stacked in columns: all of them are one road from it.',

    input: 'Input',
    inputHint: 'type, paste or drop a file',
    sample1: 'Sample 1',
    sample2: 'Sample 2',
    open: 'Open…',
    wrongTurns: 'Wrong turns',
    greedy: 'Greedy',
    convex: 'Convex',
    overflow: '32 bits',
    generator: 'Generator',
    shape: 'Shape',
    shapes: 'Shapes',
    needles: 'Needles',
    costs: 'Costs',
    size: 'Size',
    seed: 'Seed',
    generate: 'Generate',

    plan: 'Plan',
    planHint: 'the cities where raftings end',
    noRaftings: 'No raftings',
    cheapest: 'Cheapest',
    yours: 'Yours',
    clear: 'Clear',
    copy: 'Copy',

    city: 'City',
    add: 'Add a rafting',
    remove: 'Remove one',
    table: 'Its table',
    tableCorner: 'raftings →\nlight ↓',
    offers: 'The children offer',
    offersCorner: 'raftings →\nchild ↓',
    cellPicture:
      'The picture shows this cell, and shades what is lit from above. Choose it again to return to the plan.',

    keys: 'Keys',
    keySelect: 'select',
    keyPan: 'pan',
    keyEdit: 'add, remove',
    keyStep: 'step, play',
    keyZoom: 'zoom, fit',
  },

  allLit: 'All lit',
  someDark: (count: number): string => `${plural(count, 'city is', 'cities are')} dark`,
  verdict: (state: string, gap: number): string =>
    `${state}, ${gap === 0 ? 'at' : `${Math.abs(gap)} ${gap > 0 ? 'above' : 'below'}`} the least cost`,
  badInput: 'The input has a mistake',
  badPlan: 'The plan has a mistake',
  badLink: 'The link cannot be opened',
  showingCell: 'Showing a cell, not the plan',

  play: 'Play',
  pause: 'Pause',
  beforeFirst: 'Before the first rafting',
  step: (made: number, total: number, end: number): string => `Rafting ${made} of ${total}, to city ${end}`,

  chooseCity: 'Tap a city, or type its number.',
  cityCost: (city: number, cost: number): string => `A rafting to city ${city} costs ${cost}.`,
  lampOff: 'Its lamp is off: no rafting passes here.',
  lampOn: (strength: number, count: number, list: string): string =>
    `Its lamp has strength ${strength} and reaches ${cities(count)}: ${list}`,
  noLamp: 'It is dark: no lamp is on.',
  shortfall: (roads: number): string => `It is dark: the light stops ${plural(roads, 'road')} short.`,
  litByItself: 'It is lit by its own lamp.',
  litBy: (city: number, roads: number): string =>
    `It is lit by the lamp at city ${city}, ${plural(roads, 'road')} away.`,

  tableNeedsCity: 'Select a city to see its table.',
  tableTooLarge: (most: number, size: number): string =>
    `Tables are shown for subtrees of up to ${most} cities, and this one has ${size}. Select a city further down.`,
  tableHint: (city: number, levels: number, price: number): string =>
    `City ${city}: ${plural(levels, 'level')}, price ${price}. A cell is the least cost of that many raftings that light the subtree, if its first “light” levels are lit anyway. Choose one.`,
  cellNever: ': no way lights the whole subtree.',
  cellSum: (merged: number, topUps: number, price: number, city: number): string =>
    `: ${merged} from the children${topUps > 0 ? `, and ${plural(topUps, 'top-up')} at ${price} to city ${city}` : ''}.`,

  greedyNote: 'Greedy lights one leaf as cheaply as it can, and then the other. Press Cheapest to compare.',
  convexNote: 'Merging as if the rows were convex gives this plan. Press Cheapest to compare.',
  overflowNote: 'This plan is right, but its cost does not fit in 32 bits, where it becomes -1294967296.',

  skipped: (lines: string, text: string): string => `Skipped ${lines} as a heading: ${text}`,
  unreadable: (name: string): string => `cannot read ${name}.`,
  undrawable: (most: number, size: number): string =>
    `the page draws at most ${most} cities, not ${size}. For more, use the river-rafting command.`,
  badNumber: (field: string, least: number, most: number): string =>
    `${field} must be a whole number from ${least} to ${most}.`,
  copied: 'Copied.',
  copyRefused: 'The browser refused. The text is selected: copy it by hand.',

  linkCut: 'This link cannot be opened: it was cut short, or is not one of ours.',
  linkVersion: (version: string): string =>
    `This link cannot be opened: it is of version ${version}, which this page does not know.`,
  linkInput: 'This link cannot be opened: its input has a mistake, shown below the box.',
  linkPlan: 'This link cannot be opened: its plan has a mistake, shown below the box.',
};

function summariesOf<Name extends string>(catalogue: Record<Name, { summary: string }>): Record<Name, string> {
  const pairs = (Object.keys(catalogue) as Name[]).map((name: Name): string[] => [name, catalogue[name].summary]);
  return Object.fromEntries(pairs);
}
