// The only place where the page reaches the network.

import { Client } from '../../../authorities/client.ts';
import { useLookUps } from '../../draft/settings.ts';

function send(address: string, options: RequestInit): Promise<Response> {
  return useLookUps.getState().isOn ? fetch(address, options) : Promise.reject(new Error('Look-ups are off.'));
}

/** One for the page, so that an answer serves every draft until the page is closed. */
export const client = new Client({ send, isOnline: () => navigator.onLine });
