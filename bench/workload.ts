import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const UNITS_A_FILE = 70;

/** A table, two changes to its rows and a view, in SQL that both Oracle and PostgreSQL take. */
export function migrationUnit(n: number): string {
  return `-- Depot ${n}
CREATE TABLE depot_${n} (
  id NUMERIC(18) NOT NULL,
  town VARCHAR(80) DEFAULT 'none',
  weight NUMERIC(12, 2) CHECK (weight >= 0),
  opened DATE,
  CONSTRAINT depot_${n}_pk PRIMARY KEY (id)
);
INSERT INTO depot_${n} (id, town, weight, opened) VALUES (${n}, 'Land''s End, gate ${n}', ${n}.25, DATE '2023-06-30');
UPDATE depot_${n} SET weight = weight * 1.02 + 5 WHERE town LIKE 'Land%' AND id IN (3, 4, ${n});
CREATE VIEW loads_${n} AS
  SELECT a.town, SUM(CASE WHEN a.weight > 20 THEN a.weight ELSE 0 END) AS heavy
  FROM depot_${n} a LEFT JOIN depot_${n} b ON b.id = a.id + 1
  WHERE EXISTS (SELECT 1 FROM depot_${n} c WHERE c.opened < a.opened)
  GROUP BY a.town;

`;
}

/** `count` pieces, numbered from `first`. */
export function repeat(count: number, piece: (n: number) => string, separator = "", first = 0): string {
  return Array.from({ length: count }, (_, index) => piece(first + index)).join(separator);
}

/** Fills a folder with migrations of 50 KB each. */
export function writeMigrations(folder: string, megabytes: number): void {
  for (let first = 0, written = 0; written < megabytes * 1e6; first += UNITS_A_FILE) {
    const text = repeat(UNITS_A_FILE, migrationUnit, "", first);
    writeInto(folder, `V${first}__depots.sql`, text);
    written += text.length;
  }
}

/** Writes a file, and returns its path. */
export function writeInto(folder: string, name: string, content: string | Uint8Array): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
