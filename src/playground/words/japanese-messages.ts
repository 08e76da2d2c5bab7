// What is said of a bad input or plan, model-translated. Only the page carries it.
import { MAX_CITIES, MAX_COST, MAX_INPUT_MIB, MAX_RAFTINGS } from '../../task/limits.js';
import type { Messages } from '../../task/messages.js';
import { describeValue, quote } from '../../task/quote.js';

const TOO_MANY_RAFTINGS: string = `プランの川下りは合計 ${MAX_RAFTINGS} 回までです。`;
const needs = (cities: number): string => `N = ${cities} なら数は ${2 * cities} 個必要です`;

export const JAPANESE_MESSAGES: Messages = {
  at: (line: number, column: number, reason: string): string => `${line} 行目 ${column} 文字目：${reason}`,
  lines: (first: number, last: number): string => (first === last ? `${first} 行目` : `${first}〜${last} 行目`),
  afterHeading: (lines: string): string => `（${lines}は見出しとして読み飛ばしました）`,
  tooLarge: `入力が上限の ${MAX_INPUT_MIB} MiB を超えています。`,

  notANumber: (name: string, typed: string, most: number): string =>
    `${name} が ${typed} で、数ではありません。1 以上 ${most} 以下の整数にしてください。`,
  notWhole: (name: string, typed: string): string => `${name} が ${typed} で、整数ではありません。`,
  noCities: (typed: string): string => `N が ${typed} ですが、街は 1 個以上必要です。`,
  tooManyCities: (typed: string): string => `N が ${typed} で、上限の ${MAX_CITIES} を超えています。`,
  badCost: (name: string, typed: string): string =>
    `${name} が ${typed} ですが、コストは 1 以上 ${MAX_COST} 以下です。`,
  lowParent: (name: string, typed: string): string => `${name} が ${typed} ですが、街の番号は 1 から始まります。`,
  highParent: (name: string, typed: string, most: number): string =>
    `${name} が ${typed} ですが、${most} 以下にしてください。街 ${most + 1} の親は、それより番号の小さい街です。`,

  empty: '入力が空です。N、N - 1 個の親、N 個のコストの順に書いてください。',
  onlyWords: (text: string): string =>
    `数で始まる行がありません。最初は N のはずですが、${quote(text)} で始まっています。`,
  tooFewNumbers: (cities: number, found: number, name: string): string =>
    `${needs(cities)}が、${found} 個しかありません。${name} の手前で入力が終わっています。`,
  tooManyNumbers: (cities: number, typed: string, line: number): string =>
    `数が多すぎます。${needs(cities)}が、最後のコストのあとに ${line} 行目の ${typed} から続きがあります。`,
  textAtEnd: (text: string): string =>
    `最後のコストのあとに ${quote(text)} があります。入力はその手前で終わるはずです。`,

  askZeroBased: '親の番号を 0 から数えていませんか？',
  askSecondInput: '別の入力や答えが混ざっていませんか？',
  askSmallN: 'N が小さすぎませんか？',
  askGroups: (example: string): string => `${quote(example)} は桁区切りでしょうか？数は区切らずに書いてください。`,

  noEnds: (text: string): string => `6 6 9 のような終点の番号か JSON のはずですが、${quote(text)} と書かれています。`,
  unfinishedPlan: (mark: string): string =>
    `プランが書きかけです。${mark} と対になる記号がありません。6 6 9 のような終点の番号の列か、JSON を書いてください。`,
  noSuchCity: (rafting: number, typed: string, cities: number): string =>
    `${rafting} 番目の川下りの終点が ${typed}${typed.startsWith('"') ? '（文字列）' : ' '}ですが、街の番号は 1 から ${cities} までです。`,
  tooManyRaftings: TOO_MANY_RAFTINGS,
  // The cause is the browser's, and in English.
  badJson: (): string => 'プランを JSON として読めません。かっこ、カンマ、引用符を確かめてください。',
  noRaftings: 'JSON のプランには、{ "end", "count" } を並べた "raftings" が必要です。',
  notARafting: (rafting: number, typed: string): string =>
    `${rafting} 番目の川下りが ${typed} です。{ "end", "count" } の形にしてください。`,
  badCount: (rafting: number, typed: string): string =>
    `${rafting} 番目の川下りの回数が ${typed} です。0 以上の整数にしてください。${TOO_MANY_RAFTINGS}`,
  value: (value: unknown): string => {
    if (value === undefined) return '未指定';
    if (Array.isArray(value)) return '配列';
    return typeof value === 'object' && value !== null ? 'オブジェクト' : describeValue(value);
  },
};
