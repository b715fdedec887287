// Keeps a redirect from leading the proxy into a network that is more private than the origin's.
import { lookup } from 'node:dns';
import { BlockList, isIPv6, type LookupFunction } from 'node:net';
import { NetworkError } from '@core/readseeker';

/** From the least private to the most. */
const NETWORKS = [
  ['10.0.0.0/8', '100.64.0.0/10', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7'],
  ['127.0.0.0/8', '::1/128'],
  // Link-local addresses, where clouds keep a machine's credentials, and the unspecified ones.
  ['169.254.0.0/16', 'fe80::/10', '0.0.0.0/8', '::/128'],
].map((subnets) => {
  const list = new BlockList();
  for (const [address = '', bits] of subnets.map((subnet) => subnet.split('/'))) {
    list.addSubnet(address, Number(bits), familyOf(address));
  }
  return list;
});

/** Whether a redirect from the IP address `from` may be followed to `to`. */
export function mayReach(from: string, to: string): boolean {
  return privacyOf(to) <= privacyOf(from);
}

/** Judges the addresses as the socket gets them, so that a name cannot change its answer after. */
export function lookupWithinReach(from: string): LookupFunction {
  return (hostname, options, callback) =>
    lookup(hostname, options, (error, found, family) => {
      if (error) return callback(error, found, family);
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      if (addresses.every((to) => mayReach(from, to))) callback(null, found, family);
      else callback(new NetworkError(`${hostname} has a private address.`), found, family);
    });
}

function privacyOf(address: string): number {
  return NETWORKS.findIndex((list) => list.check(address, familyOf(address)));
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIPv6(address) ? 'ipv6' : 'ipv4';
}
