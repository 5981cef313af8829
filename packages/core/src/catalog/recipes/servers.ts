import { BUSYBOX } from '../families.ts'
import { SBIN } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

export const SERVERS: readonly Recipe[] = [
  {
    name: 'nginx',
    args: ['-v'],
    places: [...SBIN, '/usr/local/nginx/sbin'],
    homeUrl: 'https://nginx.org',
    packages: { apt: 'nginx', brew: 'nginx' },
  },
  {
    name: 'apache2',
    commands: ['httpd'],
    keys: ['apache'],
    siblings: ['apachectl', 'apache2ctl'],
    args: ['-v'],
    types: { Apache: { pattern: /Apache\/(\d+(?:\.\d+)+)/ }, BusyBox: BUSYBOX },
    places: [...SBIN, '/usr/local/apache2/bin'],
    homeUrl: 'https://httpd.apache.org',
    packages: { apt: 'apache2', brew: 'httpd' },
  },
  { name: 'caddy', args: ['version'], homeUrl: 'https://caddyserver.com', packages: { apt: 'caddy', brew: 'caddy' } },
  {
    name: 'haproxy',
    args: ['-v'],
    places: SBIN,
    homeUrl: 'https://www.haproxy.org',
    packages: { apt: 'haproxy', brew: 'haproxy' },
  },
  { name: 'lighttpd', args: ['-v'], places: SBIN, homeUrl: 'https://www.lighttpd.net', packages: { apt: 'lighttpd' } },
  {
    name: 'varnishd',
    keys: ['varnish'],
    args: ['-V'],
    places: SBIN,
    homeUrl: 'https://varnish-cache.org',
    packages: { apt: 'varnish' },
  },
  { name: 'squid', places: SBIN, homeUrl: 'https://www.squid-cache.org', packages: { apt: 'squid' } },
  {
    name: 'dnsmasq',
    places: SBIN,
    homeUrl: 'https://thekelleys.org.uk/dnsmasq/doc.html',
    packages: { apt: 'dnsmasq', brew: 'dnsmasq' },
  },
  {
    name: 'unbound',
    args: ['-V'],
    places: SBIN,
    homeUrl: 'https://nlnetlabs.nl/projects/unbound',
    packages: { apt: 'unbound' },
  },
  {
    name: 'mosquitto',
    args: ['-h'],
    places: SBIN,
    homeUrl: 'https://mosquitto.org',
    packages: { apt: 'mosquitto', brew: 'mosquitto' },
  },
  {
    name: 'nats-server',
    places: SBIN,
    homeUrl: 'https://nats.io',
    packages: { apt: 'nats-server', brew: 'nats-server' },
  },
  { name: 'prometheus', siblings: ['promtool'], homeUrl: 'https://prometheus.io', packages: { apt: 'prometheus' } },
  // After one -V the server starts.
  {
    name: 'slapd',
    args: ['-VV'],
    fallback: false,
    places: SBIN,
    homeUrl: 'https://www.openldap.org',
    packages: { apt: 'slapd' },
  },
  { name: 'rsyslogd', args: ['-v'], places: SBIN, homeUrl: 'https://www.rsyslog.com', packages: { apt: 'rsyslog' } },
  {
    name: 'postconf',
    keys: ['postfix'],
    args: ['-d', 'mail_version'],
    pattern: /^mail_version = (\d+(?:\.\d+)+)/,
    places: SBIN,
    homeUrl: 'https://www.postfix.org',
    packages: { apt: 'postfix' },
  },
  {
    name: 'xinetd',
    args: ['-version'],
    pattern: /^(?:xinetd (?:Version )?)?(\d+(?:\.\d+)+)/m,
    places: SBIN,
    homeUrl: 'https://github.com/openSUSE/xinetd',
    packages: { apt: 'xinetd' },
  },
  { name: 'envoy', pattern: /version: \w+\/(\d[^/\s]*)\//, homeUrl: 'https://www.envoyproxy.io' },
  // It prints the running server's version, and its own only where that differs.
  {
    name: 'ollama',
    pattern: /(?:client version is|^ollama version is(?![\s\S]*client version)) (\d\S*)/m,
    homeUrl: 'https://ollama.com',
  },
]
