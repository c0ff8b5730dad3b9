import { pureComputed } from '../../src/signals/computed.js';
import { detached } from '../../src/signals/context.js';
import { describe } from '../../src/signals/describe.js';
import { DEV_MODE } from '../../src/signals/dev-mode.js';
import { follow } from '../../src/signals/foreign.js';
import { isDate } from '../../src/signals/is-date.js';
import { warn } from '../../src/signals/warn.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';
import type { ItemTemplates } from '../shared/lists/item-templates.js';

/** One column of a table. */
export interface Column<Row = unknown> {
  /** The name or dotted path of the field that the column shows, sorts by and is searched in. */
  field?: string;
  /** The heading. The field's name by default. */
  label?: string;
  /** Whether the user may sort by the field. */
  sortable?: boolean;
  /** Draws a cell. Returns a Lit template, a node or text. */
  render?(row: Row, index: number): unknown;
  /** The `slot` of the `<template>` child that draws a cell, if there is no `render`. The field's name by default. */
  slot?: string;
  align?: 'start' | 'center' | 'end';
  /** A CSS length, or a number of pixels. */
  width?: string | number;
}

function isColumn(value: unknown): value is Column {
  if (!value || typeof value !== 'object') return false;
  const { field, render } = value as Record<string, unknown>;
  return (field == null || typeof field === 'string') && (render == null || typeof render === 'function');
}

/**
 * Normalizes the given columns, in which a string is short for `{ field }`. If none are given, there is one for
 * each field of the first row.
 */
function resolveColumns(tag: string, given: readonly unknown[] | null, firstRow: () => unknown): Column[] {
  if (!given?.length) {
    const row = follow(firstRow());
    if (!row || typeof row !== 'object') return [];
    return Object.keys(row)
      .filter((field) => typeof readField(row, field) !== 'function')
      .map((field) => ({ field }));
  }
  return given.flatMap((column): Column[] => {
    if (typeof column === 'string') return [{ field: column }];
    if (isColumn(column)) return [column];
    if (DEV_MODE) {
      warn(tag, `columns: leaving out ${describe(column)}; expected { field?: string, render?: function }.`);
    }
    return [];
  });
}

/** Makes the function that gives a table's columns. A row that is added does not count as a change to them. */
export function followColumns(table: {
  localName: string;
  columns: readonly unknown[] | null;
  rows: readonly unknown[] | null;
}): () => Column[] {
  const columns = pureComputed(() => resolveColumns(table.localName, table.columns, () => table.rows?.[0]));
  columns.equalityComparer = (a: Column[] | undefined, b: Column[]): boolean =>
    !!a && !detached(() => table.columns)?.length && a.every(isInferred) && sameFields(a, b);
  return columns;
}

/** Gives each column that has no `render` of its own the `<template>` that names it. */
export function withTemplates(tag: string, columns: Column[], templates: ItemTemplates): Column[] {
  const slotOf = ({ slot, field }: Column): string | undefined => slot || field || undefined;
  if (DEV_MODE && columns.length) {
    for (const name of templates.names) {
      if (columns.some((column) => slotOf(column) === name)) continue;
      warn(tag, `<template slot=${describe(name)}> names no column; give it a column's field or slot.`);
    }
  }
  return columns.map((column) => {
    const name = slotOf(column);
    const render = !column.render && name && templates.rendererFor(name);
    return render ? { field: column.field, align: column.align, width: column.width, render } : column;
  });
}

function isInferred(column: Column): boolean {
  return Object.keys(column).length === 1;
}

/** A server has no `CSS`. This lets through nothing that could end a declaration, or begin a comment or a string. */
const LENGTH = /^(0|[\d.]+(?!fr$)([a-z]+|%)|(calc|clamp|max|min|var)\((?!.*\/\*)[-\w .,%+*/()]*\))$/i;

function isLength(text: string): boolean {
  // Testing with `padding-top` accepts lengths but no keywords, which would size each virtual row by its content.
  return typeof CSS === 'undefined' ? LENGTH.test(text) : CSS.supports('padding-top', text);
}

export function widthOf({ width }: Column): string | undefined {
  const length = typeof width === 'number' ? `${width}px` : width;
  return length && isLength(length) ? length : undefined;
}

/** Makes the function that gives the text of a cell. A date shows its time unless that is midnight. */
export function cellTextIn(locale: string | undefined): (row: unknown, column: Column) => string {
  let dateFormat: Intl.DateTimeFormat | undefined;
  let dateTimeFormat: Intl.DateTimeFormat | undefined;
  return (row, { field }) => {
    const value = readField(row, field);
    if (!isDate(value)) return toText(value);
    if (Number.isNaN(value.getTime())) return '';
    if (value.getHours() || value.getMinutes()) {
      dateTimeFormat ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
      return dateTimeFormat.format(value);
    }
    dateFormat ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium' });
    return dateFormat.format(value);
  };
}

export function sameFields(a: Column[], b: Column[]): boolean {
  return a.length === b.length && a.every(({ field }, index) => field === b[index].field);
}
