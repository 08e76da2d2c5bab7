// The figure of a sample: the tree with its costs, and then the lamps after each rafting of a cheapest plan.
import { Lighting } from '../../task/lighting.js';
import { cityNumber, ROOT, type Tree } from '../../task/tree.js';
import type { Block, DrawnCity, Panel } from './document.js';
import type { FigureWording } from './wording.js';
import type { WorkedSample } from './worked-sample.js';

type PlacedCity = Omit<DrawnCity, 'label' | 'look'>;

export function sampleFigure({ tree, raftings }: WorkedSample, wording: FigureWording): Block {
  const places = placeCities(tree);
  const inputPanel: Panel = {
    title: wording.inputTitle,
    route: [],
    cities: places.map((place, city) => ({
      ...place,
      label: `$C_{${place.number}} = ${tree.cost[city]}$`,
      look: 'plain',
    })),
  };
  const raftingPanels: Panel[] = raftings.map(({ end, route }, index) => {
    const lighting = new Lighting(tree).applyRaftings(raftings.slice(0, index + 1));
    return {
      title: wording.raftingTitle(end),
      route,
      cities: places.map((place, city) => ({
        ...place,
        label: wording.strength(lighting.strength[city]),
        look: lighting.isLit(city) ? 'lit' : 'dark',
      })),
    };
  });
  return { kind: 'figure', panels: [inputPanel, ...raftingPanels], caption: wording.caption };
}

/** Gives each leaf a column of its own, and centres every other city above its children. */
function placeCities({ size, parent, depth }: Tree): PlacedCity[] {
  const cities = Array.from({ length: size }, (_, city) => city);
  const columns: number[] = [];
  let leafCount = 0;

  // Recursion is safe here, because a sample has only a few cities.
  function chooseColumn(city: number): number {
    const childColumns = cities.filter((child) => parent[child] === city).map(chooseColumn);
    const isLeaf = childColumns.length === 0;
    columns[city] = isLeaf ? leafCount++ : (Math.min(...childColumns) + Math.max(...childColumns)) / 2;
    return columns[city];
  }

  chooseColumn(ROOT);
  return cities.map((city) => ({
    number: cityNumber(city),
    parent: city === ROOT ? null : cityNumber(parent[city]),
    column: columns[city],
    row: depth[city],
  }));
}
