// The proxy variables, read as curl reads them.
import type { Agent } from 'node:http';

export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): URL | undefined {
  const variable = (name: string): string => env[name] || env[name.toUpperCase()] || '';
  const name = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy'].find(variable);
  if (!name || isExempt(url, variable('no_proxy'))) return undefined;
  const value = variable(name);
  const address = value.includes('://') ? value : `http://${value}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new Error(`${name} must name an http or https proxy.`);
}

/** Gives `undefined` where no proxy applies. */
export async function createAgent(url: URL): Promise<Agent | undefined> {
  const proxy = proxyFor(url);
  if (!proxy) return undefined;
  if (url.protocol === 'http:') {
    const { HttpProxyAgent } = await import('http-proxy-agent');
    return new HttpProxyAgent(proxy, { keepAlive: true });
  }
  const { HttpsProxyAgent } = await import('https-proxy-agent');
  const { checkServerIdentity } = await import('node:tls');
  const agent = new HttpsProxyAgent(proxy, { keepAlive: true });
  // For an IP address, the agent would hold the server's certificate against the proxy's name.
  agent.options.checkServerIdentity = (_, certificate) =>
    checkServerIdentity(withoutBrackets(url.hostname), certificate);
  return agent;
}

/** Each entry of no_proxy is `*`, or a host that stands for its subdomains too, with any `:port`. */
function isExempt({ hostname, port, protocol }: URL, noProxy: string): boolean {
  const hostAndPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  const spellings = [hostname, withoutBrackets(hostname), hostAndPort];
  const entries = noProxy.toLowerCase().match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => {
    const domain = entry.replace(/^\*?\./, '');
    return entry === '*' || spellings.some((host) => `.${host}`.endsWith(`.${domain}`));
  });
}

function withoutBrackets(hostname: string): string {
  return hostname.replace(/^\[|\]$/g, '');
}
