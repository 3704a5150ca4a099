import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { entitiesFor } from './entity-folders.ts';

const top = mkdtempSync(join(tmpdir(), 'fondly-'));
const FILES =
  'ead/aids/a.xml ead/shared/entities/home.xml ead/shared/key.pem ead/shared/.hidden/b.xml ead/texts/rights.ent ead/letters/private.xml ead/loose.ent shared/far.xml';
for (const name of FILES.split(' ')) {
  mkdirSync(dirname(join(top, name)), { recursive: true });
  writeFileSync(join(top, name), 'text');
}
symlinkSync(join(top, 'ead/letters/private.xml'), join(top, 'ead/shared/link.xml'));
afterAll(() => rmSync(top, { recursive: true }));

const load = entitiesFor(join(top, 'ead/aids/a.xml'), []);

test.each(['../shared/entities/home.xml', '..shared/entities/home.xml', '../texts/rights.ent'])(
  '%s is found beside the finding aid’s folder',
  (systemId) => expect(load(systemId)).toBe('text'),
);

test.each([
  '../shared/key.pem',
  '../shared/.hidden/b.xml',
  '../shared/link.xml',
  '../letters/private.xml',
  '../loose.ent',
  '../../shared/far.xml',
])('%s is not read', (systemId) => expect(load(systemId)).toBeUndefined());
