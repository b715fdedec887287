import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openPdf, toPdfRangeTransport } from '@core/adapters/pdfjs';
import { ContentHasChangedError, HttpStatusError, open } from '@core/readseeker';
import { collect, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { build } from 'esbuild';
import * as pdfjs from 'pdfjs-dist/legacy/build/pdf.mjs';
import { compile, execute } from '../docs/programs.js';
import { samplesTestedBy } from '../docs/samples.js';
import { describeInBrowsers } from './browser/page.js';
import { pdfFile } from './pdf-file.js';

const PDF = pdfFile(2);

async function textOf(document, number) {
  const { items } = await (await document.getPage(number)).getTextContent();
  return items.map(({ str }) => str).join('');
}

describe('pdf.js', () => {
  let server, url;
  useServer((started) => {
    server = started;
    url = server.put('/report.pdf', PDF);
  });

  const openers = {
    toPdfRangeTransport: (file) => pdfjs.getDocument({ range: toPdfRangeTransport(file) }).promise,
    openPdf,
  };
  for (const [name, openDocument] of Object.entries(openers)) {
    describe(name, () => {
      it('reads a page without the rest of the file, and leaves the source open', async () => {
        await using file = await open(url);
        const document = await openDocument(file);
        expect(document.numPages).to.equal(20);
        expect(await textOf(document, 7)).to.equal('Page 7');
        expect(server.bytesSent).to.be.below(PDF.length / 2);
        await document.destroy();
        expect(await file.readAt(new Uint8Array(1), 1_000_000)).to.equal(1);
      });

      it('rejects when the document cannot be read', async () => {
        await using file = await open(url);
        server.faults = { status: 410 };
        expect((await rejection(openDocument(file))).message).to.include('410 Gone');
      });

      it('rejects when a page cannot be read', async () => {
        await using file = await open(url);
        const document = await openDocument(file);
        server.replace();
        expect((await rejection(textOf(document, 7))).message).to.include('The file has changed');
        await document.destroy();
      });
    });
  }

  it('frees its request when it is destroyed while loading', async () => {
    await using file = await open(url);
    const requested = new Promise((resolve) => {
      server.faults = () => (resolve(), { delay: Infinity });
    });
    const task = pdfjs.getDocument({ range: toPdfRangeTransport(file) });
    await requested;
    await task.destroy();
    await server.idle();
  });

  describe('after a failed read, openPdf', () => {
    it("rejects with the source's error, whichever request it was", async () => {
      const readPage = async () => {
        await using file = await open(url);
        const document = await openPdf(file);
        return await textOf(document, 7).finally(() => document.destroy());
      };
      await readPage();
      const { length } = server.log;
      expect(length).to.be.above(10);
      for (let failing = 2; failing <= length; failing++) {
        server.log.length = 0;
        server.faults = () => (server.log.length === failing ? { status: 410 } : {});
        expect(await rejection(readPage())).to.be.instanceOf(HttpStatusError);
        await server.idle();
      }
    });

    it('rejects every call that waits for the same bytes, and later ones', async () => {
      await using file = await open(url);
      const document = await openPdf(file);
      const page = await document.getPage(7);
      server.replace();
      const calls = [
        page.getTextContent(),
        page.getOperatorList(),
        collect(page.streamTextContent()),
      ];
      const errors = await Promise.all(calls.map(rejection));
      for (const error of [...errors, await rejection(document.getPage(8))]) {
        expect(error).to.be.instanceOf(ContentHasChangedError);
      }
      await document.destroy();
    });
  });

  it('openPdf passes on what pdf.js finds wrong with a file', async () => {
    await using file = await open(server.url('/noise?size=1000'));
    const error = await rejection(openPdf(file, { verbosity: 0 }));
    expect(error.name).to.equal('InvalidPDFException');
  });

  it('openPdf says so when pdf.js is too old for it', async () => {
    await using file = await open(url);
    const error = await rejection(openPdf(file, { pdfjs: { ...pdfjs, PDFWorker: {} } }));
    expect(error.message).to.include('too old');
  });

  it("runs the manual's sample", async () => {
    const samples = samplesTestedBy(import.meta.filename);
    const [program] = await compile(samples, { 'https://example.com': server.url('') });
    expect(await execute(program)).to.equal('20 Page 3\n');
  });
});

describeInBrowsers('openPdf', (browser) => {
  before(async () => {
    const contents = `export * from '@core/adapters/pdfjs'; export { GlobalWorkerOptions } from 'pdfjs-dist';`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      format: 'esm',
      write: false,
    });
    const worker = fileURLToPath(import.meta.resolve('pdfjs-dist/build/pdf.worker.min.mjs'));
    browser.site.put('/pdf.js', outputFiles[0].contents, 'text/javascript');
    browser.site.put('/pdf.worker.js', readFileSync(worker), 'text/javascript');
    browser.site.put('/report.pdf', PDF);
  });

  it('renders a page, and rejects the rendering of one that cannot be read', async () => {
    const result = await browser.run(async ({ open, failure }, bundle) => {
      const { openPdf, GlobalWorkerOptions } = await import(bundle);
      GlobalWorkerOptions.workerSrc = '/pdf.worker.js';
      const file = await open('/report.pdf');
      const pdf = await openPdf(file);
      const [first, second] = [await pdf.getPage(3), await pdf.getPage(7)];
      const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 200 });
      const render = (page) => page.render({ canvas, viewport: page.getViewport({ scale: 1 }) });

      await render(first).promise;
      const { data } = canvas.getContext('2d').getImageData(0, 0, 200, 200);
      await file.close();
      const { name } = await failure(render(second).promise);
      await pdf.destroy();
      return { hasInk: data.some((value) => value < 128) && data.includes(255), name };
    }, '/pdf.js');
    expect(result).to.eql({ hasInk: true, name: 'ClosedError' });
  });
});
