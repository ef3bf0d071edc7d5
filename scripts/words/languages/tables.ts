import { readPackageJson } from '../packages';
import { LENGTH } from './letters';

type Table = string | null | Table[] | { [key: string]: Table };

/** Reads JSON files that map each base form to a table of its forms, nested to any depth. */
export function readTables(...paths: string[]): { bases: string[]; forms: string[] } {
  const bases: string[] = [];
  const forms = new Set<string>();
  const collect = (table: Table): void => {
    if (typeof table !== 'string') Object.values(table ?? {}).forEach(collect);
    else if (table.length <= LENGTH) forms.add(table);
  };
  for (const path of paths)
    for (const [base, table] of Object.entries(readPackageJson<Record<string, Table>>(path))) {
      if (base.length <= LENGTH) bases.push(base);
      collect([base, table]);
    }
  return { bases, forms: [...forms] };
}
