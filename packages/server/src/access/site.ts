import { isIP } from 'node:net';
import type { FastifyRequest } from 'fastify';
import { Problem, quote } from '../http/problem.js';

/**
 * Keeps other sites' pages from using a visitor's browser against the server. Such a page either says where it is from,
 * in Origin or Sec-Fetch-Site, or it has pointed a name of its own at the server's address, which then stands in Host.
 */
export function siteCheck(
  allowedHosts: readonly string[],
  origins: readonly string[],
): (request: FastifyRequest) => Problem | undefined {
  const names = new Set(allowedHosts.map(checkedName));
  let lastAllowed: string | undefined;

  function isOurs(host: string): boolean {
    if (host === lastAllowed || names.has('*')) return true;
    const name = nameOf(host) ?? '';
    // No site can make these its own.
    const fixed = name === 'localhost' || name.endsWith('.localhost') || name.startsWith('[') || isIP(name) !== 0;
    if (fixed || names.has(name)) lastAllowed = host;
    return host === lastAllowed;
  }

  return (request) => {
    const { origin, 'sec-fetch-site': site } = request.headers;
    // Not `request.host`, which may come from X-Forwarded-Host, a header that such a page can set.
    const host = String(request.headers[':authority'] ?? request.headers.host ?? 'localhost');
    if (!isOurs(host)) {
      return new Problem('foreign-host', `this server does not answer to ${quote(host)}: add it to the allowed hosts`);
    }
    if (site === 'same-origin' || site === 'none') return undefined;
    if (origin === undefined) {
      if (site === undefined || followsLink(request)) return undefined;
      return new Problem('foreign-origin', 'a page on another origin may not embed this');
    }
    if (origins.includes(origin) || origins.includes('*')) return undefined;
    // Older browsers, and all on plain HTTP, send no Sec-Fetch-Site.
    if (site === undefined && [host, request.host].some((own) => isOriginOf(own, origin))) return undefined;
    return new Problem('foreign-origin', `pages from ${quote(origin)} may not use this API: add the origin to CORS`);
  };
}

/** A frame or an object navigates too, and tells the page around it whether it loaded. */
function followsLink({ method, headers }: FastifyRequest): boolean {
  const { 'sec-fetch-mode': mode, 'sec-fetch-dest': destination = 'document' } = headers;
  return method === 'GET' && mode === 'navigate' && destination === 'document';
}

function isOriginOf(host: string, origin: string): boolean {
  return ['http', 'https'].some((scheme) => parse(`${scheme}://${host}`)?.origin === origin);
}

function nameOf(host: string): string | undefined {
  return /[\s/\\@?#*]/.test(host) ? undefined : parse(`http://${host}`)?.hostname.replace(/\.$/, '');
}

function checkedName(host: string): string {
  const name = host === '*' ? host : nameOf(host);
  if (name) return name;
  throw new TypeError(`an allowed host must be a name such as shop.example, or *, got ${JSON.stringify(host)}`);
}

function parse(url: string): URL | undefined {
  return URL.canParse(url) ? new URL(url) : undefined;
}
