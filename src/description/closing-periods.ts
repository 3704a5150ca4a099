// Catalogs close a name, a title or a term with a period. That of an initial or an abbreviation is part of the words.

const ABBREVIATIONS =
  `Jr Sr Dr Mr Ms Fr Lt St Mt Ft Rd Co Wm Geo Thos Chas Jas Jno Benj Robt Saml Ga Ky La Md Mo Pa Va Vt
Mrs Mme Mlle Messrs Rev Gen Col Hon Prof Capt Esq Gov Sen Maj Sgt Lieut Adm
Inc Ltd Mfg Div Soc Bros Dept Corp Assn Assoc Univ Inst Natl Govt Regt Ave Blvd
Ala Ariz Calif Colo Conn Fla Ill Mass Mich Minn Nebr Okla Oreg Penn Tenn Tex Wash Wis Wyo
Jan Feb Aug Sept Oct Nov Dec etc ca ft cu lin vol vols pp ms mss ed eds illus approx`.split(/\s+/);

const ABBREVIATION = new RegExp(
  `(?:^\\p{L}|[\\s.(-](?:\\p{L}\\p{M}*|${ABBREVIATIONS.join('|')})|\\d in|\\bet al|\\.\\.)\\.$`,
  'u',
);

export const endsInAbbreviation = (text: string): boolean => ABBREVIATION.test(text);

/** `text` without a period at its end, unless that belongs to an initial or an abbreviation. */
export const withoutPeriod = (text: string): string => (endsInAbbreviation(text) ? text : text.replace(/\.$/, ''));
