// What it costs to go through the headers of a plain tar.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { openTar } from '@core/archive';
import { extract } from '@core/archive/extract';
import { assertBytes, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { list } from './helpers.js';
import { KIB, MIB, makeTar, pax } from './make.js';

const FAR = { roundTripMs: 20, bytesPerSecond: 16e6 };
const NEAR = { roundTripMs: 1, bytesPerSecond: 16e6 };

const membersOf = (count, sizeAt) =>
  Array.from({ length: count }, (_, n) => ({
    name: `${n}`,
    data: content(n * MIB, n * MIB + sizeAt(n)),
  }));

describe('the headers of a plain tar', () => {
  let server, folder;
  useServer((started) => (server = started));
  beforeEach(async () => (folder = await mkdtemp(`${tmpdir()}/tar-headers-`)));
  afterEach(() => rm(folder, { recursive: true }));

  /** Extracts one member, and gives the part of the tar that this fetched. */
  async function extractOne(members, link, items = members) {
    const bytes = makeTar(items);
    await using tar = await openTar(server.put('/a', bytes), { link });
    const { name, data } = members[members.length >> 1];
    expect((await extract(tar, folder, { filter: (entry) => entry.name === name })).count).to.equal(
      1,
    );
    assertBytes(await readFile(`${folder}/${name}`), data);
    return server.bytesSent / bytes.length;
  }

  it('are all that is fetched beside one member, in few requests, where members are of one size', async () => {
    expect(
      await extractOne(
        membersOf(300, () => 20_000),
        FAR,
      ),
    ).to.be.below(0.1);
    expect(server.log.length).to.be.at.most(20);
  });

  it('are so where each has a pax header too', async () => {
    const members = membersOf(60, () => 100_000);
    const items = members.flatMap((member) => [pax({ mtime: 1 }), member]);
    expect(await extractOne(members, FAR, items)).to.be.below(0.1);
    expect(server.log.length).to.be.at.most(15);
  });

  it('are so where folders and odd members come between', async () => {
    const members = membersOf(90, (n) => (n % 30 === 20 ? 777 : 100_000));
    const items = members.flatMap((member, n) =>
      n % 30 ? member : [{ name: `d${n}/`, flag: '5' }, member],
    );
    expect(await extractOne(members, FAR, items)).to.be.below(0.15);
  });

  const uneven = membersOf(60, (n) => 40 * KIB + ((n * n * 7919) % (100 * KIB)));

  it('are so for uneven members, where a round trip costs less than a body', async () => {
    expect(await extractOne(uneven, NEAR)).to.be.below(0.1);
  });

  it('are read through with the bodies where it costs more', async () => {
    await extractOne(uneven, FAR);
    expect(server.log.length).to.be.at.most(20);
  });

  it('cost no request of their own while every body is read', async () => {
    const members = membersOf(300, () => 20_000);
    const bytes = makeTar(members);
    await using tar = await openTar(server.put('/a', bytes), { link: NEAR });
    for await (const entry of tar.entries())
      assertBytes(await entry.bytes(), members[entry.name].data);
    expect(server.log.length).to.be.at.most(20);
    expect(server.bytesSent).to.be.below(1.05 * bytes.length);
  });

  it('are all found when the sizes stop being equal', async () => {
    const members = membersOf(60, (n) => [30_000, 30_000, 30_000, 30_000, 9000, 0, 0][n % 7]);
    await using tar = await openTar(server.put('/a', makeTar(members)), { link: FAR });
    expect((await list(tar)).map(({ name }) => name)).to.deep.equal(
      members.map(({ name }) => name),
    );
    expect(server.log.length).to.be.at.most(12);
  });
});
