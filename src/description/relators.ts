import { squeezed } from '../ead/wording.ts';

/** The MARC relator codes that finding aids use, each with its term. */
const TABLE = `
abr abridger, act actor, adp adapter, rcp addressee, anl analyst, anm animator, ann annotator, apl appellant,
ape appellee, app applicant, arc architect, arr arranger, acp art copyist, adi art director, art artist,
ard artistic director, asg assignee, asn associated name, att attributed name, auc auctioneer, aut author,
aui author of introduction, ato autographer, bnd binder, bdd binding designer, bkd book designer, bsl bookseller,
brd broadcaster, cll calligrapher, ctg cartographer, cns censor, chr choreographer, cng cinematographer, cli client,
clb collaborator, cor collection registrar, col collector, clr colorist, cmm commentator, com compiler,
cpl complainant, cmp composer, cnd conductor, con conservator, csl consultant, ctr contractor, ctb contributor,
cpc copyright claimant, cph copyright holder, crr corrector, crp correspondent, cst costume designer,
crt court reporter, cov cover designer, cre creator, cur curator, dnc dancer, dtc data contributor, dte dedicatee,
dto dedicator, dfd defendant, dgg degree granting institution, dln delineator, dpc depicted, dpt depositor,
dsr designer, drt director, dis dissertant, dst distributor, dnr donor, drm draftsman, dub dubious author, edt editor,
edc editor of compilation, eng engineer, egr engraver, etr etcher, exp expert, fac facsimilist, fld field director,
fmd film director, flm film editor, fmp film producer, fmk filmmaker, frg forger, fmo former owner, fnd funder,
hnr honoree, hst host, his host institution, ilu illuminator, ill illustrator, ins inscriber, itr instrumentalist,
ive interviewee, ivr interviewer, inv inventor, isb issuing body, jud judge, lbr laboratory, lsa landscape architect,
led lead, len lender, lbt librettist, lse licensee, lso licensor, lgd lighting designer, ltg lithographer,
lyr lyricist, mfr manufacturer, mrk markup editor, mte metal-engraver, mtk minute taker, mod moderator,
mcp music copyist, msd musical director, mus musician, nrt narrator, osp onscreen presenter, orm organizer,
org originator, oth other, own owner, pan panelist, ppm papermaker, pth patent holder, pat patron, prf performer,
pht photographer, ptf plaintiff, pre presenter, prt printer, prm printmaker, pro producer, prn production company,
prd production personnel, prg programmer, pdr project director, pfr proofreader, prv provider, pbl publisher,
ppt puppeteer, rce recording engineer, rcd recordist, ren renderer, rpt reporter, rps repository,
rth research team head, rtm research team member, res researcher, rsp respondent, rev reviewer, aus screenwriter,
scr scribe, scl sculptor, sec secretary, sll seller, std set designer, sgn signer, sng singer, spk speaker,
spn sponsor, sgd stage director, stm stage manager, stl storyteller, srv surveyor, tch teacher, ths thesis advisor,
trc transcriber, trl translator, tyg typographer, vdg videographer, wit witness, wde wood engraver, wdc woodcutter,
wam writer of accompanying material`;

const TERMS: ReadonlyMap<string, string> = new Map(
  TABLE.trim()
    .split(/,\s+/)
    .map((entry) => [entry.slice(0, 3), entry.slice(4)]),
);
const CODES: ReadonlyMap<string, string> = new Map([...TERMS].map(([code, term]) => [term, code]));

/** Other words for a role, each with the term that stands for it here. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    subject: 'sub sujet',
    creator: 'producteur archiefvormer vormer productor bestandsbildner origination origine provenance',
    author: 'auteur autor',
    donor: 'donateur donante',
    photographer: 'photographe fotograaf fotograf',
  }).flatMap(([term, words]) => words.split(' ').map((word) => [word, term] as const)),
);
/** Roles that finding aids use and that MARC has no code for. */
const UNCODED = /^(subject|source)$/;

/** The part that someone had. Each role has a term, a code or both. */
export interface Relator {
  readonly term: string | undefined;
  readonly code: string | undefined;
}

/** The role that a word or a code stands for, in the singular or the plural. Undefined if it is not a known one. */
export function knownRelator(word: string): Relator | undefined {
  const term = [word, word.replace(/s$/, '')]
    .map((form) => SYNONYMS.get(form) ?? TERMS.get(form) ?? form)
    .find((form) => CODES.has(form) || UNCODED.test(form));
  return term === undefined ? undefined : { term, code: CODES.get(term) };
}

/** The roles in `photographer`, `pht`, `Photographer (pht)`, `aut edt`, `artist and publisher` or a relator's address. */
export function relatorsIn(value: string | undefined): Relator[] {
  const text = squeezed(value ?? '')
    .toLowerCase()
    .replace(/^\S*relators?[/:]/, '')
    .replace(/\(s\)|[\s:.]+$/g, '');
  if (!text) return [];
  const [, term = '', code = ''] = /^(.+?) ?\(([a-z]{3})\)$/.exec(text) ?? [];
  const whole = code ? (knownRelator(term) ?? { term, code }) : knownRelator(text);
  if (whole) return [whole];
  for (const separator of [/\s*(?:[,;/|&]|\band\b)\s*/, / /]) {
    const parts = text.split(separator).map(knownRelator);
    if (parts.every((part) => part !== undefined)) return parts;
  }
  return [{ term: text, code: undefined }];
}
