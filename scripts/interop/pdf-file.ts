/** Makes each page's content lie in chunks of its own, which pdf.js reads 64 KiB at a time. */
const PADDING = ' '.repeat(200_000);
const PAGES_PER_BRANCH = 10;

/** A PDF whose page N says "Page N". The page objects lie far apart, each before its content. */
export function pdfFile(branches: number): Buffer {
  const pages = Array.from({ length: branches * PAGES_PER_BRANCH }, (_, index) => index);
  const branchId = (index: number): number => 4 + index;
  const pageId = (index: number): number => 4 + branches + 2 * index;
  const list = (ids: number[]): string => `[${ids.map((id) => `${id} 0 R`).join(' ')}]`;
  const branchIds = Array.from({ length: branches }, (_, index) => branchId(index));

  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids ${list(branchIds)} /MediaBox [0 0 200 200] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...branchIds.map((_, index) => {
      const kids = pages.slice(index * PAGES_PER_BRANCH, (index + 1) * PAGES_PER_BRANCH);
      return `<< /Type /Pages /Parent 2 0 R /Count ${kids.length} /Kids ${list(kids.map(pageId))} >>`;
    }),
    ...pages.flatMap((index) => {
      const parent = branchId(Math.floor(index / PAGES_PER_BRANCH));
      const text = `${PADDING}BT /F 12 Tf 20 100 Td (Page ${index + 1}) Tj ET`;
      return [
        `<< /Type /Page /Parent ${parent} 0 R /Contents ${pageId(index) + 1} 0 R /Resources << /Font << /F 3 0 R >> >> >>`,
        `<< /Length ${text.length} >>\nstream\n${text}\nendstream`,
      ];
    }),
  ];

  let body = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return Buffer.from(body + table + trailer, 'latin1');
}
