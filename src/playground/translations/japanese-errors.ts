// The Japanese of src/task/messages.ts, model-translated: the errors of an input or a plan. Only the page includes it.
import { MAX_CITIES, MAX_COST, MAX_INPUT_MIB, MAX_RAFTINGS } from '../../task/limits.js';
import type { Messages } from '../../task/messages.js';
import { describeValue, quote } from '../../task/quote.js';

const TOO_MANY_RAFTINGS = `プランの川下りは合計 ${MAX_RAFTINGS} 回までです。`;

function numbersNeeded(cities: number): string {
  return `N = ${cities} のとき数は全部で ${2 * cities} 個必要です`;
}

export const JAPANESE_ERRORS: Messages = {
  at: (line, column, reason) => `${line} 行目 ${column} 文字目：${reason}`,
  lines: (first, last) => (first === last ? `${first} 行目` : `${first}〜${last} 行目`),
  afterHeading: (lines) => `（${lines}は見出しとして読み飛ばしました）`,
  skippedNumber: (line, text) =>
    `${line} 行目の ${quote(text)} は見出しとして読み飛ばしました。この行がデータなら、数だけを書いてください。この行を除くと、`,
  tooLarge: `入力の大きさが上限の ${MAX_INPUT_MIB} MiB を超えています。`,

  notANumber: (name, typed, max) =>
    `${name} が ${typed} で、数ではありません。1 以上 ${max} 以下の整数にしてください。`,
  notWhole: (name, typed) => `${name} が ${typed} で、整数ではありません。`,
  noCities: (typed) => `N が ${typed} ですが、街は 1 個以上必要です。`,
  tooManyCities: (typed) => `N が ${typed} で、上限の ${MAX_CITIES} を超えています。`,
  badCost: (name, typed) => `${name} が ${typed} ですが、コストは 1 以上 ${MAX_COST} 以下にしてください。`,
  lowParent: (name, typed) => `${name} が ${typed} ですが、街の番号は 1 から始まります。`,
  highParent: (name, typed, max) =>
    `${name} が ${typed} ですが、${max} 以下にしてください。街 ${max + 1} の親は、それより番号の小さい街です。`,

  empty: '入力が空です。街の数 N、親の番号（N - 1 個）、コスト（N 個）の順に書いてください。',
  onlyWords: (text) => `数で始まる行がありません。最初に街の数 N が必要ですが、${quote(text)} で始まっています。`,
  tooFewNumbers: (cities, found, name) =>
    `${numbersNeeded(cities)}が、${found} 個しかありません。${name} の手前で入力が終わっています。`,
  tooManyNumbers: (cities, typed, line) =>
    `数が多すぎます。${numbersNeeded(cities)}。${line} 行目の ${typed} 以降が余っています。`,
  parentCount: (line, found, cities) =>
    `${line} 行目の親の番号が ${found} 個ですが、N = ${cities} のときは、街 1 以外の街に 1 つずつ、${cities - 1} 個必要です。`,
  costCount: (line, found, cities) => `${line} 行目のコストも ${found} 個ですが、${cities} 個必要です。`,
  textAtEnd: (text) => `最後のコストのあとに ${quote(text)} があります。この部分は削除してください。`,

  askZeroBased: '親の番号を 0 から数えていませんか？',
  askSecondInput: '別の入力や答えが混ざっていませんか？',
  askSmallN: 'N が小さすぎませんか？',
  askOtherN: (cities) => `N は ${cities} ではありませんか？`,
  askGroups: (example) => `${quote(example)} は桁区切りでしょうか？数は区切らずに書いてください。`,

  noEnds: (text) => `6 6 9 のような終点の番号の列か JSON が必要ですが、${quote(text)} と書かれています。`,
  unfinishedPlan: (mark) =>
    `プランが書きかけです。${mark} と対になる記号がありません。6 6 9 のような終点の番号の列か JSON が必要です。`,
  planTable:
    'これは --plan が出力する、人が読むための表です。--json の出力か、6 6 9 のような終点の番号の列を入力してください。',
  noSuchCity: (rafting, typed, cities) =>
    `${rafting} 番目の川下りの終点が ${typed}${typed.startsWith('"') ? '（文字列）' : ' '}ですが、街の番号は 1 から ${cities} までです。`,
  tooManyRaftings: TOO_MANY_RAFTINGS,
  // The cause is left out, because the browser gives it only in English.
  badJson: () => 'プランを JSON として読めません。かっこ、カンマ、引用符を確かめてください。',
  noRaftings: 'JSON のプランには、{ "end", "count" } を並べた "raftings" が必要です。',
  notARafting: (rafting, typed) => `${rafting} 番目の川下りが ${typed} です。{ "end", "count" } の形にしてください。`,
  badCount: (rafting, typed) =>
    `${rafting} 番目の川下りの回数が ${typed} です。0 以上の整数にしてください。${TOO_MANY_RAFTINGS}`,
  value: (value) => {
    if (value === undefined) return '未指定';
    if (Array.isArray(value)) return '配列';
    return typeof value === 'object' && value !== null ? 'オブジェクト' : describeValue(value);
  },
};
