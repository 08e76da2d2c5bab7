// Every text of the page. Another language's table must have the same keys, or it fails the type check.
import type { CostPatternName } from '../../generate/cost-patterns.js';
import type { NeedleName } from '../../generate/needles/needles.js';
import type { ShapeName } from '../../generate/shapes.js';
import { ENGLISH_ERRORS } from '../../task/messages.js';
import { plural } from '../../task/quote.js';

export type Translations = typeof ENGLISH;

/** A text whose language is chosen only when it is drawn. */
export type Message = (texts: Translations) => string;

// The generator's lists show these after each name. They are shorter than the command's help, to fit a phone.
const SHAPE_DESCRIPTIONS: Record<ShapeName, string> = {
  random: 'wide and shallow',
  path: 'one line of cities',
  star: 'every city below city 1',
  binary: 'a complete binary tree',
  deep: 'long and narrow',
  bushy: 'both deep and wide',
  chains: 'about √N long branches',
  fork: 'two equal paths',
  spider: 'five equal paths',
  broom: 'a path that ends in a star',
  caterpillar: 'a path with leaves',
  combs: 'two paths with leaves',
  twigs: 'two rivers with twigs',
  rivers: 'a few unequal rivers',
  fan: 'paths of 1, 2, 3, … cities',
  thicket: 'many rivers, many twigs',
  nested: 'rivers that keep branching',
};

const NEEDLE_DESCRIPTIONS: Record<NeedleName, string> = {
  split: 'an exact split at one fork',
  twigs: 'an exact split, with twigs',
  hub: 'a split among many branches',
  forks: 'splits at forks below forks',
  delta: 'huge splits, or many ends',
  lopsided: 'one branch gets most rafts',
  overhead: 'light passes weak lamps',
  far: 'the cheap city is far away',
  cascade: 'many lamps on one river',
  lamp: 'a path, one best strength',
};

const COST_DESCRIPTIONS: Record<CostPatternName, string> = {
  uniform: 'anything from 1 to 10⁹',
  small: 'from 1 to 5',
  max: 'all 10⁹',
  huge: 'just under 10⁹',
  magnitudes: '1 to 9 digits long',
  rising: 'in proportion to depth',
  gentle: 'doubling down the tree',
  falling: 'cheaper with depth',
  balanced: 'all lamps equally good',
  steep: 'deeper lamps are better',
  tied: 'many plans nearly tie',
  bargains: 'cheap shallow leaves',
  shelf: 'steep, but flat at the top',
  plateau: 'flat at the top, then rising',
};

export const ENGLISH = {
  languageName: 'English',
  errors: ENGLISH_ERRORS,
  shapes: SHAPE_DESCRIPTIONS,
  needles: NEEDLE_DESCRIPTIONS,
  costPatterns: COST_DESCRIPTIONS,

  /** page.html names these in data-text, data-label, data-title, data-group and data-placeholder. */
  labels: {
    name: 'River Rafting',
    cost: 'Cost',
    least: 'Least possible',
    darkCities: 'Dark cities',
    lessonToggle: 'Task & hints',
    hideAnswer: 'Hide the answer',
    showAnswer: 'Show the answer',
    copyLink: 'Copy link',
    statement: 'Task',
    hints: 'Hints',
    editorial: 'Editorial',
    close: 'Close',
    undo: 'Bring back',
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
    about: 'Task D of the Japanese Olympiad in Informatics (JOI) 2025/2026 Semifinal. This page is unofficial.',
    contest: 'The contest on AtCoder',
    addressHint: 'The address is a link to what you see. Your browser’s Back button undoes.',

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
    needles: 'Needles: only one cheapest plan',
    costs: 'Costs',
    size: 'Size',
    seed: 'Seed',
    generate: 'Generate',
    generated: 'This command gives the same input:',
    recent: 'Your recent inputs and plans',
    forget: 'Forget them all',

    plan: 'Plan',
    planHint: 'the cities where raftings end',
    noRaftings: 'No raftings',
    cheapest: 'Cheapest',
    yours: 'Yours',
    clear: 'Clear',
    copy: 'Copy',
    copyRefused: 'The browser does not let this page copy. The text is selected: copy it by hand.',
    linkHasPlan: 'The link shows this plan to whoever opens it. To leave it out, press Clear and copy again.',

    city: 'City',
    add: 'Add a rafting',
    remove: 'Remove one',

    table: 'DP table',
    tableToggle: 'DP table of the selected city',
    tableCorner: 'raftings →\nlight ↓',
    tableHint:
      'A cell is the least cost of that many raftings that light the subtree, if its first “light” levels are lit from above. Choose a cell to see how it is reached.',
    offers: 'The children offer',
    offersCorner: 'raftings →\nchild ↓',

    keys: 'Keys',
    keySelect: 'select',
    keyPan: 'pan',
    keyEdit: 'add, remove',
    keyStep: 'step, play',
    keyEscape: 'deselect',
    keyZoom: 'zoom, fit',
  },

  /** scripts/lesson puts these into the lesson. */
  lesson: {
    show: 'Show in the picture',
    try: 'Try it by hand',
    table: 'Show its tables',
    copy: 'Copy the program',
    openOutput: (heading: string): string => `${heading}, explained. It gives away the answer.`,
    openEditorial: 'Open the editorial. It gives away the solution.',
    program: (name: string): string => `Program: ${name}`,
    aboutProject:
      'The river-rafting command belongs to the project that this page comes from. You do not need it to solve the task.',
  },

  allLit: 'All lit',
  /** The verdict on the first steps of a plan. */
  soFar: (verdict: string): string => `So far: ${verdict[0].toLowerCase()}${verdict.slice(1)}`,
  atLeastCost: 'All lit, at the least cost',
  aboveLeastCost: (excess: number): string => `All lit, ${excess} above the least cost`,
  someDark: (count: number): string => `${plural(count, 'city is', 'cities are')} dark`,
  badInput: 'The input has a mistake',
  badPlan: 'The plan has a mistake',
  badLink: 'The link cannot be opened',
  showingCell: 'Showing a cell, not the plan',

  showLinkedInput: 'Show the input that came with this link',
  returnToWork: 'Return to your input and plan',

  play: 'Play',
  pause: 'Pause',
  beforeFirst: 'Before the first rafting',
  step: (made: number, total: number, end: number): string => `Rafting ${made} of ${total}, to city ${end}`,

  chooseCity: 'Tap a city, or type its number.',
  noSuchCity: (cities: number): string => `There is no such city. Type a whole number from 1 to ${cities}.`,
  cityCost: (city: number, cost: number): string => `A rafting to city ${city} costs ${cost}.`,
  lampOff: 'Its lamp is off: no rafting passes here.',
  lampOn: (strength: number, count: number, list: string): string =>
    `Its lamp has strength ${strength} and reaches ${plural(count, 'city', 'cities')}: ${list}`,
  noLamp: 'It is dark: no lamp is on.',
  shortfall: (roads: number): string => `It is dark: the light stops ${plural(roads, 'road')} short.`,
  litByItself: 'It is lit by its own lamp.',
  litBy: (city: number, roads: number): string =>
    `It is lit by the lamp at city ${city}, ${plural(roads, 'road')} away.`,

  tableHidden: 'The table is hidden, because it gives away the answer.',
  tableNeedsCity: 'Select a city to see its table.',
  tableTooLarge: (max: number, size: number): string =>
    `Tables are shown for subtrees of up to ${max} cities, and this one has ${size}. Select a city further down.`,
  tableFacts: (city: number, levels: number, price: number): string =>
    `City ${city}: ${plural(levels, 'level')}, price ${price}`,
  /** `cellImpossible` and `cellSum` are appended to a cell's equation, such as "table[2][1] = 5". */
  cellImpossible: ': no way lights the whole subtree.',
  cellSum: (fromChildren: number, topUps: number, price: number, city: number): string => {
    const topUpText = topUps > 0 ? `, and ${plural(topUps, 'top-up')} at ${price} to city ${city}` : '';
    return `: ${fromChildren} from the children${topUpText}.`;
  },
  cellPicture: 'The picture shows this cell, and shades what is lit from above. Choose it again to return to the plan.',
  impossibleCellPicture:
    'This cell has no raftings to draw. The picture only shades what is lit from above. Choose the cell again to return to the plan.',

  greedyNote: 'Greedy lights one leaf as cheaply as it can, and then the other. Press Cheapest to compare.',
  convexNote: 'Merging as if the rows were convex gives five raftings to city 5. Press Cheapest to compare.',
  overflowNote: 'The least cost, 3000000000, does not fit in 32 bits, where it becomes -1294967296.',

  skippedHeading: (lines: string, text: string): string => `Skipped ${lines} as a heading: ${text}`,
  planAwaitsInput: 'The plan will be checked once the input has no mistake.',
  fileRefused: (name: string, reason: string): string => `${name} was not opened: ${reason}`,
  fileUnreadable: (name: string): string => `cannot read ${name}.`,
  tooManyToDraw: (max: number, size: number): string =>
    `the page draws at most ${max} cities, not ${size}. For more, use the river-rafting command.`,
  badNumber: (field: string, min: number, max: number): string =>
    `${field} must be a whole number from ${min} to ${max}.`,
  planCopied: 'Copied.',
  programCopied: 'The program is copied.',
  addressCopied: 'The link is copied.',
  fileAddressCopied: 'The link is copied. It names a file on this device, so others need the file too.',
  workKept: 'What you wrote is kept under “Your recent inputs and plans”.',
  planBehindYours: 'Your plan has left the picture. Press Yours to see it again.',
  replacedNotStored: {
    browserRefused: 'The browser cannot store what you wrote.',
    listFull: 'The list of recent work has no room for what you wrote.',
  },
  recentStored: 'What you type or open is stored in this browser only. It is listed here once something replaces it.',
  notAllStored: {
    browserRefused:
      'The browser cannot store all that you wrote. Copy what you need before you close or reload the page.',
    listFull:
      'The list of recent work has no room for everything. Old entries and very long texts are dropped when you close or reload the page.',
  },
  recentForgotten: 'The list is emptied.',
  withPlan: (plan: string): string => `Plan: ${plan}`,
  pageRewritten:
    'This file has been written again, so the page shows its new input and plan. Back returns to what you saw before.',

  linkCut: 'This link cannot be opened: it was cut short, or is not a link to this playground.',
  linkVersion: (version: string): string =>
    `This link cannot be opened: it is of version ${version}, which this page does not know.`,
  linkInput: 'This link cannot be opened: its input has a mistake, shown below the box.',
  linkPlan: 'This link cannot be opened: its plan has a mistake, shown below the box.',
  linkSelection: 'This link names a city, a cell or a step that does not exist. The rest of it is shown.',
};
