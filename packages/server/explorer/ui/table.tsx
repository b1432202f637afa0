import type { Json } from '@annal/core';
import type { ComponentChildren } from 'preact';
import { type Column, isNumeric, valueAt } from '../domain/columns.js';
import type { Shape } from '../domain/shape.js';
import { isBranch, type Tree, treeOf } from '../values/tree.js';
import { Brief } from '../values/value.js';

/** A table that scrolls sideways in a narrow window. Each has links or buttons, so a keyboard can scroll it too. */
export function Table({
  label,
  head,
  children,
}: {
  label: string;
  head: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <div class="table card">
      <table aria-label={label}>
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export const alignOf = (column: Column): string | undefined => (isNumeric(column) ? 'numeric' : undefined);

/** A record's cells. */
export function Cells({ columns, shape, json }: { columns: readonly Column[]; shape: Shape; json: Json }) {
  const whole = treeOf(shape, json);
  return columns.map((column) => {
    const tree = treeAt(whole, column.path) ?? partOfMoney(column, json);
    return (
      <td key={column.name} class={alignOf(column)}>
        {tree && <Brief tree={tree} />}
      </td>
    );
  });
}

/** By way of the whole record, since it is a union's variant that says which components are secret. */
function treeAt(tree: Tree, [step, ...rest]: readonly string[]): Tree | undefined {
  if (step === undefined || tree.kind === 'secret') return tree;
  const entry = isBranch(tree) ? tree.entries.find(({ key }) => key === step) : undefined;
  return entry && treeAt(entry.tree, rest);
}

function partOfMoney({ path, shape }: Column, json: Json): Tree | undefined {
  const part = valueAt(json, path);
  return part === undefined ? undefined : treeOf(shape, part);
}
