/**
 * The words that people look for when they want an element. A word that two notes share is listed as it is under the
 * likelier one, and as part of a longer phrase under the other, which a search then puts second.
 */
const EVERYDAY_WORDS: Readonly<Record<string, string>> = {
  abstract: 'brief summary, synopsis',
  accessrestrict:
    'restrictions, restricted, access, access restrictions, restrictions on access, conditions of access, closed, ' +
    'open for research, embargo, confidential, privacy, sealed',
  accruals: 'additions, future additions, more expected',
  acqinfo:
    'donor, donation, donated by, gift, acquisition, acquired, accession, purchase, transfer, source, deed of gift, ' +
    'immediate provenance',
  altformavail: 'copies, copies available, microfilm, digitized, scans, surrogates, alternative form, other formats',
  appraisal: 'appraisal, weeding, weeded, discarded, destroyed, retention, deaccession, sampling',
  arrangement: 'arrangement, organization of the material, order, original order, series list',
  bibliography: 'publication note, publications, works cited, references, further reading',
  bioghist:
    'biography, bio, biographical note, biographical sketch, history, historical note, administrative history, ' +
    'organizational history, agency history, background, life',
  chronlist: 'timeline',
  controlaccess: 'subjects, subject headings, keywords, index terms, topics, controlled access',
  custodhist: 'provenance, custody, chain of custody, ownership, previous owners, former owners, archival history',
  dao: 'image, picture, online copy',
  fileplan: 'filing system, classification scheme',
  odd: 'other, miscellaneous, remarks, other descriptive data',
  originalsloc: 'originals, location of originals',
  otherfindaid: 'finding aids, inventory, card catalog, other guides',
  physdesc: 'size, quantity, linear feet',
  physloc: 'shelf, shelving, storage, offsite',
  phystech:
    'condition, physical condition, fragile, damage, preservation, equipment, playback, technical requirements, ' +
    'physical access, technical access',
  prefercite: 'cite, cite as, how to cite, citing, credit line',
  processinfo: 'processed by, processor, processing note, archivist, conservation',
  relatedmaterial: 'related material, related collections, see also',
  scopecontent: 'summary, description, contents, scope note, about, content warning',
  separatedmaterial: 'removed, separations, transferred elsewhere',
  userestrict:
    'copyright, rights, use, use restrictions, restrictions on use, conditions of use, terms of use, permission, ' +
    'permissions, reproduction, license, public domain, literary rights, publishing',
};

/** What else people call the element `name`, besides its plain name. */
export function everydayWordsFor(name: string): readonly string[] {
  return (Object.hasOwn(EVERYDAY_WORDS, name) && EVERYDAY_WORDS[name]?.split(', ')) || [];
}
