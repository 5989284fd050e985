/** Rows of cells as lines of text, in columns that are as wide as their widest cell. */
export function tableOf(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Gives a result a `toString`, which comparisons of its data don't see. */
export function printingAs<Result extends object>(result: Result, text: string): Result {
  return Object.defineProperty(result, 'toString', { value: () => text });
}
