import { squeezed } from '../ead/wording.ts';
import type { Heading } from './heading.ts';
import { FAST } from './services/fast.ts';
import { GETTY } from './services/getty.ts';
import { LIBRARY_OF_CONGRESS } from './services/library-of-congress.ts';
import type { Found, Query, Service } from './services/service.ts';
import { VOCABULARIES, type Vocabulary } from './vocabularies.ts';

const SERVICES: Readonly<Record<Vocabulary, Service>> = {
  lcnaf: LIBRARY_OF_CONGRESS,
  lcsh: LIBRARY_OF_CONGRESS,
  lcgft: LIBRARY_OF_CONGRESS,
  fast: FAST,
  aat: GETTY,
};

const PATIENCE_MS = 15_000;
const MOST_CACHED = 2000;
/** No heading is longer. More than this is a paragraph that was pasted by mistake, and is not sent whole. */
const MOST_CHARACTERS = 250;

/** A request says nothing of the page or its user, and leaves nothing in the browser's cache. */
const ANONYMOUS = { credentials: 'omit', referrerPolicy: 'no-referrer', cache: 'no-store' } as const;

/** The way to the services. The core has none of its own. */
export interface Connection {
  readonly send: (address: string, options: RequestInit) => Promise<Response>;
  readonly isOnline: () => boolean;
}

export interface Failure {
  readonly failure: 'offline' | 'unreachable' | 'slow' | 'busy' | 'refused' | 'malformed';
  readonly message: string;
}

export type Answer = Found | Failure;

function failed(failure: Failure['failure'], vocabulary: Vocabulary): Failure {
  const { name } = VOCABULARIES[vocabulary];
  const messages = {
    offline: 'This computer is offline, so nothing can be looked up.',
    unreachable: `${name} could not be reached.`,
    slow: `${name} took too long to answer.`,
    busy: `${name} is getting too many requests, and needs a few minutes.`,
    refused: `${name} refused the search.`,
    malformed: `${name} sent an answer that Fondly cannot read.`,
  };
  return { failure, message: messages[failure] };
}

function addressOf(query: Query): string | undefined {
  const words = squeezed(query.words).slice(0, MOST_CHARACTERS).toWellFormed().normalize('NFC');
  const parameters = SERVICES[query.vocabulary].parametersOf({ ...query, words });
  const pairs = Object.entries(parameters ?? {}).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return parameters && `${VOCABULARIES[query.vocabulary].service}?${pairs.join('&')}`;
}

/** One heading for each record, with all the variants by which it was found. */
export function merged(headings: readonly Heading[]): Heading[] {
  const records = new Map<string, Heading>();
  for (const heading of headings) {
    const first = records.get(heading.address) ?? heading;
    records.set(heading.address, { ...first, variants: [...new Set([...first.variants, ...heading.variants])] });
  }
  return [...records.values()];
}

/** Asks the services, and remembers what they have found. */
export class Client {
  private readonly cache = new Map<string, Found>();

  constructor(
    private readonly connection: Connection,
    private readonly patienceMs: number = PATIENCE_MS,
  ) {}

  /** Whether `ask` would have to send a request. */
  wouldSend(query: Query): boolean {
    const address = addressOf(query);
    return address !== undefined && !this.cache.has(address);
  }

  /** Undefined if `signal` has canceled it. A failure is not remembered, so asking again tries again. */
  async ask(query: Query, signal: AbortSignal): Promise<Answer | undefined> {
    if (signal.aborted) return undefined;
    const address = addressOf(query);
    if (!address) return { headings: [], isPartial: false };
    const answer = this.cache.get(address) ?? (await this.request(address, query, signal));
    if ('headings' in answer) this.remember(address, answer);
    return signal.aborted ? undefined : answer;
  }

  private remember(address: string, found: Found): void {
    this.cache.set(address, found);
    const [oldest] = this.cache.keys();
    if (oldest && this.cache.size > MOST_CACHED) this.cache.delete(oldest);
  }

  private async request(address: string, query: Query, signal: AbortSignal): Promise<Answer> {
    const { vocabulary } = query;
    const { send, isOnline } = this.connection;
    if (!isOnline()) return failed('offline', vocabulary);
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), this.patienceMs);
    let reply: string;
    try {
      const response = await send(address, { ...ANONYMOUS, signal: AbortSignal.any([signal, patience.signal]) });
      if (!response.ok) return failed(response.status === 429 ? 'busy' : 'refused', vocabulary);
      reply = await response.text();
    } catch {
      // A browser does not say why a request failed.
      return failed(patience.signal.aborted ? 'slow' : isOnline() ? 'unreachable' : 'offline', vocabulary);
    } finally {
      clearTimeout(timer);
    }
    const found = SERVICES[vocabulary].read(reply, query);
    return found ? { ...found, headings: merged(found.headings) } : failed('malformed', vocabulary);
  }
}
