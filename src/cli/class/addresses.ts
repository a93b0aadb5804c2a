import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { refusal } from '../../text/explain';
import { t } from '../../text/t';

/** Adapters of virtual machines, containers and VPNs, which a phone in the room is not on. */
const VIRTUAL =
  /^(docker|br-|veth|virbr|vmnet|vboxnet|utun|tun|tap|wg|tailscale|zt|bridge)|vethernet|virtual|vmware/i;

/** Each ends in a slash. */
export interface Addresses {
  students: string;
  teacher: string;
  /** Where a proxy should send its requests. Null without a public address. */
  proxied: string | null;
  /** This computer's other addresses, to try if phones cannot reach the first. */
  others: string[];
  loopbackOnly: boolean;
}

export function readPublicUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol))
    throw refusal(
      t('--public-url needs an address that starts with https:// or http://, but got "{text}".', { text }),
    );
  return url.origin + url.pathname.replace(/\/?$/, '/');
}

type Adapters = ReturnType<typeof networkInterfaces>;

/** The likeliest first. */
function roomAddresses(adapters: Adapters): string[] {
  return Object.entries(adapters)
    .sort(([one], [other]) => Number(VIRTUAL.test(one)) - Number(VIRTUAL.test(other)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )
    .map(({ address }) => address);
}

/** `address` is the one that the server is bound to. */
export function addressesOf(
  { address, port }: { address: string; port: number },
  publicUrl: string | undefined,
  adapters: () => Adapters = networkInterfaces,
): Addresses {
  const urlOf = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
  const isEvery = address === '0.0.0.0' || address === '::';
  const own = isEvery ? '127.0.0.1' : address;
  if (publicUrl)
    return { students: publicUrl, teacher: publicUrl, proxied: urlOf(own), others: [], loopbackOnly: false };
  const [first = own, ...others] = isEvery ? roomAddresses(adapters()) : [];
  return {
    students: urlOf(first),
    // The browser keeps experiments by address, so the teacher stays on the one that `npm start` uses.
    teacher: urlOf(own),
    proxied: null,
    others: others.map(urlOf),
    loopbackOnly: first === '::1' || first.startsWith('127.'),
  };
}
