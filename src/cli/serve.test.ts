import { expect, test } from 'vitest';
import { networkHosts } from './serve';

const loopback = [{ address: '127.0.0.1', family: 'IPv4', internal: true }];

test('the addresses for a class are those that another device can reach', () => {
  const wireless = [
    { address: 'fe80::1', family: 'IPv6', internal: false },
    { address: '192.0.2.7', family: 'IPv4', internal: false },
  ];
  expect(networkHosts({ loopback, wireless })).toEqual(['192.0.2.7']);
  expect(() => networkHosts({ loopback })).toThrow(/no network/);
});
