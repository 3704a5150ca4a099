import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findingAid, read } from '../testing/documents.ts';
import { ISO, ruleOf, rulesOf, schemaOf } from '../testing/schematron.ts';
import { checkRules } from './schematron.ts';

const FONDLY = resolve('dist/cli/fondly.js');
const PAPERS = findingAid('\n  <odd><p>Words</p></odd>');
const PART = `<pattern xmlns="${ISO}" id="one"><rule context="odd"><assert id="head" test="head">It needs a heading.</assert></rule></pattern>`;

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'fondly-'));
  save({ 'a.xml': PAPERS });
});
afterEach(() => rmSync(folder, { recursive: true }));

function save(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
const check = (line) =>
  spawnSync(process.execPath, [FONDLY, 'check', 'a.xml', ...line.split(' ')], { cwd: folder, encoding: 'utf8' });

test('the findings of several rules files are reported at their lines, and an error counts', () => {
  save({
    'rules/a.sch': schemaOf('<include href="lib/part.sch"/>'),
    'rules/lib/part.sch': PART,
    'b.sch': schemaOf(ruleOf('x', '')),
  });
  expect(check('--schematron rules/a.sch --schematron b.sch')).toMatchObject({
    status: 1,
    stdout:
      'a.xml:1:1: warning: None of the rules of b.sch applied to anything, so they checked nothing. (b.sch) [schematron/b~not-applied]\n' +
      'a.xml:2:3: error: It needs a heading. (a.sch, line 1 of lib/part.sch) [schematron/a/head]\n',
  });
});

test('all patterns run unless a phase is named', () => {
  const phase = '<phase id="light"><active pattern="two"/></phase><pattern id="two"><rule context="ead"/></pattern>';
  save({ 'a.sch': schemaOf(phase + PART, 'defaultPhase="light"') });
  expect(check('--schematron a.sch')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('write “a.sch#light”'),
  });
  expect(check('--schematron a.sch#light')).toMatchObject({ status: 0, stdout: '' });
  expect(check('--schematron a.sch#DEFAULT')).toMatchObject({ status: 0, stdout: '' });
  expect(check('--schematron a.sch#other')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no phase “other”'),
  });
});

test.each(['../part.sch', 'link.sch'])('the include %s, outside the folder of the rules, is refused', (href) => {
  save({ 'part.sch': PART, 'rules/a.sch': schemaOf(`<include href="${href}"/>`) });
  symlinkSync(join(folder, 'part.sch'), join(folder, 'rules/link.sch'));
  expect(check('--schematron rules/a.sch')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('in or below the folder'),
  });
});

test.each(['gone.sch', 'a.xml'])('%s is no rules file', (name) => {
  expect(check(`--schematron ${name}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(`^fondly: ${name}: `),
  });
});

test('rules that never end are stopped and named, and the others still run', () => {
  const endless = rulesOf(schemaOf(ruleOf('ead', `\n<assert test="matches('${'a'.repeat(60)}', '(a+)+b')"/>`)));
  expect(checkRules([endless, rulesOf(schemaOf(PART))], read(PAPERS), 'a.xml', 2)).toMatchObject([
    { severity: 'error', message: expect.stringContaining('the limit of 2 seconds, and had come to line 2') },
    { message: 'It needs a heading.' },
  ]);
});
