/** The fields that records of archives often have, and every note, by their tags. */
const TABLE = `
LDR Leader, 001 Control number, 003 Source of the control number, 005 Date of the last change, 006 Coded details,
007 Coded physical description, 008 Coded data, 010 Library of Congress control number, 019 Former OCLC numbers,
020 ISBN, 022 ISSN, 024 Standard number, 029 Other control number, 033 Date and place of an event,
034 Coded map data, 035 System control number, 040 Cataloging source, 041 Language codes, 042 Authentication code,
043 Geographic area code, 045 Time period code, 046 Special coded dates, 049 Local holdings,
050 Library of Congress classification, 066 Character sets, 082 Dewey number, 084 Other classification,
090 Call number, 092 Call number, 099 Call number, 100 Main entry, 110 Main entry, 111 Main entry, 130 Uniform title,
240 Uniform title, 242 Translated title, 243 Collective title, 245 Title, 246 Other title, 250 Edition,
260 Publication, 264 Production or publication, 300 Physical description, 306 Playing time, 336 Content type,
337 Media type, 338 Carrier type, 340 Physical medium, 351 Arrangement, 361 Provenance,
  362 Dates of publication, 490 Series,
500 General note, 501 Bound with, 502 Dissertation, 504 Bibliography, 505 Contents, 506 Restrictions on access,
508 Credits, 510 Citation, 511 Participants, 513 Type of report, 514 Data quality, 515 Numbering,
516 Type of computer file, 518 Date and place of the event, 520 Summary, 521 Audience, 522 Geographic coverage,
524 Preferred citation, 525 Supplement, 526 Study program, 530 Other forms, 532 Accessibility, 533 Reproduction,
534 Original version, 535 Location of originals, 536 Funding, 538 System details, 540 Terms of use,
541 Source of acquisition, 542 Copyright status, 544 Related material, 545 Biography or history, 546 Language,
547 Former title, 550 Issuing body, 552 Entities and attributes, 555 Finding aids, 556 Documentation,
561 Custodial history, 562 Copy and version, 563 Binding, 565 Case files, 567 Methodology, 581 Publications,
583 Action, 584 Accruals, 585 Exhibitions, 586 Awards, 588 Source of description, 830 Series, 850 Holding institution,
852 Location, 856 Web address, 880 Other script`;

const NAMES: ReadonlyMap<string, string> = new Map(
  TABLE.trim()
    .split(/,\s+/)
    .map((entry) => [entry.slice(0, 3), entry.slice(4)]),
);

/** What a field is for, in a few words. Undefined for one that is not known here. */
export function nameOfField(tag: string): string | undefined {
  return NAMES.get(tag) ?? (/^(9\d\d|\d9\d)$/.test(tag) ? 'Local field' : undefined);
}
