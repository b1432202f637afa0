import type { Json, JsonObject } from '@annal/core';
import type { Change } from '@annal/events/log';
import { paint } from './paint.js';
import { safe } from './safe-text.js';
import { clip, Table } from './table.js';
import { count } from './words.js';

/** The widest that a value gets in a table. */
const CELL = 40;

const isList = (value: Json | undefined): value is readonly Json[] => Array.isArray(value);

function moneyOf(value: Json | undefined): string | undefined {
  if (typeof value !== 'object' || value === null || isList(value) || Object.keys(value).length !== 2) return undefined;
  const { amount, currency } = value;
  const text = typeof amount === 'string' && typeof currency === 'string' ? `${amount} ${currency}` : '';
  return /^-?[\d.]+ [A-Z]{3}$/.test(text) ? text : undefined;
}

/** Whether a value is shown by its components. Money is shown whole. */
const hasParts = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' && value !== null && !isList(value) && moneyOf(value) === undefined;

const isWord = (key: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(key);

const keyText = (key: string): string => (isWord(key) ? key : inline(key));

/** A value on one line. */
export function inline(value: Json | undefined): string {
  if (isList(value)) return `[${value.map(inline).join(', ')}]`;
  if (!hasParts(value)) return moneyOf(value) ?? safe(JSON.stringify(value));
  const members = Object.entries(value).map(([key, member]) => `${keyText(key)}: ${inline(member)}`);
  return `{${members.join(', ')}}`;
}

/** A value in full, one component a line. */
export function* tree(value: Json | undefined, indent: string): Generator<string> {
  if (!isList(value) && !hasParts(value)) return yield `${indent}${inline(value)}`;
  for (const [key, member] of Object.entries(value)) {
    const label = `${indent}${paint.cyan(isList(value) ? `[${key}]` : keyText(key))}:`;
    if ((isList(member) || hasParts(member)) && Object.keys(member).length > 0) {
      yield label;
      yield* tree(member, `${indent}  `);
    } else yield `${label} ${inline(member)}`;
  }
}

function cell(value: Json | undefined): string {
  if (value === undefined) return '';
  if (isList(value)) return count(value.length, 'item');
  return clip(typeof value === 'string' ? safe(value) : inline(value), CELL);
}

/** A table with a row for each value: its labels in full, then a column for each component, in brief. */
export function overview(
  titles: readonly string[],
  rows: readonly { readonly labels: readonly (string | number)[]; readonly value: Json }[],
): Iterable<string> {
  const records = rows.map(({ value }) => new Map(Object.entries(hasParts(value) ? value : { value })));
  const names = [...new Set(records.flatMap((record) => [...record.keys()]))];
  const isFigure = (value: Json | undefined): boolean =>
    value === undefined || typeof value === 'number' || moneyOf(value) !== undefined;
  const table = new Table([
    ...titles.map((title, index) => ({ title, right: typeof rows[0]?.labels[index] === 'number' })),
    ...names.map((name) => ({ title: safe(name), right: records.every((record) => isFigure(record.get(name))) })),
  ]);
  return table.lines(
    rows.map(({ labels }, index) => [
      ...labels.map((label) => safe(String(label))),
      ...names.map((name) => cell(records[index]?.get(name))),
    ]),
  );
}

function pathText(path: Change['path']): string {
  const steps = path.map((step) => (typeof step === 'string' && isWord(step) ? `.${step}` : `[${inline(step)}]`));
  return steps.join('').replace(/^\./, '');
}

/** A line for each change: + for what is new, - for what is gone, and ~ for what is different. */
export function* changeLines(changes: readonly Change[]): Generator<string> {
  for (const { path, before, after } of changes) {
    const only = before === undefined ? after : after === undefined ? before : undefined;
    if (path.length === 0 && hasParts(only) && Object.keys(only).length > 0) {
      const side = before === undefined ? 'after' : 'before';
      yield* changeLines(Object.entries(only).map(([key, value]) => ({ path: [key], [side]: value })));
      continue;
    }
    const label = path.length > 0 ? `${pathText(path)}: ` : '';
    if (before === undefined) yield paint.green(`  + ${label}${inline(after)}`);
    else if (after === undefined) yield paint.red(`  - ${label}${inline(before)}`);
    else yield `  ${paint.yellow('~')} ${label}${paint.red(inline(before))} → ${paint.green(inline(after))}`;
  }
}
