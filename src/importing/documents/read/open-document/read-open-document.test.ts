import { expect, test } from 'vitest';
import { openDocumentFile, textsOf } from '../../../../testing/source-files.ts';
import { readOpenDocument } from './read-open-document.ts';

const STYLES = `<style:style style:family="text" style:name="Title"><style:text-properties fo:font-style="italic"/></style:style>
  <style:style style:family="text" style:name="Book" style:parent-style-name="Title"/>
  <style:style style:family="paragraph" style:name="Staff"><style:text-properties text:display="none"/></style:style>
  <text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="A" style:num-suffix="."/></text:list-style>`;
const read = (body, pages) => readOpenDocument(openDocumentFile(body, STYLES, pages));

test('styles, lists, merged cells, notes and footers are read', () => {
  const list = (more) =>
    `<text:list text:style-name="L" ${more}><text:list-item><text:p>x</text:p></text:list-item></text:list>`;
  const cell = (text, more = '') => `<table:table-cell ${more}><text:p>${text}</text:p></table:table-cell>`;
  const source = read(
    `<text:h text:outline-level="2">1<text:tab/><text:span text:style-name="Book">Tides</text:span><text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>A note.</text:p></text:note-body></text:note></text:h>
    ${list('')}${list('text:continue-numbering="true"')}
    <table:table><table:table-row>${cell('1', 'table:number-rows-spanned="2"')}${cell('A')}</table:table-row>
    <table:table-row><table:covered-table-cell/>${cell('B')}</table:table-row></table:table>`,
    '<style:footer><text:p>MS 4<text:tab/><text:page-number>2</text:page-number></text:p></style:footer>',
  );
  expect(textsOf(source)).toEqual(['1 | _Tides_', 'A. x', 'B. x', '1 | A', '1 | B']);
  expect(source.lines[0]).toMatchObject({ heading: 2, footnotes: ['A note.'] });
  expect(source.runningTexts).toEqual(['MS 4']);
});

test('deletions, comments and hidden text are left out with notices', () => {
  const source =
    read(`<text:tracked-changes><text:changed-region text:id="a"><text:deletion><text:p>secret</text:p></text:deletion></text:changed-region></text:tracked-changes>
    <text:p>Kept<text:change-start text:change-id="a"/>secret<text:change-end text:change-id="a"/><office:annotation><text:p>secret</text:p></office:annotation></text:p>
    <text:p text:style-name="Staff">secret</text:p><text:section text:display="none"><text:p>secret</text:p></text:section>`);
  expect(textsOf(source)).toEqual(['Kept']);
  expect(source.notices.join(' ')).toMatch(/deleted.*Comments.*Hidden/);
});
